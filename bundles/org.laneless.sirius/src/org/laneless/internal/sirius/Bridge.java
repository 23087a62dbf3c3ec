package org.laneless.internal.sirius;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.laneless.internal.core.edit.Change;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.diagram.Excerpt;
import org.laneless.internal.diagram.Pixel;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.flows.ShownRun;
import org.laneless.internal.flows.Slice;
import org.laneless.internal.ui.Work;
import org.laneless.model.Element;

/**
 * Keeps one diagram in step with its map. A tool's wishes become one edit of the map's document as
 * soon as the tool is done, and the diagram then follows the document. For the UI thread only.
 */
final class Bridge {
  private static final int RETRY_MILLIS = 200;

  private final NetworkEditor map;
  private final Document document;
  private final List<Element> area;
  private final Excerpt excerpt;
  private final DiagramSession session;
  private final ShownRun run;
  private final Display display = Display.getCurrent();
  private final Consumer<Change> onChange = change -> catchUpLater();
  private final Runnable onNews = this::catchUpBetweenGestures;
  private final Runnable onLoad = this::closeIfUnloaded;
  private Optional<DiagramEditor> editor = Optional.empty();
  private boolean closed;
  private boolean behind;
  private boolean scheduled;
  private boolean pulling;
  private boolean inGesture;

  /** Whether the shapes may differ from the excerpt. */
  private boolean unsettled;

  Bridge(NetworkEditor map, List<Element> area, Excerpt excerpt, DiagramSession session) {
    this.map = map;
    this.area = area;
    this.excerpt = excerpt;
    this.session = session;
    document = map.document();
    run = ShownRun.of(map);
    excerpt
        .root()
        .eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(Notification notification) {
                super.notifyChanged(notification);
                unsettled |= !notification.isTouch();
              }
            });
  }

  NetworkEditor map() {
    return map;
  }

  Excerpt excerpt() {
    return excerpt;
  }

  String kind() {
    return excerpt.kind().title();
  }

  /** What was selected when the diagram was opened, as far as the map still has it. */
  List<Element> area() {
    return area.stream().filter(element -> element.eContainer() == document.network()).toList();
  }

  /** False once the diagram has closed, or the map has dropped the document. */
  boolean isOpen() {
    return !closed && map.isLoaded() && map.document() == document;
  }

  boolean isPulling() {
    return pulling;
  }

  void attach(DiagramEditor opened) {
    editor = Optional.of(opened);
    // A tool that only queues a wish changes nothing that Sirius would tell of.
    excerpt.onWish(this::settleLater);
    document.addListener(onChange);
    map.addFindingsListener(onNews);
    map.addLoadListener(onLoad);
    run.addListener(onNews);
  }

  /** Runs what the user did with a tool. Only this moves a node, and never a layout of Sirius's. */
  void gesture(Runnable tool) {
    if (inGesture) {
      tool.run();
      return;
    }
    Map<EObject, Pixel> before = new HashMap<>();
    Placing.boxes(session.notation())
        .forEach((shown, box) -> before.put(shown, new Pixel(box.getX(), box.getY())));
    inGesture = true;
    try {
      tool.run();
    } finally {
      inGesture = false;
      settleLater();
    }
    Placing.boxes(session.notation())
        .forEach(
            (shown, box) -> {
              Pixel was = before.get(shown);
              if (was != null) {
                excerpt.moved(shown, box.getX() - was.x(), box.getY() - was.y());
              }
            });
    commit();
  }

  /** Hands the wishes to the map as one edit. */
  void commit() {
    if (isOpen() && !inGesture) {
      Map<EObject, Bounds> boxes = Placing.boxes(session.notation());
      boolean creates = !excerpt.drafts().isEmpty();
      for (EObject draft : excerpt.drafts()) {
        Bounds box = boxes.get(draft);
        if (box != null) {
          excerpt.place(draft, box.getX(), box.getY());
        }
      }
      Consumer<Change> selectNew =
          change ->
              editor.ifPresent(shown -> shown.selectWhenShown(List.copyOf(change.elements())));
      if (creates) {
        document.addListener(selectNew);
      }
      try {
        excerpt.drain().ifPresent(this::grant);
      } finally {
        document.removeListener(selectNew);
      }
    }
  }

  private void grant(Excerpt.Wish wish) {
    try {
      document.edit(wish.label(), wish.body());
    } catch (EditRefused refused) {
      // Not in the middle of the tool, which still has the mouse or a text field.
      String reason = LegacyActionTools.escapeMnemonics(refused.getMessage());
      Shell shell = map.getSite().getShell();
      Work.later(shell, () -> MessageDialog.openInformation(shell, wish.label(), reason));
    }
  }

  /** After Sirius has changed the shapes, perhaps in a way that the map refuses. */
  void settleLater() {
    unsettled = true;
    catchUpLater();
  }

  /** A diagram that is out of sight waits, so that it does not slow the map down. */
  void catchUpLater() {
    behind = true;
    // A tool ends by asking again, and so after Sirius has queued its own choice of selection.
    if (!scheduled && !inGesture && isOpen()) {
      scheduled = true;
      display.asyncExec(
          () -> {
            scheduled = false;
            commit();
            if (editor.filter(DiagramEditor::isInView).isPresent()) {
              settle();
            }
          });
    }
  }

  /** GEF drops a drag or a half-drawn line when a command runs, so findings and flows wait. */
  private void catchUpBetweenGestures() {
    if (isOpen() && editor.filter(DiagramEditor::isHoldingTool).isPresent()) {
      display.timerExec(RETRY_MILLIS, onNews);
    } else {
      catchUpLater();
    }
  }

  void cameIntoView() {
    if (behind) {
      catchUpLater();
    }
  }

  /** Brings the diagram up to date now, if anything has happened. */
  void settle() {
    if (behind && isOpen() && !pulling && !inGesture) {
      commit();
      pull();
      editor.ifPresent(DiagramEditor::caughtUp);
    }
  }

  void pull() {
    behind = false;
    pulling = true;
    try {
      session.write(
          () -> {
            excerpt.pull(map.findings(), run.slice().map(Slice::run));
            if (unsettled) {
              session.refresh();
            }
            Placing.follow(excerpt, session.notation());
          });
      unsettled = false;
      session.forgoArranging();
    } finally {
      pulling = false;
    }
  }

  /** After Revert, or as the map closes, the diagram's elements are no longer the map's. */
  private void closeIfUnloaded() {
    if (!isOpen()) {
      editor.ifPresent(shown -> display.asyncExec(shown::closeNow));
    }
  }

  void detach() {
    commit();
    closed = true;
    editor = Optional.empty();
    document.removeListener(onChange);
    map.removeFindingsListener(onNews);
    map.removeLoadListener(onLoad);
    run.removeListener(onNews);
  }

  void closeSession() {
    session.close();
  }
}

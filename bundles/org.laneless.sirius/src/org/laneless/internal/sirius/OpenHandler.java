package org.laneless.internal.sirius;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.diagram.DiagramKind;
import org.laneless.internal.diagram.Excerpt;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.ui.Work;
import org.laneless.model.Element;

/** Opens the map's selection as a diagram. From a diagram, it opens the same area as another. */
public final class OpenHandler extends AbstractHandler {
  private static final String TITLE = "Open as Diagram";

  private static Optional<NetworkEditor> map(Object context) {
    Object editor = HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME);
    return Optional.ofNullable(Adapters.adapt(editor, NetworkEditor.class))
        .filter(NetworkEditor::isLoaded);
  }

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(map(context).isPresent());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    DiagramKind kind = DiagramKind.valueOf(event.getParameter("diagram").toUpperCase(Locale.ROOT));
    map(event.getApplicationContext())
        .ifPresent(
            map ->
                open(
                    map,
                    HandlerUtil.getActiveEditor(event) instanceof DiagramEditor diagram
                        ? diagram.bridge().area()
                        : List.copyOf(map.selection()),
                    kind));
    return null;
  }

  /** Empty if the user cancelled, or has been told why there is no diagram. */
  static Optional<DiagramEditor> open(NetworkEditor map, List<Element> area, DiagramKind kind) {
    Shell shell = map.getSite().getShell();
    Document document = map.document();
    Excerpt excerpt;
    try {
      excerpt = new Excerpt(document, area, kind);
    } catch (EditRefused refused) {
      MessageDialog.openInformation(
          shell, TITLE, LegacyActionTools.escapeMnemonics(refused.getMessage()));
      return Optional.empty();
    }
    Optional<DiagramEditor> opened =
        Work.modal(shell, TITLE, progress -> build(map, document, area, excerpt, progress))
            .flatMap(editor -> editor);
    opened.ifPresent(DiagramEditor::setFocus);
    return opened;
  }

  /** Off the UI thread, to which it hands short steps. If it stops early, no editor stays open. */
  static Optional<DiagramEditor> build(
      NetworkEditor map,
      Document document,
      List<Element> area,
      Excerpt excerpt,
      Progress progress) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    DiagramSession session = DiagramSession.start(excerpt, progress);
    return display
        .syncCall(() -> show(map, document, area, excerpt, session))
        .filter(editor -> fill(editor, display, progress));
  }

  private static boolean fill(DiagramEditor editor, Display display, Progress progress) {
    double done = 0;
    try {
      while (done < 1 && !progress.isCancelled()) {
        progress.report(
            "Drawing the shapes", DiagramSession.SHARE + done * (1 - DiagramSession.SHARE));
        Optional<Double> grown =
            display.syncCall(
                () -> editor.bridge().isOpen() ? Optional.of(editor.grow()) : Optional.empty());
        if (grown.isEmpty()) {
          return false;
        }
        done = grown.get();
      }
      return done == 1;
    } finally {
      if (done < 1) {
        display.syncExec(editor::closeNow);
      }
    }
  }

  private static Optional<DiagramEditor> show(
      NetworkEditor map,
      Document document,
      List<Element> area,
      Excerpt excerpt,
      DiagramSession session) {
    Optional<DiagramEditor> shown = Optional.empty();
    try {
      if (map.isLoaded() && map.document() == document) {
        Bridge bridge = new Bridge(map, area, excerpt, session);
        bridge.pull();
        IEditorInput input = new DiagramInput(bridge, session);
        if (map.getSite().getPage().openEditor(input, DiagramEditor.EDITOR)
            instanceof DiagramEditor editor) {
          shown = Optional.of(editor);
        }
      }
      return shown;
    } catch (PartInitException problem) {
      throw new IllegalStateException("The diagram's editor did not open", problem);
    } finally {
      if (shown.isEmpty()) {
        session.close();
      }
    }
  }
}

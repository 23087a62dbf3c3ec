package org.laneless.internal.solve;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.laneless.api.problem.MapProblem;
import org.laneless.internal.core.edit.Change;
import org.laneless.internal.core.extension.Contribution;
import org.laneless.internal.core.problem.Problems;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.follow.EditorLink;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.Work;

/**
 * One editor's list of problems, and a page for each that was opened. A page that is left keeps its
 * choices, its job and its solution.
 */
final class SolvePanel implements EditorLink.Panel {
  private final EditorLink link;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final Composite list;
  private final Control back;
  private final Map<Contribution<MapProblem>, ProblemPage> pages = new HashMap<>();
  private Optional<ProblemPage> shown = Optional.empty();

  SolvePanel(Composite parent, NetworkEditor editor) {
    link = new EditorLink(editor, this);
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setData(this);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    followTabKey();
    body = new Composite(scroller, SWT.NONE);
    scroller.setContent(body);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 12, 6, 6).applyTo(body);
    list = Lines.grid(body, 1);
    fillList();
    back = Lines.link(body, "‹ All problems", () -> open(Optional.empty()));
    Widgets.setShown(back, false);
    scroller.addListener(SWT.Resize, event -> fitHeight());
    link.connect(scroller);
  }

  Control control() {
    return scroller;
  }

  /** Following every focus would move a button from under the click that activates the view. */
  private void followTabKey() {
    Display display = scroller.getDisplay();
    Listener traversed =
        event -> {
          // These two close dialogs, and move no focus.
          if (event.detail != SWT.TRAVERSE_ESCAPE && event.detail != SWT.TRAVERSE_RETURN) {
            Work.later(scroller, this::showFocus);
          }
        };
    display.addFilter(SWT.Traverse, traversed);
    scroller.addListener(SWT.Dispose, event -> display.removeFilter(SWT.Traverse, traversed));
  }

  private void showFocus() {
    Control focus = scroller.getDisplay().getFocusControl();
    for (Control above = focus; above != null; above = above.getParent()) {
      if (above == body) {
        scroller.showControl(focus);
      }
    }
  }

  private void fillList() {
    for (Contribution<MapProblem> problem : Problems.POINT.all()) {
      Composite entry = Lines.grid(list, 1);
      GridLayoutFactory.fillDefaults().spacing(0, 1).extendedMargins(0, 0, 0, 8).applyTo(entry);
      Lines.link(entry, problem.name(), () -> open(Optional.of(problem)))
          .setToolTipText(problem.isBuiltIn() ? "Built in" : "From " + problem.plugIn());
      Widgets.say(Lines.label(entry), problem.summary());
    }
    Ink.remark(list, "Plug-ins add more problems. Get them with Help > Install New Software.");
  }

  /** Without a problem, the list. */
  void open(Optional<Contribution<MapProblem>> problem) {
    shown.ifPresent(page -> page.setShown(false));
    shown =
        problem.map(
            chosen ->
                pages.computeIfAbsent(chosen, key -> new ProblemPage(body, key, this::relayout)));
    Widgets.setShown(list, shown.isEmpty());
    Widgets.setShown(back, shown.isPresent());
    shown.ifPresent(
        page -> {
          page.follow(link.site());
          page.setShown(true);
        });
    relayout();
    scroller.setOrigin(0, 0);
  }

  @Override
  public void loaded() {
    pages.values().forEach(page -> page.follow(link.site()));
  }

  @Override
  public void changed(Change change) {
    shown.ifPresent(page -> page.follow(link.site()));
  }

  @Override
  public void selected() {
    // The form takes the selection only when it is asked to.
  }

  private void relayout() {
    body.layout(true, true);
    fitHeight();
  }

  private void fitHeight() {
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}

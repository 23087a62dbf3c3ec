package org.laneless.internal.flows.controls;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.laneless.internal.flows.ShownRun;
import org.laneless.internal.flows.Slice;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.panels.form.Scrollers;
import org.laneless.internal.ui.Widgets;

/** The Flows view's page for one map. */
final class FlowsPanel {
  private static final int LABEL_CHARACTERS = 11;

  /** Shorter work than this goes unannounced, so that the view stays still during play. */
  private static final int QUIET_MILLIS = 400;

  private final ShownRun shown;
  private final ScrolledComposite scroller;

  private final RunChoice runs;
  private final StyleForm style;
  private final Player player;
  private final Label problem;
  private final Link busy;
  private final TotalsGrid totals;
  private final InspectionPane inspection;
  private final Runnable showBusy = this::showBusy;

  FlowsPanel(Composite parent, ShownRun shown) {
    this.shown = shown;
    scroller =
        new ScrolledComposite(parent, SWT.V_SCROLL) {
          /** Not to the list of runs, where a stray key would show another. */
          @Override
          public boolean setFocus() {
            return getContent().forceFocus();
          }
        };
    Composite body = Scrollers.column(scroller);
    // SWT lets a composite hold the focus only if it listens for keys.
    body.addListener(SWT.KeyDown, event -> {});
    body.addListener(SWT.Traverse, event -> event.doit = true);

    runs = new RunChoice(body, shown, () -> Scrollers.fit(scroller));
    style = new StyleForm(body, shown);
    player = new Player(body, shown);
    problem = Ink.remark(body, "");
    Ink.paint(problem, Ink.refusal());
    busy = new Link(body, SWT.NONE);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(busy);
    busy.addListener(SWT.Selection, event -> shown.stop());
    totals = new TotalsGrid(body);
    inspection = new InspectionPane(body, shown);

    scroller.addDisposeListener(event -> scroller.getDisplay().timerExec(-1, showBusy));
    shown.follow(scroller, this::refresh);
    showBusy();
    refresh();
  }

  /** A pane that takes the width of its parent. */
  static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(grid);
    return grid;
  }

  /** Of one width, so that the fields of all panes line up. */
  static void label(Composite grid, String text) {
    Label label = new Label(grid, SWT.NONE);
    label.setText(text);
    int width = new PixelConverter(grid).convertWidthInCharsToPixels(LABEL_CHARACTERS);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
  }

  Control control() {
    return scroller;
  }

  private void refresh() {
    runs.refresh();
    style.refresh();
    player.refresh();
    Widgets.say(problem, shown.problem());
    totals.show(shown.slice().filter(slice -> shown.inspection().isEmpty()).map(Slice::run));
    inspection.refresh();
    if (shown.doing().isEmpty()) {
      showBusy();
    }
    scroller.getDisplay().timerExec(shown.doing().isEmpty() ? -1 : QUIET_MILLIS, showBusy);
    Scrollers.fit(scroller);
  }

  private void showBusy() {
    busy.setText(shown.doing().orElse("") + "…  <a>Stop</a>");
    Widgets.setShown(busy, shown.doing().isPresent());
  }
}

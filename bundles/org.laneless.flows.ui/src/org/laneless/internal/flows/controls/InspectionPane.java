package org.laneless.internal.flows.controls;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.laneless.internal.flows.Inspection;
import org.laneless.internal.flows.ShownRun;
import org.laneless.internal.panels.form.Buttons;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.Work;
import org.laneless.internal.ui.tables.DataTable;

/** The table that goes with an inspection, and the way back from it. */
final class InspectionPane {
  private final ShownRun shown;
  private final Composite pane;
  private final Label title;
  private final Label summary;
  private final DataTable table;
  private Optional<Inspection> listed = Optional.empty();

  InspectionPane(Composite parent, ShownRun shown) {
    this.shown = shown;
    pane = FlowsPanel.grid(parent, 1);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .indent(0, 8)
        .hint(100, SWT.DEFAULT)
        .applyTo(pane);
    title = Ink.heading(pane, "");
    summary = Ink.remark(pane, "");
    table = new DataTable(pane, "trips");
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 140).applyTo(table.control());
    table.onSelect(
        rows -> shown.showRow(rows.length == 1 ? OptionalInt.of(rows[0]) : OptionalInt.empty()));
    Composite buttons = FlowsPanel.grid(pane, 2);
    Button back = Buttons.push(buttons, "&Back to All Flows", shown::showAllFlows);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(back);
    Buttons.push(buttons, "E&xport…", table::export);
  }

  void refresh() {
    Optional<Inspection> now = shown.inspection();
    Widgets.setShown(pane, now.isPresent());
    if (!now.equals(listed)) {
      listed = now;
      table.select();
      Widgets.say(title, now.map(Inspection::title).orElse(""));
      Widgets.say(summary, now.map(Inspection::summary).orElse(""));

      // GTK complains of the scroll bars of a table that is first shown and filled in one turn.
      Work.later(
          pane,
          () ->
              table.show(
                  now.map(Inspection::columns).orElse(List.of()),
                  now.map(Inspection::rowCount).orElse(0)));
    }
  }
}

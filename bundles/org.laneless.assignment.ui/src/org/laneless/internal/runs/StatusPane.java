package org.laneless.internal.runs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.panels.form.Buttons;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.render.charts.Charts;
import org.laneless.internal.ui.ChartCanvas;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.Work;

/** Shows a run's status, with its convergence and its warnings. */
final class StatusPane {
  private static final int NOTES_SHOWN = 2;
  private static final int NOTE_LENGTH = 160;
  private static final int PLOT_HEIGHT = 130;

  private final MapRuns runs;
  private final Composite row;
  private final Label summary;
  private final Button cancel;
  private final Label notes;
  private final Link links;
  private final ChartCanvas plot;
  private Optional<RunStatus> shown = Optional.empty();

  StatusPane(Composite column, MapRuns runs) {
    this.runs = runs;
    row = Controls.grid(column, 2, false);
    summary = new Label(row, SWT.WRAP);
    Controls.stretch(summary, 1);
    cancel = Buttons.push(row, "&Cancel", runs::cancel);
    GridDataFactory.swtDefaults().applyTo(cancel);
    notes = Ink.remark(column, "");
    links = new Link(column, SWT.NONE);
    Controls.stretch(links, 1);
    links.addListener(SWT.Selection, event -> follow(event.text));
    plot = new ChartCanvas(column, "Convergence");
    GridDataFactory.fillDefaults().hint(100, PLOT_HEIGHT).applyTo(plot.control());
  }

  /** Leaves the plot out where there is no room for it. */
  void refresh(boolean withPlot) {
    RunStatus status = runs.status();
    Widgets.show(runs.isRunning(), cancel);
    boolean plotted = withPlot && (runs.isRunning() || status.gaps().size() > 1);
    Widgets.show(plotted, plot.control());
    if (shown.equals(Optional.of(status))) {
      return;
    }
    shown = Optional.of(status);
    Widgets.say(summary, status.summary());
    Widgets.show(!status.summary().isEmpty(), row);
    List<String> first = status.notes().stream().limit(NOTES_SHOWN).map(StatusPane::cut).toList();
    Ink.paint(notes, status.failed() ? Ink.refusal() : Ink.quiet());
    Widgets.say(notes, first.stream().map(note -> "• " + note).collect(Collectors.joining("\n")));
    String all =
        first.equals(status.notes())
            ? ""
            : "<a href=\"all\">Read all "
                + Numbers.count(status.notes().size(), status.failed() ? "error" : "warning")
                + "</a>    ";
    links.setText(all + status.remedy().map(remedy -> "<a>" + remedy.label() + "</a>").orElse(""));
    Widgets.show(!links.getText().isEmpty(), links);
    plot.show(
        Charts.convergence(
            status.gaps().stream().mapToDouble(Double::doubleValue).toArray(), status.target()));
  }

  private static String cut(String note) {
    return note.length() > NOTE_LENGTH ? note.substring(0, NOTE_LENGTH) + "…" : note;
  }

  private void follow(String link) {
    RunStatus status = runs.status();
    if (link.equals("all")) {
      String title = LegacyActionTools.escapeMnemonics(status.summary());
      Work.showList(row.getShell(), "Assignment", title, status.notes());
    } else {
      status.remedy().ifPresent(remedy -> remedy.action().run());
    }
  }
}

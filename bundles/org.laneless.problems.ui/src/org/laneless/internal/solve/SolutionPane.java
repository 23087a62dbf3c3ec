package org.laneless.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.laneless.api.problem.Solution;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.panels.form.Buttons;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.render.Overlay;
import org.laneless.internal.render.Projection;
import org.laneless.internal.render.SolutionOverlay;
import org.laneless.internal.report.SolutionFolder;
import org.laneless.internal.ui.Errand;
import org.laneless.internal.ui.ReportFolders;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.Work;
import org.laneless.internal.ui.tables.Column;
import org.laneless.internal.ui.tables.DataTable;
import org.locationtech.jts.geom.Envelope;

/** A solution's words and tables, and its drawing on the map. */
final class SolutionPane {
  private static final int TABLE_PIXELS = 150;

  private final Runnable relayout;
  private final Composite box;
  private final Label outdated;
  private final Label summary;
  private final Label cautions;
  private final Link warnings;
  private final Button zoom;
  private final Combo values;
  private final Combo tables;
  private final DataTable table;
  private final Errand drawing = new Errand();
  private Optional<Answer> answer = Optional.empty();
  private List<Overlay> overlays = List.of();
  private Optional<MapSite> site = Optional.empty();

  SolutionPane(Composite parent, Runnable relayout) {
    this.relayout = relayout;
    box = Lines.grid(parent, 1);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, SWT.DEFAULT).applyTo(box);
    outdated = Lines.label(box);
    outdated.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    Ink.paint(outdated, Ink.refusal());
    summary = Lines.label(box);
    cautions = Ink.remark(box, "");
    warnings = Lines.link(box, "", this::listWarnings);
    Composite buttons = Lines.grid(box, 3);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(2, 0).applyTo(buttons);
    zoom = Buttons.push(buttons, "Zoom", this::zoom);
    zoom.setToolTipText("Shows the whole solution on the map");
    Buttons.push(buttons, "Export…", this::export)
        .setToolTipText("Writes a report, its tables and its map into a folder");
    Buttons.push(buttons, "Remove", this::remove).setToolTipText("Takes the solution off the map");
    Stream.of(buttons.getChildren())
        .forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
    values = Lines.choice(box, "On the links", this::chooseValues);
    tables = Lines.choice(box, "Table", this::chooseTable);
    table = new DataTable(box, "Solution");
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, TABLE_PIXELS)
        .applyTo(table.control());
    // Hidden, it is given no size, and GTK complains of a table that is laid out in none.
    box.setSize(2 * TABLE_PIXELS, 3 * TABLE_PIXELS);
    Widgets.setShown(box, false);
    box.addListener(
        SWT.Dispose,
        event -> {
          drawing.stop();
          drawOn(Optional.empty());
        });
  }

  Optional<Answer> answer() {
    return answer;
  }

  void drawOn(Optional<MapSite> next) {
    if (!next.equals(site)) {
      site.ifPresent(map -> map.showOverlays(this, List.of()));
      site = next;
      draw(overlays);
    }
  }

  void show(Answer next) {
    answer = Optional.of(next);
    Solution solution = next.solved().solution();
    Widgets.say(summary, solution.summary());
    // The problem's own warnings bear on the answer. Those about the map can be many.
    Widgets.say(
        cautions,
        String.join(
            "\n",
            Stream.concat(
                    Stream.of("The demand is synthetic.")
                        .filter(words -> next.solved().syntheticDemand()),
                    solution.warnings().stream().limit(3))
                .toList()));
    int count = next.warnings().size();
    warnings.setText("<a>" + (count == 1 ? "1 warning" : count + " warnings") + "</a>");
    Widgets.setShown(warnings, count > Math.min(3, solution.warnings().size()));
    zoom.setEnabled(!next.overlay().bounds().isNull());
    List<String> sets = solution.linkValues().stream().map(Solution.LinkValues::name).toList();
    Lines.offer(values, Stream.concat(sets.stream(), Stream.of("Nothing")).toList(), 0);
    List<String> names = solution.tables().stream().map(Solution.Table::name).toList();
    Lines.offer(tables, names, Math.max(0, names.indexOf(tables.getText())));
    Widgets.setShown(table.control(), !names.isEmpty());
    Widgets.setShown(box, true);
    chooseTable();
    chooseValues();
  }

  /** No words mean that it is up to date. */
  void markOutdated(String words) {
    Widgets.say(outdated, words);
  }

  private void draw(List<Overlay> next) {
    overlays = next;
    site.ifPresent(map -> map.showOverlays(this, next));
  }

  private void chooseValues() {
    Answer shown = answer.orElseThrow();
    int set = values.getSelectionIndex();
    drawing.stop();
    if (set <= 0) {
      draw(List.of(shown.overlay()));
    } else {
      drawing.start(
          "Drawing a solution",
          progress -> new SolutionOverlay(shown.solved(), set),
          overlay -> draw(List.of(overlay)),
          reason -> Widgets.say(cautions, reason));
    }
  }

  private void chooseTable() {
    List<Solution.Table> all = answer.orElseThrow().solved().solution().tables();
    if (!all.isEmpty()) {
      Solution.Table chosen = all.get(tables.getSelectionIndex());
      // The old rows go first, or the table would take a selection over to other things.
      table.show(List.of(), 0);
      table.show(
          IntStream.range(0, chosen.headings().size()).mapToObj(i -> column(chosen, i)).toList(),
          chosen.rows().size());
    }
  }

  private static Column column(Solution.Table of, int index) {
    String heading = of.headings().get(index);
    List<List<Object>> rows = of.rows();
    return SolutionFolder.isNumeric(of, index)
        ? Column.number(
            heading,
            row ->
                rows.get(row).get(index) instanceof Number cell ? cell.doubleValue() : Double.NaN,
            row -> SolutionFolder.named(rows.get(row).get(index)))
        : Column.text(heading, row -> SolutionFolder.named(rows.get(row).get(index)));
  }

  private void listWarnings() {
    Work.showList(
        box.getShell(), "Solve", "These may affect the solution.", answer.orElseThrow().warnings());
  }

  private void zoom() {
    Answer shown = answer.orElseThrow();
    Envelope extent =
        Projection.of(shown.solved().roads().graph().about()).fromMap(shown.overlay().bounds());
    extent.expandBy(extent.getWidth() / 20, extent.getHeight() / 20);
    site.ifPresent(map -> map.show(extent));
  }

  private void export() {
    Answer shown = answer.orElseThrow();
    ReportFolders.export(
        box.getShell(),
        "Export Solution",
        shown.question().problem().id(),
        SolutionFolder.REPORT,
        (folder, progress) -> {
          Warnings noted = new Warnings();
          shown.warnings().forEach(noted::add);
          SolutionFolder.write(folder, shown.solved(), noted, progress);
        });
  }

  private void remove() {
    drawing.stop();
    answer = Optional.empty();
    draw(List.of());
    table.show(List.of(), 0);
    Widgets.setShown(box, false);
    relayout.run();
  }
}

package org.laneless.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laneless.internal.core.analysis.Amounts;
import org.laneless.internal.core.analysis.ComparisonTable;
import org.laneless.internal.core.analysis.CountFit;
import org.laneless.internal.core.analysis.Difference;
import org.laneless.internal.core.analysis.Totals;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.render.Figures;
import org.laneless.internal.render.charts.Chart;
import org.laneless.internal.render.charts.Charts;
import org.laneless.internal.report.Html.Column;
import org.laneless.model.Units;

/** The report.html of a comparison, which needs no other file. */
final class ComparisonReport {
  private static final int ROWS = 25;

  private final List<RunResult> runs;
  private final ComparisonTable table;
  private final Html differences = new Html();
  private final Html flowMaps = new Html();
  private final Html counts = new Html();

  ComparisonReport(List<RunResult> runs, ComparisonTable table) {
    this.runs = runs;
    this.table = table;
  }

  void addFlowMap(RunResult run, byte[] png) {
    flowMaps
        .markup("<section>")
        .element("h2", "Flows: " + run.name())
        .picture(png, "Map of the flow and congestion on each link")
        .markup("</section>");
  }

  void addDifference(Difference difference, Optional<byte[]> map, String fileName) {
    differences
        .markup("<section>")
        .element("h2", "Change from " + difference.a().name() + " to " + difference.b().name())
        .element("p", "note", matches(difference) + " All are in " + fileName + ".");
    map.ifPresent(png -> differences.picture(png, "Map of the change in flow on each link"));
    differences.markup("</section>");
    StreetNames streets = StreetNames.of(difference);
    int[] largest =
        streets.top(
            IntStream.range(0, difference.size()).filter(row -> difference.change(row) != 0),
            row -> Math.abs(difference.change(row)),
            ROWS);
    if (largest.length == 0) {
      differences.element("p", "No flow changes.");
      return;
    }
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("Street"),
                Column.code("Link"),
                Column.number(difference.a().name()),
                Column.number(difference.b().name()),
                Column.number("Change"),
                Column.number("%")));
    List<String> classes = difference.classNames().size() > 1 ? difference.classNames() : List.of();
    classes.forEach(name -> columns.add(Column.number(name)));
    differences
        .markup("<section>")
        .element("h3", "Largest changes")
        .element(
            "p",
            "note",
            "The link that changes most on each street, in one direction. "
                + (difference.a().units() == Units.METRIC
                    ? "Flows in motorcycle units (MCU) an hour"
                        + (classes.isEmpty() ? "." : "; the change of each class in vehicles/h.")
                    : "Units are those of the input."))
        .table(
            columns,
            IntStream.of(largest)
                .mapToObj(row -> changeRow(difference, row, streets.name(row), classes.size()))
                .toList())
        .markup("</section>");
  }

  private static String matches(Difference difference) {
    Map<Difference.Status, Long> counted =
        IntStream.range(0, difference.size())
            .mapToObj(difference::status)
            .collect(Collectors.groupingBy(status -> status, TreeMap::new, Collectors.counting()));
    return counted.entrySet().stream()
        .map(each -> Figures.of(each.getValue()) + " " + each.getKey().label())
        .collect(Collectors.joining(", ", "Links: ", "."));
  }

  private static List<String> changeRow(
      Difference difference, int row, String street, int classCount) {
    int decimals = Math.abs(difference.change(row)) < 1 ? 2 : 0;
    List<String> cells =
        new ArrayList<>(
            List.of(
                street,
                difference.id(row),
                difference.linkA(row) < 0
                    ? "no link"
                    : Amounts.fixed(difference.flowA(row), decimals),
                difference.linkB(row) < 0
                    ? "no link"
                    : Amounts.fixed(difference.flowB(row), decimals),
                Amounts.signed(difference.change(row), decimals),
                Amounts.growth(difference.flowA(row), difference.flowB(row))));
    for (int each = 0; each < classCount; each++) {
      cells.add(Amounts.signed(difference.change(each, row), decimals));
    }
    return cells;
  }

  /** A fit for each run. */
  void addCounts(List<CountFit> fits) {
    for (int i = 0; i < runs.size(); i++) {
      CountSections.add(counts, runs.get(i), fits.get(i));
    }
  }

  String page(Foreword foreword, List<String> warnings) throws IOException {
    String network = runs.get(0).networkName();
    boolean oneNetwork = runs.stream().allMatch(run -> run.networkName().equals(network));
    String usual =
        RunWords.title(
            oneNetwork ? network : "",
            runs.size() > 1 ? "comparison of runs" : "modelled against counted flows");
    Html html =
        new Html()
            .begin(foreword.title().isEmpty() ? usual : foreword.title())
            .element(
                "p",
                "subtitle",
                runs.stream().map(RunResult::name).collect(Collectors.joining(" · ")));
    String caution = runs.stream().allMatch(RunResult::converged) ? "caution" : "alert";
    table.cautions().forEach(each -> html.element("p", caution, each));
    foreword.addTo(html);
    addTable(html);
    html.markup("<section>");
    TotalsSections.addHistogram(html, runs, true);
    html.markup("</section><section class='charts'>");
    for (Totals.Measure measure :
        List.of(Totals.Measure.VEHICLE_HOURS, Totals.Measure.VEHICLE_KM)) {
      Chart chart = Charts.totals(runs, measure);
      html.figure(chart.title(), "In the hour that was assigned.", chart.svg());
    }
    html.markup("</section>" + differences + counts + flowMaps).warnings(warnings);
    return html.end(
        runs.stream().map(RunResult::credit).distinct().collect(Collectors.joining(" ")));
  }

  private void addTable(Html html) {
    html.markup("<section>")
        .element("h2", "Totals")
        .element(
            "p",
            "note",
            "For one hour, without connectors."
                + (runs.size() > 1 ? " Changes are against " + runs.get(0).name() + "." : ""))
        .markup("<div class='table'><table class='comparison'><thead><tr><th></th>");
    runs.forEach(run -> html.element("th", "number", run.name()));
    html.markup("</tr></thead><tbody>");
    for (ComparisonTable.Row row : table.rows()) {
      html.markup(row.isDetail() ? "<tr class='detail'>" : "<tr>").element("td", row.label());
      row.cells()
          .forEach(
              cell ->
                  html.element(
                      "td", Double.isNaN(cell.value()) ? "words" : "number", cell.formatted()));
      html.markup("</tr>");
    }
    html.markup("</tbody></table></div></section>");
  }
}

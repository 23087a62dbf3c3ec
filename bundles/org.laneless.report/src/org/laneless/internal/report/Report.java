package org.laneless.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.assignment.Iteration;
import org.laneless.internal.core.analysis.Amounts;
import org.laneless.internal.core.analysis.Totals;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.RoadGraph.Vehicles;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Fingerprint;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.core.run.Run.ClassFlows;
import org.laneless.internal.render.Figures;
import org.laneless.internal.render.charts.Chart;
import org.laneless.internal.render.charts.Charts;
import org.laneless.internal.report.Html.Column;
import org.laneless.model.Units;

/** The page report.html, which needs no other file. */
final class Report {
  private final Run run;
  private final LinkSections links;
  private final Html html = new Html();

  private Report(Run run, RunResult result) {
    this.run = run;
    links = new LinkSections(run, result);
  }

  static String of(Run run, Optional<byte[]> map, List<Fingerprint> inputs, List<String> warnings)
      throws IOException {
    RunResult result = RunResult.of(run, "");
    Report report = new Report(run, result);
    Html html = report.html;
    report.addHead();
    report.addCautions();

    report.addHeadlines(Totals.of(result));
    map.ifPresentOrElse(
        png -> html.picture(png, "Map of the flow and congestion on each link"),
        () -> html.element("p", "note", "This run has no map."));
    DemandSections.addAccounts(html, run);
    TotalsSections.addTotals(html, result);
    html.markup("<section class='charts'>");
    TotalsSections.addHistogram(html, List.of(result), false);
    report.addConvergence();
    html.markup("</section>");
    report.links.addTables(html);
    html.warnings(warnings);
    DemandSections.addUnreachable(html, run);
    report.addSettings();
    report.addInputs(inputs);
    return html.end(run.graph().about().credit());
  }

  private void addHead() throws IOException {
    RoadGraph graph = run.graph();
    html.begin(RunWords.title(run))
        .element(
            "p",
            "subtitle",
            String.join(
                " · ",
                RunWords.method(run),
                Numbers.count(graph.links().size(), "link"),
                Numbers.count(graph.zones().size(), "zone")));
  }

  private void addCautions() {
    if (run.loadedNothing()) {
      html.element(
          "p",
          "alert",
          "Nothing was loaded onto the network. The demand table shows where the trips went.");
    }
    if (!run.result().converged()) {
      html.element(
          "p",
          "alert",
          "Not converged: the run stopped at a relative gap of "
              + Figures.scientific(run.result().relativeGap())
              + ", short of "
              + Figures.scientific(run.settings().solver().relativeGap())
              + ". These flows are not yet in equilibrium.");
    }
    double unreachable = run.classes().stream().mapToDouble(ClassFlows::unreachable).sum();
    if (unreachable > 0) {
      double total = run.classes().stream().mapToDouble(ClassFlows::total).sum();
      html.element(
          "p",
          "caution",
          "Unreachable trips, which these flows leave out: "
              + Figures.of(unreachable)
              + " of "
              + Figures.of(total)
              + ".");
    }
    if (run.syntheticDemand()) {
      html.element(
          "p",
          "caution",
          "Synthetic demand: the trips are made up, so these flows are no evidence about a real place.");
    }
    if (!run.graph().about().description().isBlank()) {
      html.element("p", "description", run.graph().about().description());
    }
  }

  private void addHeadlines(Totals totals) {
    AssignmentResult result = run.result();
    boolean metric = run.graph().about().units() == Units.METRIC;
    html.markup("<div class='headlines'>");
    html.headline(
        "Trips assigned",
        Figures.of(run.classes().stream().mapToDouble(ClassFlows::assigned).sum()),
        "of " + Figures.of(run.classes().stream().mapToDouble(ClassFlows::total).sum()));
    html.headline(
        "Total travel time",
        Amounts.of(totals.all().vehicleHours()),
        metric ? "vehicle-hours" : "in the input's units");
    html.headline(
        "Links at or over capacity",
        Figures.of(links.atCapacity()),
        "of " + Figures.of(links.loadedCount()) + " loaded");
    html.headline(
        "Relative gap",
        Figures.scientific(result.relativeGap()),
        Numbers.count(result.iterations().size(), "iteration")
            + ", "
            + Figures.of(result.seconds())
            + " s");
    if (run.settings().method().hasPathSets()) {
      html.headline(
          "Network gap",
          Figures.scientific(result.networkGap()),
          "against all routes, not only the sets");
    }
    html.markup("</div>");
  }

  private void addConvergence() {
    double[] gaps =
        run.result().iterations().stream().mapToDouble(Iteration::relativeGap).toArray();
    if (gaps.length > 0) {
      double target =
          run.settings().method().iterates() ? run.settings().solver().relativeGap() : 0;
      Chart chart = Charts.convergence(gaps, target);
      html.figure(chart.title(), "Relative gap after each iteration.", chart.svg());
    }
  }

  private void addSettings() {
    List<List<String>> rows = new ArrayList<>();
    run.settings()
        .inEffect()
        .forEach(
            (name, value) ->
                rows.add(
                    List.of(
                        name.length() == 1
                            ? name
                            : Character.toUpperCase(name.charAt(0))
                                + name.substring(1).replace('_', ' '),
                        value.toString())));
    String unit =
        run.graph().about().units() == Units.METRIC ? "Motorcycle units (MCU)" : "Flow units";
    for (Vehicles each : run.graph().classes()) {
      rows.add(List.of(unit + " of one " + each.name(), Figures.of(each.flowUnits())));
      rows.add(
          List.of(
              "Toll and distance weights of " + each.name(),
              each.tollWeight() + " and " + each.distanceWeight()));
    }
    html.markup("<section class='narrow'>")
        .element("h2", "Settings")
        .table(List.of(Column.text("Setting"), Column.number("Value")), rows)
        .markup("</section>");
  }

  private void addInputs(List<Fingerprint> inputs) {
    if (!inputs.isEmpty()) {
      html.markup("<section>")
          .element("h2", "Inputs")
          .table(
              List.of(Column.text("Role"), Column.code("File"), Column.code("SHA-256")),
              inputs.stream().map(in -> List.of(in.role(), in.file(), in.sha256())).toList())
          .markup("</section>");
    }
  }
}

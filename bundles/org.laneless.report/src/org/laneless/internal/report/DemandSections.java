package org.laneless.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.core.run.Run.ClassFlows;
import org.laneless.internal.core.run.Run.LostTrips;
import org.laneless.internal.render.Figures;
import org.laneless.internal.report.Html.Column;
import org.laneless.model.Units;

/** The parts of a report that say where the trips went. */
final class DemandSections {
  private static final int MOST_PAIRS = 20;

  private record Lost(String className, LostTrips pair) {}

  private DemandSections() {}

  static void addAccounts(Html html, Run run) {
    boolean metric = run.graph().about().units() == Units.METRIC;
    List<Column> columns = new ArrayList<>(List.of(Column.text("Class")));
    for (String name : List.of("Total", "Assigned", "Intrazonal", "Unreachable")) {
      columns.add(Column.number(name));
    }
    columns.add(Column.number(metric ? "Mean trip, min" : "Mean trip time"));
    columns.add(Column.number(metric ? "Mean trip, km" : "Mean trip length"));
    double[] lengths = run.graph().perLink(link -> link.length());
    List<List<String>> rows = new ArrayList<>();
    for (ClassFlows each : run.classes()) {
      rows.add(
          List.of(
              each.name(),
              Figures.of(each.total()),
              Figures.of(each.assigned()),
              Figures.of(each.intrazonal()),
              Figures.of(each.unreachable()),
              Figures.of(perTrip(each, run.result().time()) / (metric ? 60 : 1)),
              Figures.of(perTrip(each, lengths) / (metric ? 1000 : 1))));
    }
    html.markup("<section>")
        .element("h2", "Demand")
        .element(
            "p",
            "note",
            "Vehicle trips: total = assigned + intrazonal + unreachable."
                + " Means are of assigned trips, with their connectors.")
        .table(columns, rows)
        .markup("</section>");
  }

  private static double perTrip(ClassFlows flows, double[] perLink) {
    double sum = 0;
    for (int link = 0; link < perLink.length; link++) {
      // A closed link has an infinite time, and no vehicles.
      if (flows.vehicles()[link] > 0) {
        sum += flows.vehicles()[link] * perLink[link];
      }
    }
    return sum / flows.assigned();
  }

  static void addUnreachable(Html html, Run run) {
    int count = run.classes().stream().mapToInt(each -> each.unreachablePairs().size()).sum();
    if (count == 0) {
      return;
    }
    List<List<String>> rows =
        run.classes().stream()
            .flatMap(each -> each.unreachablePairs().stream().map(p -> new Lost(each.name(), p)))
            .sorted(Comparator.comparingDouble(lost -> -lost.pair().trips()))
            .limit(MOST_PAIRS)
            .map(DemandSections::row)
            .toList();
    html.markup("<section>").element("h2", "Unreachable pairs");
    if (count > rows.size()) {
      html.element(
          "p",
          "note",
          "The largest "
              + rows.size()
              + " of "
              + Figures.of(count)
              + ". All are in "
              + ResultFolder.UNREACHABLE
              + ".");
    }
    html.table(
            List.of(
                Column.text("Class"),
                Column.number("Origin"),
                Column.number("Destination"),
                Column.number("Trips"),
                Column.text("Reason")),
            rows)
        .markup("</section>");
  }

  private static List<String> row(Lost lost) {
    LostTrips pair = lost.pair();
    return List.of(
        lost.className(),
        Long.toString(pair.origin()),
        Long.toString(pair.destination()),
        Figures.of(pair.trips()),
        pair.reason());
  }
}

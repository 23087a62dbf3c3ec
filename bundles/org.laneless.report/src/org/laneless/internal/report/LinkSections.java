package org.laneless.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.Streets;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.render.Congestion;
import org.laneless.internal.render.Figures;
import org.laneless.internal.report.Html.Column;
import org.laneless.model.Units;

/** The parts of a report that are about the loaded links. Connectors are left out. */
final class LinkSections {
  private static final int ROWS = 12;

  private final Run run;
  private final boolean metric;
  private final int[] loaded;
  private final StreetNames streets;

  LinkSections(Run run, RunResult result) {
    this.run = run;
    metric = run.graph().about().units() == Units.METRIC;
    loaded = Arrays.stream(Streets.of(run.graph())).filter(link -> flow(link) > 0).toArray();
    streets = StreetNames.of(result, loaded);
  }

  long atCapacity() {
    return Arrays.stream(loaded).filter(link -> ratio(link) >= 1).count();
  }

  int loadedCount() {
    return loaded.length;
  }

  void addTables(Html html) {
    if (loaded.length > 0) {
      addTable(html, "Busiest links", this::flow);
      addTable(html, "Most congested links", this::ratio);
    }
  }

  private void addTable(Html html, String heading, IntToDoubleFunction measure) {
    int[] top = streets.top(Arrays.stream(loaded), measure, ROWS);
    boolean named = Arrays.stream(loaded).anyMatch(link -> !link(link).road().name().isBlank());
    List<Column> columns = new ArrayList<>();
    if (named) {
      columns.add(Column.text("Street"));
    }
    columns.add(Column.code("Link"));
    if (!metric) {
      columns.addAll(List.of(Column.number("From"), Column.number("To")));
    }
    run.classes().forEach(each -> columns.add(Column.number(each.name())));
    for (String name : List.of("Flow", "Capacity", "Flow / capacity", "Time", "Free-flow time")) {
      columns.add(Column.number(name));
    }
    String units =
        metric
            ? "Classes in vehicles/h; flow and capacity in MCU/h, buses included; times in seconds."
            : "Units are those of the input.";
    html.markup("<section>")
        .element("h2", heading)
        .element("p", "note", (named ? "The top link of each street. " : "") + units)
        .table(columns, Arrays.stream(top).mapToObj(link -> row(link, named)).toList())
        .markup("</section>");
  }

  private List<String> row(int index, boolean named) {
    Link link = link(index);
    List<String> row = new ArrayList<>();
    if (named) {
      row.add(streets.name(index));
    }
    row.add(link.id());
    if (!metric) {
      row.add(Long.toString(run.graph().junctions().get(link.from()).id()));
      row.add(Long.toString(run.graph().junctions().get(link.to()).id()));
    }
    run.classes().forEach(each -> row.add(Figures.of(each.vehicles()[index])));
    row.add(Figures.of(flow(index)));
    row.add(Figures.of(link.delay().capacity()));
    row.add(String.format(Locale.ROOT, "%.2f", ratio(index)));
    row.add(Figures.of(run.result().time()[index]));
    row.add(Figures.of(link.delay().freeFlowTime()));
    return row;
  }

  private Link link(int index) {
    return run.graph().links().get(index);
  }

  private double flow(int link) {
    return run.result().flow()[link];
  }

  private double ratio(int link) {
    return Congestion.ratio(link(link), flow(link));
  }
}

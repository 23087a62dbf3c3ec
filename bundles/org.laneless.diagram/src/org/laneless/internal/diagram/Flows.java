package org.laneless.internal.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.render.Congestion;

/** Gives links a run's flow as a width, and its share of the capacity as a colour. */
final class Flows {
  private static final int WIDEST = 7;

  private Flows() {}

  /** Returns whether the run has any of the links. */
  static boolean show(List<Item> links, Optional<RunResult> run, Legend legend) {
    Map<Item, Integer> rows = run.map(result -> match(links, result)).orElse(Map.of());
    double most =
        run.map(result -> rows.values().stream().mapToDouble(result::flow).max().orElse(0))
            .orElse(0.0);
    for (Item link : links) {
      Integer row = rows.get(link);
      if (row == null) {
        link.with(Metamodel.FLOW_WIDTH, 0).with(Metamodel.FLOW_LABEL, "");
      } else {
        RunResult result = run.orElseThrow();
        double flow = result.flow(row);

        link.with(
                Metamodel.FLOW_WIDTH,
                1 + (int) Math.round(most > 0 ? (WIDEST - 1) * flow / most : 0))
            .with(Metamodel.FLOW_COLOUR, colour(Congestion.of(result.ratio(row))))
            .with(Metamodel.FLOW_LABEL, flow < 0.5 ? "" : Numbers.count(Math.round(flow)));
      }
    }
    if (!rows.isEmpty()) {
      String tip = "Flow units an hour in " + run.orElseThrow().name();
      legend.key(Flows.class, "Flow / capacity", Legend.NEUTRAL, tip);
      Stream.of(Congestion.values())
          .forEach(band -> legend.key(band, band.label(), colour(band), tip));
      if (run.orElseThrow().syntheticDemand()) {
        legend.key(RunResult.class, "Synthetic demand", Legend.NEUTRAL, tip);
      }
    }
    return !rows.isEmpty();
  }

  private static int colour(Congestion band) {
    return band.colour().getRGB() & 0xffffff;
  }

  /** By their ends, since a way may have been split since the run. Its id decides among several. */
  private static Map<Item, Integer> match(List<Item> links, RunResult run) {
    Map<List<Long>, List<Item>> byEnds =
        links.stream()
            .collect(
                Collectors.groupingBy(
                    link ->
                        List.of(
                            ((Piece) link.subject).from().getId(),
                            ((Piece) link.subject).to().getId())));
    Map<Item, Integer> rows = new HashMap<>();
    for (int row = 0; row < run.linkCount(); row++) {
      List<Item> alike =
          byEnds.getOrDefault(List.of(run.fromNode(row), run.toNode(row)), List.of());
      for (Item link : alike) {
        // A connector's end is a zone, whose number a node may also have.
        boolean connector = run.roadType(row).equals("connector");
        if (run.wayId(row) == link.originals.get(0).getId() && !connector) {
          rows.put(link, row);
        } else if (alike.size() == 1 && !connector) {
          rows.putIfAbsent(link, row);
        }
      }
    }
    return rows;
  }
}

package org.laneless.benchmarks.routing;

import static org.laneless.benchmarks.Markdown.header;
import static org.laneless.benchmarks.Markdown.number;
import static org.laneless.benchmarks.Markdown.paragraph;
import static org.laneless.benchmarks.Markdown.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteOptions;
import org.laneless.internal.routing.ranked.RankedPaths;

/** The thesis's comparisons of its own heuristics, HELF and HELSF, with the other methods. */
record ThesisTables(List<Instance> instances, Stopwatch stopwatch) {
  private static final int PAIRS = 10;
  private static final int CAP_SECONDS = 2;

  /** The thesis lets a heuristic visit this many paths for each that is wanted. */
  private static final int VISITS_PER_PATH = 1000;

  /** Fastest first, as the thesis finds them (Tables 4.2 and 4.3). */
  private static final List<String> THESIS_RANKING = List.of("helf", "hea", "hma", "yen");

  private static final double[] PENALTIES = {0.2, 0.4, 0.6};

  static RouteOptions ranking(int k) {
    return new RouteOptions(k, 0, Double.POSITIVE_INFINITY, 0, VISITS_PER_PATH * k);
  }

  private static RouteOptions dissimilar(double minDissimilarity, double penalty) {
    RouteOptions usual = RouteOptions.DEFAULT;
    return new RouteOptions(
        usual.k(), minDissimilarity, usual.maxLengthRatio(), penalty, usual.maxVisited());
  }

  void helf() {
    paragraph("### HELF against HEA, HMA and Yen");
    paragraph(
        ("Means over %s pairs. A heuristic gives up after %s k paths, and the cap is %s s a query.\n"
                + "The order is by time, fastest first, and is bold where it is not the thesis's.")
            .formatted(PAIRS, VISITS_PER_PATH, CAP_SECONDS));
    List<String> columns = new ArrayList<>(List.of("Network", "k"));
    THESIS_RANKING.forEach(id -> columns.addAll(List.of("`" + id + "` ms", "visited", "found")));
    columns.addAll(List.of("HELF, times as fast as HEA", "Order"));
    header(columns.toArray());
    for (Instance instance : instances) {
      Map<String, PathFinder> finders = new LinkedHashMap<>();
      for (String id : THESIS_RANKING) {
        finders.put(id, warm(Contestant.finder(id, instance), instance, ranking(10)));
      }
      PathFinder exact = Contestant.finder("loopless", instance);
      for (int k : new int[] {5, 10, 20, 30, 40, 50, 60}) {
        Trial expected = run(exact, instance, ranking(k));
        Map<String, Trial> trials = new HashMap<>();
        List<Object> cells = new ArrayList<>(List.of(instance.name(), k));
        finders.forEach(
            (id, finder) -> {
              Trial trial = run(finder, instance, ranking(k));
              CrossCheck.costsAgree(trial, expected, CrossCheck.ROUNDING);
              trials.put(id, trial);
              cells.addAll(List.of(trial.time(), visited(trial), found(trial)));
            });
        cells.addAll(List.of(trials.get("helf").speedOver(trials.get("hea")), order(trials)));
        row(cells.toArray());
      }
    }
  }

  private static String order(Map<String, Trial> trials) {
    List<String> order =
        THESIS_RANKING.stream()
            .sorted(Comparator.comparingDouble(id -> trials.get(id).seconds()))
            .toList();
    String text = String.join(", ", order);
    return order.equals(THESIS_RANKING) ? text : "**" + text + "**";
  }

  void helsf() {
    RouteOptions usual = RouteOptions.DEFAULT;
    paragraph("### HELSF against the penalty method");
    paragraph(
        ("Means over %s pairs, for k = %s. A search gives up after %s paths, and the cap is %s s a query.\n"
                + "Length is the mean cost of the paths found over that of the shortest.")
            .formatted(PAIRS, usual.k(), usual.maxVisited(), CAP_SECONDS));
    List<String> columns =
        new ArrayList<>(List.of("Network", "Dissimilarity", "`helsf` ms", "length", "found"));
    for (double penalty : PENALTIES) {
      columns.addAll(List.of("`penalty` " + penalty + " ms", "length", "found"));
    }
    header(columns.toArray());
    for (Instance instance : instances) {
      RouteOptions easy = dissimilar(0.2, PENALTIES[0]);
      PathFinder helsf = warm(Contestant.finder("helsf", instance), instance, easy);
      PathFinder penalised = warm(Contestant.finder("penalty", instance), instance, easy);
      for (int percent = 10; percent <= 40; percent += 5) {
        double bound = percent / 100.0;
        List<Object> cells = new ArrayList<>(List.of(instance.name(), "0." + percent));
        cells.addAll(dissimilarCells(helsf, instance, dissimilar(bound, 0)));
        for (double penalty : PENALTIES) {
          cells.addAll(dissimilarCells(penalised, instance, dissimilar(bound, penalty)));
        }
        row(cells.toArray());
      }
    }
  }

  private List<String> dissimilarCells(PathFinder finder, Instance instance, RouteOptions options) {
    Trial trial = run(finder, instance, options);
    CrossCheck.boundsHold(instance, trial, options);
    double length =
        trial.mean(
            found ->
                found.paths().stream()
                    .mapToDouble(Path::cost)
                    .map(cost -> cost / found.paths().get(0).cost())
                    .average()
                    .orElse(Double.NaN));
    return List.of(trial.time(), String.format(Locale.ROOT, "%.3f", length), found(trial));
  }

  void prefixFilter() {
    RouteOptions options = dissimilar(0.3, 0);
    int capSeconds = 10 * CAP_SECONDS;
    // A search that gives up early would hide most of what the filter saves.
    RouteOptions patient =
        new RouteOptions(
            options.k(),
            options.minDissimilarity(),
            options.maxLengthRatio(),
            0,
            5 * options.maxVisited());
    paragraph("### HELSF with and without its prefix filter");
    paragraph(
        ("For k = %s and a dissimilarity of 0.30. Means over the pairs that HELSF completes in %s s.\n"
                + "Without the filter, the cap is %s s a query, and a search gives up after %s paths.")
            .formatted(options.k(), CAP_SECONDS, capSeconds, patient.maxVisited()));
    header("Network", "Pairs", "With, ms", "visited", "Without, ms", "visited", "Times as fast");
    for (Instance instance : instances) {
      PathFinder filtered = warm(Contestant.finder("helsf", instance), instance, options);
      PathFinder plain =
          warm(RankedPaths.HELSF_UNFILTERED.prepare().apply(instance.network()), instance, options);
      Trial with = run(filtered, instance, options).completed();
      List<Instance.Pair> pairs = with.queries().stream().map(Trial.Query::pair).toList();
      Trial without = stopwatch.run(instance, Contestant.of(plain, patient), pairs, capSeconds);
      CrossCheck.boundsHold(instance, with, options);
      CrossCheck.costsAgree(with, without, CrossCheck.ROUNDING);
      row(
          instance.name(),
          pairs.size() + " of " + PAIRS,
          with.time(),
          visited(with),
          without.time(),
          visited(without),
          with.speedOver(without));
    }
  }

  private PathFinder warm(PathFinder finder, Instance instance, RouteOptions options) {
    stopwatch.warmUp(Contestant.of(finder, options), instance.pairs(PAIRS));
    return finder;
  }

  private Trial run(PathFinder finder, Instance instance, RouteOptions options) {
    return stopwatch.run(
        instance, Contestant.of(finder, options), instance.pairs(PAIRS), CAP_SECONDS);
  }

  private static String visited(Trial trial) {
    return number(trial.mean(PathSet::visited));
  }

  private static String found(Trial trial) {
    return number(trial.mean(found -> found.paths().size()));
  }
}

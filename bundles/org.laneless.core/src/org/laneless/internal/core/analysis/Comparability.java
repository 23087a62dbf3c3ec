package org.laneless.internal.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laneless.internal.core.results.RunResult;

/** Whether runs can be compared, and what a reader of their numbers must be told. */
public final class Comparability {
  private Comparability() {}

  /** Why the runs cannot be compared, if they cannot. */
  public static Optional<String> refusal(List<RunResult> runs) {
    for (RunResult run : runs) {
      if (run.units() != runs.get(0).units()) {
        return Optional.of(
            pair(runs.get(0), run)
                + " cannot be compared: one is in metres and seconds, and the other in its input's own units");
      }
    }
    List<RunResult> drawn = runs.stream().filter(RunResult::hasShapes).toList();
    return drawn.stream()
        .filter(run -> run.coordinates() != drawn.get(0).coordinates())
        .findFirst()
        .map(
            run ->
                pair(drawn.get(0), run)
                    + " cannot be compared: one lies in degrees, and the other on a plane");
  }

  static void require(List<RunResult> runs) {
    Optional<String> refusal = refusal(runs);
    if (refusal.isPresent()) {
      throw new IllegalArgumentException(refusal.get());
    }
  }

  /** Those of any of the runs, in the order in which they come. */
  public static List<String> classNames(List<RunResult> runs) {
    return runs.stream().flatMap(run -> run.classNames().stream()).distinct().toList();
  }

  /** A sentence for each reason to take the numbers with care. */
  public static List<String> cautions(List<RunResult> runs) {
    List<String> cautions = new ArrayList<>();
    for (RunResult run : runs) {
      if (!run.converged()) {
        cautions.add(
            quoted(run)
                + " is not converged (relative gap "
                + gap(run)
                + "), so its flows are not yet in equilibrium.");
      }
      Totals.Travel all = Totals.of(run).all();
      if (all.unreachableTrips() > 0) {
        cautions.add(
            quoted(run)
                + " leaves out "
                + Amounts.of(all.unreachableTrips())
                + " of its "
                + Amounts.of(all.trips())
                + " trips, which have no route. That lowers its totals.");
      }
    }
    classNames(runs).forEach(name -> addAboutClass(cautions, runs, name));
    addAboutConnectors(cautions, runs);
    List<RunResult> synthetic = runs.stream().filter(RunResult::syntheticDemand).toList();
    if (!synthetic.isEmpty()) {
      cautions.add(
          "Synthetic demand"
              + (synthetic.size() < runs.size() ? " in " + names(synthetic) : "")
              + ": the trips are made up, so these flows are no evidence about a real place.");
    }
    return cautions;
  }

  private static void addAboutConnectors(List<String> cautions, List<RunResult> runs) {
    runs.stream()
        .skip(1)
        .filter(run -> !connectors(run).equals(connectors(runs.get(0))))
        .findFirst()
        .ifPresent(
            run ->
                cautions.add(
                    pair(runs.get(0), run)
                        + " do not have the same connectors, so flows also differ because trips enter the roads at other places."));
  }

  private static Set<List<Long>> connectors(RunResult run) {
    return IntStream.range(0, run.linkCount())
        .filter(run::isConnector)
        .mapToObj(link -> List.of(run.fromNode(link), run.toNode(link)))
        .collect(Collectors.toSet());
  }

  private static void addAboutClass(List<String> cautions, List<RunResult> runs, String name) {
    List<RunResult> without =
        runs.stream().filter(run -> !run.classNames().contains(name)).toList();
    if (!without.isEmpty()) {
      cautions.add(
          "There is no class “"
              + name
              + "” in "
              + names(without)
              + ", where it counts as no vehicles.");
    }
    long weights =
        runs.stream()
            .filter(run -> !without.contains(run))
            .mapToDouble(run -> run.flowUnits(run.classNames().indexOf(name)))
            .distinct()
            .count();
    if (weights > 1) {
      cautions.add(
          "A vehicle of class “"
              + name
              + "” does not count for the same flow in every run, so flows differ even where vehicles do not.");
    }
  }

  static String gap(RunResult run) {
    return Double.isFinite(run.relativeGap())
        ? String.format(Locale.ROOT, "%.1e", run.relativeGap())
            .replaceAll("e\\+?(-?)0?", "e$1")
            .replace("0.0e0", "0")
        : Amounts.UNKNOWN;
  }

  private static String pair(RunResult a, RunResult b) {
    return quoted(a) + " and " + quoted(b);
  }

  private static String names(List<RunResult> runs) {
    return runs.stream().map(Comparability::quoted).collect(Collectors.joining(", "));
  }

  private static String quoted(RunResult run) {
    return "“" + run.name() + "”";
  }
}

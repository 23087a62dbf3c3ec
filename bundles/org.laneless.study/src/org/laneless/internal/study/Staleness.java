package org.laneless.internal.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Spelling;
import org.laneless.internal.core.scenario.Scenarios;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;

/**
 * Which of a run's inputs have changed in a way that would change its numbers. While its scenario
 * has changed, a change to the base network is not told apart.
 *
 * @param known false for a run that stored no fingerprints
 */
public record Staleness(boolean known, boolean network, boolean demand, boolean scenario) {
  private static final Staleness UNKNOWN = new Staleness(false, false, false, false);

  /** The base is the caller's private copy, as for {@link Study#run}. */
  public static Staleness of(KeptRun run, Network base, Progress progress) {
    return of(List.of(run), base, progress).getOrDefault(run, UNKNOWN);
  }

  /**
   * Compiles the network once for each scenario, demand set, choice of delays and rule for
   * connectors among the runs.
   */
  public static Map<KeptRun, Staleness> of(List<KeptRun> runs, Network base, Progress progress) {
    Map<List<Object>, Optional<Inputs.Digests>> current = new HashMap<>();
    Map<KeptRun, Staleness> found = new LinkedHashMap<>();
    for (KeptRun run : runs) {
      found.put(run, UNKNOWN);
      if (run.request().isPresent()) {
        RunRequest request = run.requestOn(base).orElseThrow();
        boolean gone =
            !request.scenario().isEmpty() && Scenarios.named(base, request.scenario()).isEmpty();
        found.put(
            run,
            current
                .computeIfAbsent(
                    List.of(
                        request.scenario(),
                        request.demandSet(),
                        request.settings().delays(),
                        request.connectors()),
                    key -> digests(base, request, progress))
                .map(now -> between(run.digests().orElseThrow(), now))
                .orElse(new Staleness(true, !gone, false, gone)));
      }
    }
    return found;
  }

  private static Optional<Inputs.Digests> digests(
      Network base, RunRequest request, Progress progress) {
    try {
      return Optional.of(Inputs.unchecked(base, request, progress).digests());
    } catch (InputException noLongerCompiles) {
      return Optional.empty();
    }
  }

  /** What changed from one run to a later one. */
  public static Staleness between(KeptRun earlier, KeptRun later) {
    return earlier
        .digests()
        .flatMap(then -> later.digests().map(now -> between(then, now)))
        .orElse(UNKNOWN);
  }

  static Staleness between(Inputs.Digests then, Inputs.Digests now) {
    boolean graph = !then.graph().equals(now.graph());
    boolean trips = !then.trips().equals(now.trips());
    boolean scenario = (graph || trips) && !then.scenario().equals(now.scenario());
    boolean demand = trips && (!scenario || !then.baseTrips().equals(now.baseTrips()));
    return new Staleness(true, graph && !scenario, demand, scenario);
  }

  public boolean isStale() {
    return network || demand || scenario;
  }

  public boolean isFresh() {
    return known && !isStale();
  }

  /** Such as "Network and demand changed". */
  public String describe() {
    if (!isStale()) {
      return known ? "Up to date" : "Inputs not recorded";
    }
    String changed =
        Stream.of(network ? "network" : "", demand ? "demand" : "", scenario ? "scenario" : "")
            .filter(each -> !each.isEmpty())
            .collect(Collectors.joining(" and "));
    return Spelling.capital(changed) + " changed";
  }
}

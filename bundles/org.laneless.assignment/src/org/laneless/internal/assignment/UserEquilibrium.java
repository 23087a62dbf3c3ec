package org.laneless.internal.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

/**
 * Multi-class user equilibrium with shared congestion, by Dial's Algorithm B.
 *
 * <p>Whatever runs in parallel reads frozen costs and writes to one bush, and all sums and shifts
 * go in a fixed order, so the result is the same to the last bit with any number of threads.
 */
public final class UserEquilibrium {
  /** The first loading goes in this many instalments, each seeing the congestion of the last. */
  private static final int INSTALMENTS = 8;

  // An unused route stays in its bush while its detour, as a share of the mean trip's cost, is
  // below
  // both of these. More routes mean fewer iterations, but slower balancing.
  private static final double TIE_IN_GAPS = 100;
  private static final double WIDEST_TIE = 1e-3;

  private UserEquilibrium() {}

  /**
   * Runs until the gap is reached, the iterations are used up, or rounding error stops all gain.
   *
   * @param progress is used only from the calling thread
   * @throws java.util.concurrent.CancellationException if progress says to stop
   */
  public static AssignmentResult solve(
      AssignmentProblem problem, AssignmentSettings settings, Progress progress) {
    return solve(problem, settings, NetworkKeys.byNumber(problem), Optional.empty(), progress)
        .result();
  }

  /**
   * Runs likewise from the routes of an earlier run, which is faster the more its problem was like
   * this one. It reaches the same gap, but not the same last digits, as a run from cold.
   */
  public static Equilibrium solve(
      AssignmentProblem problem,
      AssignmentSettings settings,
      NetworkKeys keys,
      Optional<WarmStart> start,
      Progress progress) {
    if (keys.links().length != problem.graph().linkCount()
        || keys.zones().length != problem.zoneNodes().length) {
      throw new IllegalArgumentException("Need a key for each link and each zone");
    }
    Convergence convergence = new Convergence(settings, progress);
    progress.checkCancelled();
    NetworkKeys distinct = keys.distinct();
    Loading loading = new Loading(problem);
    Graph graph = loading.network.graph();
    try (Workers<BushUpdater> workers =
        new Workers<>(settings.threads(), () -> new BushUpdater(graph), progress)) {
      if (start.isPresent()) {
        workers.forEach(
            loading.bushes, new Transplant(start.get(), loading.network, distinct)::restore);
      }
      loadFirst(loading, workers);
      iterate(loading, settings, convergence, workers, progress);
      return new Equilibrium(
          loading.result(convergence, workers),
          WarmStart.of(loading.network, loading.bushes, distinct));
    }
  }

  private static void iterate(
      Loading loading,
      AssignmentSettings settings,
      Convergence convergence,
      Workers<BushUpdater> workers,
      Progress progress) {
    Balancer balancer = new Balancer(loading.bushes, loading.congestion, loading.network.graph());
    double tolerance = 0;
    while (true) {
      double lastTolerance = tolerance;
      workers.forEach(loading.bushes, (updater, bush) -> updater.update(bush, lastTolerance));
      double incurred = loading.incurredCost();
      double excess = Math.max(0, incurred - loading.leastCost());
      convergence.record(excess == 0 ? 0 : excess / incurred, loading.objective());
      if (convergence.shouldStop()) {
        return;
      }
      double meanTripCost = incurred / balancer.flowUnits();
      tolerance = Math.min(TIE_IN_GAPS * convergence.gap(), WIDEST_TIE) * meanTripCost;
      Focus.improve(loading, excess, tolerance, balancer, workers);
      balancer.balance(excess, settings.relativeGap() * incurred, progress);
      workers.forEach(loading.bushes, BushUpdater::reload);
      loading.recount();
    }
  }

  private static void loadFirst(Loading loading, Workers<BushUpdater> workers) {
    loading.recount();
    List<Bush> waiting = loading.bushes.stream().filter(bush -> !bush.complete).toList();
    for (int instalment = 0; instalment < Math.min(INSTALMENTS, waiting.size()); instalment++) {
      List<Bush> bushes = new ArrayList<>();
      for (int i = instalment; i < waiting.size(); i += INSTALMENTS) {
        bushes.add(waiting.get(i));
      }
      workers.forEach(bushes, BushUpdater::plant);
      loading.recount();
    }
  }
}

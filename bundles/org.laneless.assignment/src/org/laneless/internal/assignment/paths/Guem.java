package org.laneless.internal.assignment.paths;

import java.util.Optional;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.assignment.Convergence;
import org.laneless.internal.graph.Progress;

/**
 * The generalized user equilibrium for mixed traffic (thesis §5.3): no driver can lower their cost
 * by changing to another path of their class's set. The result is the same to the last bit with any
 * number of threads and any order of the classes.
 */
public final class Guem {
  private Guem() {}

  /**
   * Runs until the gap within the sets is reached, the iterations are used up, or rounding error
   * stops all gain.
   *
   * @param start an earlier run, whose pairs start with the same shares of the paths they still
   *     have
   * @param progress is used only from the calling thread
   * @throws IllegalArgumentException if the sets do not fit the problem, or a link's time overflows
   * @throws java.util.concurrent.CancellationException if progress says to stop
   */
  public static PathResult solve(
      AssignmentProblem problem,
      PathSets sets,
      Solver solver,
      AssignmentSettings settings,
      Optional<PathFlows> start,
      Progress progress) {
    Convergence convergence = new Convergence(settings, progress);
    PathLoading loading = new PathLoading(problem, sets, start);
    run(loading, solver, settings.relativeGap(), convergence, progress);
    return loading.result(convergence, settings.threads(), progress);
  }

  static void run(
      PathLoading loading,
      Solver solver,
      double targetGap,
      Convergence convergence,
      Progress progress) {
    loadEmptyPairs(loading, solver == Solver.FRANK_WOLFE ? 1 : GradientProjection.INSTALMENTS);
    while (true) {
      progress.checkCancelled();
      loading.recount();
      convergence.record(loading.gap(), loading.objective());
      if (convergence.shouldStop()) {
        return;
      }
      if (solver == Solver.FRANK_WOLFE) {
        FrankWolfe.step(loading);
      } else {
        new GradientProjection(loading).balance(convergence.gap(), targetGap, progress);
      }
    }
  }

  /** Each instalment takes its cheapest paths in the congestion that the earlier ones cause. */
  private static void loadEmptyPairs(PathLoading loading, int instalments) {
    for (int instalment = 0; instalment < instalments; instalment++) {
      boolean counted = false;
      for (PathLoad load : loading.classes) {
        for (int i = instalment; i < load.pairs.size(); i += instalments) {
          PathLoad.Pair pair = load.pairs.get(i);
          if (load.flow[load.busiest(pair)] == 0) {
            if (!counted) {
              loading.recount();
              counted = true;
            }
            load.flow[load.cheapest(pair)] = pair.demand();
          }
        }
      }
    }
  }
}

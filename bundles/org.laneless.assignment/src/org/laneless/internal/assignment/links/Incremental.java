package org.laneless.internal.assignment.links;

import java.util.Arrays;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.assignment.Convergence;
import org.laneless.internal.graph.Progress;

/** Loads the demand in shares, each on the paths that the earlier ones leave cheapest (§2.6.2). */
public final class Incremental {
  /** The customary shares. Callers must not change them. */
  public static final double[] DEFAULT_SHARES = {0.4, 0.3, 0.2, 0.1};

  /** Lets thirds be written 0.333. */
  private static final double ROUNDING = 0.002;

  private Incremental() {}

  /**
   * Has no target, so the result counts as converged. There is an iteration for each share, whose
   * gap is that of the trips loaded so far.
   *
   * @param shares each above zero, adding up to 1
   * @param settings gives only the threads
   * @throws java.util.concurrent.CancellationException if progress says to stop
   */
  public static AssignmentResult solve(
      AssignmentProblem problem, double[] shares, AssignmentSettings settings, Progress progress) {
    double total = Arrays.stream(shares).sum();
    if (!Arrays.stream(shares).allMatch(share -> share > 0) || Math.abs(total - 1) > ROUNDING) {
      throw new IllegalArgumentException("The shares must be above zero and add up to 1");
    }
    double[] exact = Arrays.stream(shares).map(share -> share / total).toArray();
    double[][] costs = new Traffic(problem, Flows.none(problem)).costs;
    return load(problem, costs, exact, settings.threads(), progress);
  }

  static AssignmentResult load(
      AssignmentProblem problem,
      double[][] firstCosts,
      double[] shares,
      int threads,
      Progress progress) {
    AssignmentSettings anyGap =
        new AssignmentSettings(Double.POSITIVE_INFINITY, shares.length, threads);
    Convergence convergence = new Convergence(anyGap, Progress.NONE);
    try (Loader loader = new Loader(problem, threads, progress)) {
      Flows flows = Flows.none(problem);
      Flows cheapest = loader.load(firstCosts);
      double loaded = 0;
      for (double share : shares) {
        flows = flows.mix(1, cheapest, share);
        loaded += share;
        Traffic traffic = new Traffic(problem, flows);
        cheapest = loader.load(traffic.costs);
        convergence.record(
            traffic.gap(loaded * traffic.costOf(cheapest)), traffic.loads.objective());
        progress.report(
            "Loaded " + Math.round(100 * loaded) + "% of the trips", Math.min(1, loaded));
      }
      return loader.result(flows, convergence);
    }
  }
}

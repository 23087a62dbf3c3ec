package org.laneless.internal.routing.diverse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/**
 * HMOCO (Alg. 4.12): the shortest paths by 2k - 1 weighted sums of the objectives. All weights are
 * positive, so each path is supported and non-dominated (Theorem 4.7.4).
 */
final class Hmoco implements PathFinder {
  /** A range is at least this share of the optimum, lest rounding alone set a weight. */
  private static final double MIN_RANGE = 1e-4;

  private final Objectives objectives;
  private final GuidedSearch search;

  Hmoco(RouteNetwork network) {
    objectives = new Objectives(network);
    search = new GuidedSearch(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    objectives.aimAt(to, progress);
    double[] ideal = new double[objectives.count()];
    Arrays.setAll(ideal, objective -> objectives.remaining(objective, from));
    if (ideal[0] == Double.POSITIVE_INFINITY) {
      return PathSet.complete(List.of(), 0);
    }
    double[] ranges = new double[ideal.length];
    Arrays.setAll(
        ranges, i -> Math.max(objectives.worstOfBest(i, from) - ideal[i], MIN_RANGE * ideal[i]));
    Front front = new Front(objectives);
    long steps = 2L * options.k();
    for (long i = 1; i < steps; i++) {
      progress.checkCancelled();
      double[] weights = weights((double) i / steps, ranges);
      search
          .find(
              from,
              to,
              link -> weighted(weights, objective -> objectives.cost(objective, link)),
              node -> weighted(weights, objective -> objectives.remaining(objective, node)))
          .ifPresent(front::offer);
      // A path that is best in every objective is the whole front.
      if (front.size() == options.k() || front.covers(ideal)) {
        return PathSet.complete(front.paths(), i);
      }
    }
    return new PathSet(
        front.paths(),
        steps - 1,
        Optional.of("Stopped after " + (steps - 1) + " weightings; pareto finds the whole front"));
  }

  /**
   * The first objective gets beta and the others share the rest. Each is measured against its
   * range, or metres would outweigh seconds at nearly every beta.
   */
  private static double[] weights(double beta, double[] ranges) {
    double[] weights = new double[ranges.length];
    Arrays.setAll(
        weights,
        i -> (i == 0 ? beta : (1 - beta) / (ranges.length - 1)) / (ranges[i] > 0 ? ranges[i] : 1));
    return weights;
  }

  private static double weighted(double[] weights, IntToDoubleFunction costs) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * costs.applyAsDouble(i);
    }
    return sum;
  }
}

package org.laneless.internal.assignment.paths;

import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.graph.Progress;

/**
 * One iteration of the path-based solver. Each pair's busiest path trades flow with its other used
 * paths and its cheapest, by Newton steps, in many passes that look at no other path.
 *
 * <p>Where two pairs gain by swapping routes over congested links, each can move only a little
 * before the other must answer. So between passes all flows are carried on in the direction of
 * their last change, as in Nesterov's method, which starts again whenever that leads uphill.
 */
final class GradientProjection {
  /** The first loading goes in this many parts. */
  static final int INSTALMENTS = 8;

  /**
   * Passes end once the excess cost is this share of what it was, as new paths then matter more.
   */
  private static final double REDUCTION = 0.05;

  private static final int MOST_PASSES = 200;
  private static final int LAG = 3;

  private final Streets streets;
  private final List<Swap> swaps = new ArrayList<>();
  private final double incurredCost;

  GradientProjection(PathLoading loading) {
    streets = new Streets(loading);
    incurredCost = loading.incurredCost();
    Swap.Finder finder = new Swap.Finder(loading.problem);
    for (PathLoad load : loading.classes) {
      for (PathLoad.Pair pair : load.pairs) {
        addSwaps(finder, load, pair);
      }
    }
  }

  private void addSwaps(Swap.Finder finder, PathLoad load, PathLoad.Pair pair) {
    int base = load.busiest(pair);
    int cheapest = load.cheapest(pair);
    double rest = pair.demand();
    for (int path = pair.first(); path < pair.end(); path++) {
      if (path != base && (path == cheapest || load.flow[path] > 0)) {
        swaps.add(finder.between(load, base, path));
        rest -= load.flow[path];
      }
    }
    // Keeps the rounding errors of shifts from building up.
    load.flow[base] = rest;
  }

  void balance(double gap, double targetGap, Progress progress) {
    double enough = incurredCost * Math.max(gap * REDUCTION, targetGap / 4);
    int run = 0;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      progress.checkCancelled();
      double share = (double) run / (run + LAG);
      for (Swap swap : swaps) {
        swap.push(streets, share);
      }
      streets.settle();
      double excess = 0;
      double climb = 0;
      for (Swap swap : swaps) {
        excess += swap.balance(streets);
        climb += swap.climb();
      }
      if (excess <= enough) {
        return;
      }
      run = climb > 0 ? 0 : run + 1;
      swaps.removeIf(Swap::isIdle);
    }
  }
}

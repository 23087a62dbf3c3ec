package org.laneless.internal.assignment.paths;

import java.util.stream.IntStream;

/**
 * The thesis's solver (§5.3.2): all flows move the same share of the way to their cheapest paths.
 */
final class FrankWolfe {
  private static final int HALVINGS = 40;

  private FrankWolfe() {}

  static void step(PathLoading loading) {
    double[] aim = new double[loading.assigned.length];
    double extraChange = -loading.extraCosts();
    for (PathLoad load : loading.classes) {
      double[] flows = new double[load.flow.length];
      load.pairs.forEach(pair -> flows[load.cheapest(pair)] = pair.demand());
      extraChange += loading.addToLinks(load, flows, aim);
    }
    double share = bestShare(loading, aim, extraChange);
    for (PathLoad load : loading.classes) {
      for (int path = 0; path < load.flow.length; path++) {
        load.flow[path] *= 1 - share;
      }
      load.pairs.forEach(pair -> load.flow[load.cheapest(pair)] += share * pair.demand());
    }
  }

  /** Bisects on the slope of the objective. */
  private static double bestShare(PathLoading loading, double[] aim, double extraChange) {
    double[] flow = loading.assigned;
    int[] changing =
        IntStream.range(0, aim.length).filter(link -> aim[link] != flow[link]).toArray();
    double low = 0;
    double high = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      double slope = extraChange;
      for (int link : changing) {
        double change = aim[link] - flow[link];
        slope += change * loading.timeAt(link, flow[link] + middle * change);
      }
      if (slope > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}

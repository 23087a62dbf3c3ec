package org.laneless.internal.assignment;

import java.util.List;

/**
 * Gives extra updates to the few bushes that hold most of the excess. A tenth of the bushes often
 * hold nine tenths of it, above all after a change to one part of the network.
 */
final class Focus {
  /** The chosen bushes hold this share of the excess, if few enough of them do. */
  private static final double HELD = 0.9;

  /** At most one bush in this many is chosen. */
  private static final int BUSHES_PER_CHOSEN = 4;

  private static final int MOST_UPDATES = 4;

  /** Below this share of the first excess, the other bushes matter more. */
  private static final double ENOUGH = 0.03;

  private Focus() {}

  /** Follows an update of all bushes, and leaves them as an update does. */
  static void improve(
      Loading loading,
      double excess,
      double tolerance,
      Balancer balancer,
      Workers<BushUpdater> workers) {
    List<Bush> chosen =
        worst(loading.bushes, (1 - HELD) * excess, loading.bushes.size() / BUSHES_PER_CHOSEN);
    for (int update = 0; update < MOST_UPDATES && !chosen.isEmpty(); update++) {
      balancer.balanceRoughly(chosen, excessOf(chosen));
      loading.price();
      workers.forEach(
          chosen,
          (updater, bush) -> {
            updater.reload(bush);
            updater.update(bush, tolerance);
          });
      double left = excessOf(chosen);
      if (left < ENOUGH * excess) {
        return;
      }
      chosen = worst(chosen, Math.max((1 - HELD) * left, ENOUGH / 3 * excess), chosen.size());
    }
  }

  /** Leaves out the bushes of least excess, up to a total, and keeps the order of the others. */
  private static List<Bush> worst(List<Bush> bushes, double ignoredExcess, int most) {
    double[] sorted = bushes.stream().mapToDouble(bush -> bush.excess).sorted().toArray();
    int ignored = 0;
    double sum = 0;
    while (ignored < sorted.length
        && (ignored < sorted.length - most || sum + sorted[ignored] < ignoredExcess)) {
      sum += sorted[ignored++];
    }
    double least = ignored < sorted.length ? sorted[ignored] : Double.POSITIVE_INFINITY;
    return bushes.stream().filter(bush -> bush.excess >= least).toList();
  }

  private static double excessOf(List<Bush> bushes) {
    return Math.max(0, bushes.stream().mapToDouble(bush -> bush.excess).sum());
  }
}

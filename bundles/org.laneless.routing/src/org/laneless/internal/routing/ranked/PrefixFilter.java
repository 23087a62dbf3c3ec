package org.laneless.internal.routing.ranked;

import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.routing.Path;

/** Tells how much a path with a given prefix must cost to differ enough from the chosen paths. */
final class PrefixFilter {
  /** Keeps rounding from ruling out a path that is just dissimilar enough. */
  private static final double MARGIN = 1e-9;

  private final Overlaps overlaps;
  private final List<Path> chosen = new ArrayList<>();
  private double maxSimilarity;

  PrefixFilter(Deviations.Source source) {
    overlaps = new Overlaps(source.network, source.tree);
  }

  void start(double minDissimilarity) {
    maxSimilarity = 1 - minDissimilarity + MARGIN;
    chosen.clear();
    overlaps.clear();
  }

  void add(Path path) {
    chosen.add(path);
    overlaps.add(path);
  }

  /** Brings the path's {@code leastUsefulCost} up to date, and returns it. */
  double assess(Candidate path) {
    if (path.filterVersion != chosen.size()) {
      path.filterVersion = chosen.size();
      double[] shared = overlaps.ofPrefix(path);
      for (int i = 0; i < shared.length; i++) {
        path.leastUsefulCost = Math.max(path.leastUsefulCost, leastCost(shared[i], i));
      }
    }
    return path.leastUsefulCost;
  }

  /** Whether the whole path is sure to be too similar to a chosen one. */
  boolean rejects(Candidate path) {
    if (chosen.isEmpty()) {
      return false;
    }
    double[] prefix = overlaps.ofPrefix(path);
    double[] rest = overlaps.ofTreePath(path.node);
    for (int i = 0; i < prefix.length; i++) {
      if (leastCost(prefix[i] + rest[i], i) > path.cost) {
        return true;
      }
    }
    return false;
  }

  /** Solves (shared / W + shared / W(q)) / 2 = maxSimilarity for W. */
  private double leastCost(double shared, int index) {
    double other = chosen.get(index).cost();
    double room = 2 * maxSimilarity * other - shared;
    return shared <= 0 ? 0 : room <= 0 ? Double.POSITIVE_INFINITY : shared * other / room;
  }
}

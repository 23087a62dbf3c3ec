package org.laneless.internal.routing;

import java.util.Arrays;
import java.util.List;

/**
 * The thesis's measure of how two paths differ (§2.3.1): D = 1 - (shared / W(p) + shared / W(q)) /
 * 2, where W is cost. It is exactly 0 for equal paths, 1 for disjoint ones, and symmetric.
 *
 * <p>Copies of a street are shared, as far as both paths spend on that street. A path that costs
 * nothing has no cost to share, so its term is the share of its streets, by count.
 */
public final class Dissimilarity {
  /** What a path spends on each street. Keep it to compare one path with many, in linear time. */
  public static final class Footprint {
    private final int[] streets;
    private final double[] costs;
    private final double total;

    private Footprint(int[] streets, double[] costs) {
      this.streets = streets;
      this.costs = costs;
      double sum = 0;
      for (double cost : costs) {
        sum += cost;
      }
      total = sum;
    }

    /** D between the two paths. */
    public double to(Footprint other) {
      double sharedCost = 0;
      int sharedStreets = 0;
      int theirs = 0;
      for (int mine = 0; mine < streets.length; mine++) {
        while (theirs < other.streets.length && other.streets[theirs] < streets[mine]) {
          theirs++;
        }
        if (theirs < other.streets.length && other.streets[theirs] == streets[mine]) {
          sharedCost += Math.min(costs[mine], other.costs[theirs]);
          sharedStreets++;
        }
      }
      if (streets.length == 0 && other.streets.length == 0) {
        return 0;
      }
      return 1 - (share(sharedCost, sharedStreets) + other.share(sharedCost, sharedStreets)) / 2;
    }

    /** Whether D is at least the bound to each of the others. */
    public boolean differsFromAll(List<Footprint> others, double minDissimilarity) {
      for (Footprint other : others) {
        if (to(other) < minDissimilarity) {
          return false;
        }
      }
      return true;
    }

    private double share(double sharedCost, int sharedStreets) {
      return total > 0 ? sharedCost / total : sharedStreets / Math.max(1.0, streets.length);
    }
  }

  private final RouteNetwork network;

  /** Holds no work arrays, so threads may share it. */
  public Dissimilarity(RouteNetwork network) {
    this.network = network;
  }

  public double between(Path first, Path second) {
    return footprint(first).to(footprint(second));
  }

  public Footprint footprint(Path path) {
    // A street in the high half and its link in the low, so that one sort groups the copies.
    long[] uses = new long[path.links().length];
    Arrays.setAll(uses, i -> (long) network.streets()[path.links()[i]] << 32 | path.links()[i]);
    Arrays.sort(uses);
    int[] streets = new int[uses.length];
    double[] costs = new double[uses.length];
    int count = 0;
    for (long use : uses) {
      int street = (int) (use >> 32);
      if (street >= 0) {
        if (count == 0 || streets[count - 1] != street) {
          streets[count++] = street;
        }
        costs[count - 1] += network.costs()[(int) use];
      }
    }
    return new Footprint(Arrays.copyOf(streets, count), Arrays.copyOf(costs, count));
  }
}

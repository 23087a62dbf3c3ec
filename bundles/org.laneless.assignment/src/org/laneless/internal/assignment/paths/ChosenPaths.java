package org.laneless.internal.assignment.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteNetwork;

/**
 * The paths of one set so far, marked on their streets so that one walk along another path compares
 * it with them all. It never finds two paths more dissimilar than {@link Dissimilarity} does.
 */
final class ChosenPaths {
  /** Covers sums that are taken in another order. */
  private static final double ROUNDING = 1 + 1e-12;

  private final int[] streets;
  private final double[] costs;
  private final double maxSimilarity;
  private final List<Path> paths = new ArrayList<>();

  /** For each 64 paths, and each street plus one, a bit for each path that uses the street. */
  private final List<long[]> users = new ArrayList<>();

  private final double[] shared = new double[Long.SIZE];

  ChosenPaths(RouteNetwork network, double minDissimilarity) {
    streets = network.streets();
    costs = network.costs();
    maxSimilarity = 1 - minDissimilarity;
  }

  int count() {
    return paths.size();
  }

  void add(Path path) {
    if (paths.size() == users.size() * Long.SIZE) {
      users.add(new long[streets.length + 1]);
    }
    long[] marks = users.get(paths.size() / Long.SIZE);
    long bit = 1L << paths.size() % Long.SIZE;
    for (int link : path.links()) {
      marks[streets[link] + 1] |= bit;
    }
    paths.add(path);
  }

  /** Whether the path with the links in this range is dissimilar enough to all. */
  boolean admits(int[] links, int from, int to, double cost) {
    for (int first = 0; first < paths.size() && maxSimilarity < 1; first += Long.SIZE) {
      int count = Math.min(Long.SIZE, paths.size() - first);
      Arrays.fill(shared, 0, count, 0);
      measure(users.get(first / Long.SIZE), links, from, to);
      for (int i = 0; i < count; i++) {
        double similarity =
            (share(shared[i], cost) + share(shared[i], paths.get(first + i).cost())) / 2;
        if (similarity * ROUNDING > maxSimilarity) {
          return false;
        }
      }
    }
    return true;
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 1;
  }

  /** Links in a row mostly have the same users, so each such stretch is credited as one. */
  private void measure(long[] marks, int[] links, int from, int to) {
    long current = 0;
    double stretch = 0;
    for (int i = from; i < to; i++) {
      long here = marks[streets[links[i]] + 1];
      if (here != current) {
        credit(current, stretch);
        current = here;
        stretch = 0;
      }
      stretch += costs[links[i]];
    }
    credit(current, stretch);
  }

  private void credit(long bits, double cost) {
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      shared[Long.numberOfTrailingZeros(rest)] += cost;
    }
  }

  /** Hands over the paths, cheapest first, and is ready for the next set. */
  List<Path> take() {
    for (int i = 0; i < paths.size(); i++) {
      long[] marks = users.get(i / Long.SIZE);
      for (int link : paths.get(i).links()) {
        marks[streets[link] + 1] = 0;
      }
    }
    List<Path> taken = new ArrayList<>(paths);
    taken.sort(Comparator.comparingDouble(Path::cost));
    paths.clear();
    return taken;
  }
}

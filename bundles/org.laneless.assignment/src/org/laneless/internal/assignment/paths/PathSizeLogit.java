package org.laneless.internal.assignment.paths;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.laneless.internal.assignment.Sum;
import org.laneless.internal.assignment.Workers;
import org.laneless.internal.graph.Progress;

/**
 * How one class shares its trips between paths: in proportion to size^weight × exp(-dispersion ×
 * cost). A path's size is the sum over its links of their share of its cost on an empty network,
 * each divided by the number of the set's paths that use the link (Ben-Akiva and Bierlaire).
 */
final class PathSizeLogit {
  final PathLoad load;
  private final double dispersion;

  /** For each path, the weight times the logarithm of its size. */
  private final double[] bonus;

  PathSizeLogit(PathLoad load, double dispersion, double[] bonus) {
    this.load = load;
    this.dispersion = dispersion;
    this.bonus = bonus;
  }

  /** The weighted logarithm of each path's size. */
  static double[] bonuses(
      PathLoading loading, PathLoad load, double weight, int threads, Progress progress) {
    double[] bonus = new double[load.flow.length];
    int[] originals = loading.problem.originals();
    double[] times = new double[originals.length];
    Arrays.setAll(times, link -> loading.problem.delays().time(link, 0));
    double[] costs = loading.linkCosts(load, times);
    try (Workers<int[]> workers =
        new Workers<>(threads, () -> new int[originals.length], progress)) {
      workers.forEach(
          weight == 0 ? 0 : load.pairs.size(),
          (users, index) -> {
            PathLoad.Pair pair = load.pairs.get(index);
            List<int[]> paths =
                IntStream.range(pair.first(), pair.end()).mapToObj(load.sets::links).toList();
            paths.forEach(links -> count(links, originals, users, 1));
            for (int i = 0; i < paths.size(); i++) {
              bonus[pair.first() + i] =
                  weight * Math.log(size(paths.get(i), originals, users, costs));
            }
            paths.forEach(links -> count(links, originals, users, -1));
          });
    }
    return bonus;
  }

  private static void count(int[] links, int[] originals, int[] users, int change) {
    for (int link : links) {
      users[originals[link]] += change;
    }
  }

  private static double size(int[] links, int[] originals, int[] users, double[] costs) {
    double own = 0;
    double whole = 0;
    for (int link : links) {
      own += costs[link] / users[originals[link]];
      whole += costs[link];
    }
    return own > 0 ? own / whole : 1;
  }

  /**
   * Shares out the trips at the paths' present costs, and returns the sum of their logsum costs.
   */
  double choose(double[] flows) {
    Sum logsums = new Sum();
    for (PathLoad.Pair pair : load.pairs) {
      logsums.add(pair.demand() * choose(pair, flows));
    }
    return logsums.value();
  }

  private double choose(PathLoad.Pair pair, double[] flows) {
    double best = Double.NEGATIVE_INFINITY;
    for (int path = pair.first(); path < pair.end(); path++) {
      flows[path] = bonus[path] - dispersion * load.cost[path];
      best = Math.max(best, flows[path]);
    }
    double total = 0;
    for (int path = pair.first(); path < pair.end(); path++) {
      flows[path] = Math.exp(flows[path] - best);
      total += flows[path];
    }
    double scale = pair.demand() / total;
    for (int path = pair.first(); path < pair.end(); path++) {
      flows[path] *= scale;
    }
    return -(best + Math.log(total)) / dispersion;
  }

  /** Replaces small rises in the paths' costs by the flow that each path would lose. */
  void respond(double[] rises) {
    int done = 0;
    for (PathLoad.Pair pair : load.pairs) {
      Arrays.fill(rises, done, pair.first(), 0);
      double mean = 0;
      for (int path = pair.first(); path < pair.end(); path++) {
        mean += load.flow[path] * rises[path];
      }
      mean /= pair.demand();
      for (int path = pair.first(); path < pair.end(); path++) {
        rises[path] = dispersion * load.flow[path] * (rises[path] - mean);
      }
      done = pair.end();
    }
    Arrays.fill(rises, done, rises.length, 0);
  }
}

package org.laneless.internal.routing.diverse;

import java.util.Arrays;
import java.util.List;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteNetwork;

/** A network's costs and other costs as one list, in which a closed link is closed in each. */
final class Objectives {
  /** Sums of the same costs in another order differ by less than this share. */
  private static final double ROUNDING = 1e-12;

  private final double[][] costs;
  private final List<TargetTree> trees;

  Objectives(RouteNetwork network) {
    double[] first = network.costs();
    costs = new double[1 + network.otherCosts().size()][];
    costs[0] = first;
    for (int i = 1; i < costs.length; i++) {
      double[] other = network.otherCosts().get(i - 1);
      costs[i] = new double[first.length];
      Arrays.setAll(costs[i], link -> Double.isInfinite(first[link]) ? first[link] : other[link]);
    }
    trees = Arrays.stream(costs).map(each -> new TargetTree(network.graph(), each)).toList();
  }

  int count() {
    return costs.length;
  }

  double cost(int objective, int link) {
    return costs[objective][link];
  }

  void aimAt(int to, Progress progress) {
    trees.forEach(tree -> tree.grow(to, progress));
  }

  /** The least cost from the node to the target aimed at. */
  double remaining(int objective, int node) {
    return trees.get(objective).costFrom(node);
  }

  /** The most that an objective costs on the paths from the node that are best in any one. */
  double worstOfBest(int objective, int node) {
    return trees.stream()
        .mapToDouble(tree -> Paths.sum(costs[objective], tree.linksFrom(node)))
        .max()
        .orElseThrow();
  }

  double[] of(Path path) {
    return Arrays.stream(costs).mapToDouble(each -> Paths.sum(each, path.links())).toArray();
  }

  /** Whether the first vector is no worse than the second in any objective, rounding aside. */
  static boolean covers(double[] first, double[] second) {
    for (int i = 0; i < first.length; i++) {
      if (first[i] > second[i] * (1 + ROUNDING)) {
        return false;
      }
    }
    return true;
  }
}

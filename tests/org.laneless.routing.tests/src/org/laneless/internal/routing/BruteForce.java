package org.laneless.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.laneless.internal.graph.Graph;

/** What the searches should find, worked out in the plainest way. */
final class BruteForce {
  private BruteForce() {}

  /** Every loopless path, cheapest first. */
  static List<Path> looplessPaths(RouteNetwork network, int from, int to) {
    List<Path> paths = new ArrayList<>();
    extend(network, new Path(new int[0], 0), from, to, new BitSet(), paths);
    paths.sort(Comparator.comparingDouble(Path::cost));
    return paths;
  }

  private static void extend(
      RouteNetwork network, Path path, int node, int to, BitSet passed, List<Path> paths) {
    Graph graph = network.graph();
    int count = path.links().length;
    if (node == to) {
      paths.add(path);
    } else if (count == 0 || !graph.isTerminal(node)) {
      passed.set(node);
      for (int link = 0; link < graph.linkCount(); link++) {
        double cost = path.cost() + network.costs()[link];
        if (graph.tail(link) == node && !passed.get(graph.head(link)) && Double.isFinite(cost)) {
          int[] links = Arrays.copyOf(path.links(), count + 1);
          links[count] = link;
          extend(network, new Path(links, cost), graph.head(link), to, passed, paths);
        }
      }
      passed.clear(node);
    }
  }

  /** The costs of the k cheapest paths with loops allowed, by iterating Bellman's equation. */
  static double[] walkCosts(RouteNetwork network, int from, int to, int k) {
    double[][] best = new double[network.graph().nodeCount()][0];
    double[][] before;
    do {
      before = best.clone();
      for (int node = 0; node < best.length; node++) {
        boolean stuck = network.graph().isTerminal(node);
        best[node] = bestFrom(network, node, to, best, stuck ? node == to ? 1 : 0 : k);
      }
    } while (!Arrays.deepEquals(best, before));
    return bestFrom(network, from, to, best, k);
  }

  private static double[] bestFrom(RouteNetwork network, int node, int to, double[][] best, int k) {
    DoubleStream.Builder costs = DoubleStream.builder();
    if (node == to) {
      costs.add(0);
    }
    for (int link = 0; link < network.costs().length; link++) {
      if (network.graph().tail(link) == node) {
        for (double rest : best[network.graph().head(link)]) {
          costs.add(network.costs()[link] + rest);
        }
      }
    }
    return costs.build().filter(Double::isFinite).sorted().limit(k).toArray();
  }
}

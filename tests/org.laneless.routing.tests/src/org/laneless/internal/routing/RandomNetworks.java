package org.laneless.internal.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.laneless.internal.graph.Graph;

/** Small seeded networks with everything that trips a search up. */
final class RandomNetworks {
  private RandomNetworks() {}

  /**
   * Has parallel links, loops, closed links, terminal nodes, copies of streets and misleading
   * coordinates. Even seeds give whole costs, with ties and zeros; odd seeds give no ties.
   */
  static RouteNetwork of(int seed) {
    Random random = new Random(seed * 7919L);
    int nodes = 1 + random.nextInt(9);
    int links = random.nextInt(4 * nodes);
    boolean[] terminal = new boolean[nodes];
    random.ints(nodes / 4, 0, nodes).forEach(node -> terminal[node] = true);
    Graph graph =
        new Graph(
            nodes,
            random.ints(links, 0, nodes).toArray(),
            random.ints(links, 0, nodes).toArray(),
            terminal);
    double[] costs = new double[links];
    int[] streets = new int[links];
    for (int link = 0; link < links; link++) {
      costs[link] = seed % 2 == 0 ? random.nextInt(4) : 0.1 + 5 * random.nextDouble();
      streets[link] = costs[link] == 0 && random.nextBoolean() ? -1 : link;
      if (random.nextInt(12) == 0) {
        costs[link] = Double.POSITIVE_INFINITY;
        streets[link] = link;
      } else if (seed % 4 == 0 && link > 0 && random.nextInt(5) == 0) {
        costs[link] = costs[link - 1];
        streets[link] = streets[link - 1];
      }
    }
    double[] other = random.ints(links, 0, 6).asDoubleStream().toArray();
    double[] x = random.doubles(nodes, 0, 100).toArray();
    if (seed % 5 == 0) {
      x[0] = Double.NaN;
    }
    return new RouteNetwork(
        graph, costs, List.of(other), streets, x, random.doubles(nodes, 0, 100).toArray());
  }

  /** A square of two-way streets, numbered row by row, with a cost drawn for each direction. */
  static RouteNetwork grid(int side, DoubleSupplier cost) {
    List<int[]> ends = new ArrayList<>();
    for (int node = 0; node < side * side; node++) {
      if (node % side > 0) {
        ends.addAll(List.of(new int[] {node, node - 1}, new int[] {node - 1, node}));
      }
      if (node >= side) {
        ends.addAll(List.of(new int[] {node, node - side}, new int[] {node - side, node}));
      }
    }
    Graph graph =
        new Graph(
            side * side,
            ends.stream().mapToInt(link -> link[0]).toArray(),
            ends.stream().mapToInt(link -> link[1]).toArray(),
            new boolean[side * side]);
    return RouteNetwork.of(graph, DoubleStream.generate(cost).limit(ends.size()).toArray());
  }
}

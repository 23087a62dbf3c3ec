package org.laneless.internal.routing.diverse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Algorithms;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** A small network and a pair of nodes, with every loopless path between them by brute force. */
record Sample(String name, RouteNetwork network, int from, int to) {
  /** Has parallel links, loops, zero costs, ties, closed links, terminals, copies and turns. */
  static Sample random(int seed, int objectives) {
    Random random = new Random(seed);
    int nodes = 2 + random.nextInt(8);
    int links = nodes * (2 + random.nextInt(4));
    boolean[] terminal = new boolean[nodes];
    terminal[random.nextInt(nodes)] = random.nextBoolean();
    Graph graph =
        new Graph(
            nodes,
            random.ints(links, 0, nodes).toArray(),
            random.ints(links, 0, nodes).toArray(),
            terminal);
    int range = seed % 2 == 0 ? 4 : 30;
    List<double[]> all = new ArrayList<>();
    while (all.size() < objectives) {
      all.add(random.ints(links, 0, range).asDoubleStream().toArray());
    }
    double[] costs = all.remove(0);
    int[] streets = IntStream.range(0, links).toArray();
    for (int link = 1; link < links; link++) {
      int kind = random.nextInt(15);
      if (kind == 0) {
        costs[link] = Double.POSITIVE_INFINITY;
      } else if (kind == 1) {
        costs[link] = costs[link - 1];
        streets[link] = streets[link - 1];
      } else if (kind == 2) {
        costs[link] = 0;
        streets[link] = -1;
      }
    }
    double[] x = random.doubles(nodes).toArray();
    RouteNetwork network = new RouteNetwork(graph, costs, all, streets, x, x);
    return new Sample("seed " + seed, network, random.nextInt(nodes), random.nextInt(nodes));
  }

  /** From node 0 to node 1. Each row is a link's tail, its head and its costs. */
  static Sample of(double[]... rows) {
    int[] tails = Arrays.stream(rows).mapToInt(row -> (int) row[0]).toArray();
    int[] heads = Arrays.stream(rows).mapToInt(row -> (int) row[1]).toArray();
    List<double[]> all = new ArrayList<>();
    for (int column : IntStream.range(2, rows[0].length).toArray()) {
      all.add(Arrays.stream(rows).mapToDouble(row -> row[column]).toArray());
    }
    int nodes = 1 + Arrays.stream(heads).max().orElseThrow();
    RouteNetwork plain =
        RouteNetwork.of(new Graph(nodes, tails, heads, new boolean[nodes]), all.remove(0));
    return new Sample(
        "worked case",
        new RouteNetwork(plain.graph(), plain.costs(), all, plain.streets(), plain.x(), plain.y()),
        0,
        1);
  }

  static double[] link(double... row) {
    return row;
  }

  static List<Integer> links(Path path) {
    return Arrays.stream(path.links()).boxed().toList();
  }

  PathFinder finder(String id) {
    return Algorithms.named(id).orElseThrow().prepare().apply(network);
  }

  PathSet find(String id, RouteOptions options) {
    return finder(id).find(from, to, options, Progress.NONE);
  }

  List<Path> allPaths() {
    List<Path> found = new ArrayList<>();
    walk(from, 0, new int[0], 0, found);
    found.sort(Comparator.comparingDouble(Path::cost));
    return found;
  }

  private void walk(int node, int passed, int[] links, double cost, List<Path> found) {
    Graph graph = network.graph();
    if (Double.isInfinite(cost) || (passed & 1 << node) != 0) {
      return;
    } else if (node == to) {
      found.add(new Path(links, cost));
    } else if (node == from || !graph.isTerminal(node)) {
      for (int link = 0; link < graph.linkCount(); link++) {
        if (graph.tail(link) == node) {
          int[] longer = IntStream.concat(Arrays.stream(links), IntStream.of(link)).toArray();
          walk(graph.head(link), passed | 1 << node, longer, cost + network.costs()[link], found);
        }
      }
    }
  }

  /** The paths must be distinct, among the given ones at the same cost, and cheapest first. */
  void assertAmong(List<Path> all, List<Path> paths) {
    Map<List<Integer>, Double> costs = new HashMap<>();
    all.forEach(path -> costs.put(links(path), path.cost()));
    double last = 0;
    for (Path path : paths) {
      assertEquals(costs.remove(links(path)), Double.valueOf(path.cost()), name);
      assertTrue(path.cost() >= last, name);
      last = path.cost();
    }
    assertEquals(all.isEmpty(), paths.isEmpty(), name);
  }
}

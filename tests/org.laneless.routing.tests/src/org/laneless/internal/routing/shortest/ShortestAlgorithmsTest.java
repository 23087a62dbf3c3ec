package org.laneless.internal.routing.shortest;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Algorithm;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** Against Floyd and Warshall's algorithm, on networks large enough to be dissected many times. */
class ShortestAlgorithmsTest {
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  private final Random random = new Random(4);

  @Test
  void everyAlgorithmAndBothTreesAreExact() {
    for (int trial = 0; trial < 120; trial++) {
      RouteNetwork network = town(2 + random.nextInt(9), trial);
      double[][] expected = allPairs(network);
      for (Algorithm algorithm : ShortestPaths.ALL) {
        assertExact(network, algorithm.prepare().apply(network), expected);
      }
      int root = random.nextInt(expected.length);
      assertArrayEquals(expected[root], TravelTimes.from(network, root), 1e-9);
      assertArrayEquals(
          Arrays.stream(expected).mapToDouble(row -> row[root]).toArray(),
          TravelTimes.to(network, root),
          1e-9);
    }
  }

  @Test
  void theFirstNodeSettledFromBothSidesIsNotTakenForTheBest() {
    Graph graph = new Graph(3, new int[] {0, 1, 0}, new int[] {1, 2, 2}, new boolean[3]);
    PathFinder finder = new BidirectionalDijkstra(RouteNetwork.of(graph, new double[] {3, 3, 5}));
    assertArrayEquals(new int[] {2}, find(finder, 0, 2).paths().get(0).links());
  }

  @Test
  void freeConnectorsDoNotBlindAStar() {
    // A two-way street of nodes 0 to 8, and zone 9 with a free connector from node 8.
    int[] tails = IntStream.range(0, 17).map(i -> i < 9 ? i : i - 8).toArray();
    int[] heads = IntStream.range(0, 17).map(i -> i < 9 ? i + 1 : i - 9).toArray();
    double[] costs = IntStream.range(0, 17).mapToDouble(i -> i == 8 ? 0 : 1).toArray();
    boolean[] terminal = new boolean[10];
    terminal[9] = true;
    double[] x = IntStream.range(0, 10).asDoubleStream().toArray();
    RouteNetwork network = network(new Graph(10, tails, heads, terminal), costs, x, new double[10]);
    PathSet found = find(new AStar(network), 4, 9);
    assertEquals(4, found.paths().get(0).cost());
    assertEquals(6, found.visited());
  }

  @Test
  void oneHierarchyServesAnyCostsOfItsGraphAndNoOtherGraph() {
    RouteNetwork first = town(10, 0);
    Hierarchy hierarchy = Hierarchy.of(first, Progress.NONE);
    PathFinder before = hierarchy.customise(first);
    double[] costs = random.doubles(first.costs().length).map(c -> c < 0.1 ? CLOSED : c).toArray();
    RouteNetwork second = RouteNetwork.of(first.graph(), costs);
    assertSame(hierarchy, Hierarchy.of(second, Progress.NONE));
    assertExact(second, hierarchy.customise(second), allPairs(second));
    assertExact(first, before, allPairs(first));
    assertThrows(IllegalArgumentException.class, () -> hierarchy.customise(town(10, 0)));
  }

  @Test
  void aCancelledBuildLeavesNothingBehind() {
    RouteNetwork network = town(10, 0);
    Progress cancelsHalfway =
        new Progress() {
          private double done;

          @Override
          public void report(String message, double fraction) {
            done = fraction;
          }

          @Override
          public boolean isCancelled() {
            return done > 0;
          }
        };
    assertThrows(CancellationException.class, () -> Hierarchy.of(network, cancelsHalfway));
    assertExact(
        network, Hierarchy.of(network, Progress.NONE).customise(network), allPairs(network));
  }

  @Test
  void aGridIsDissectedWellWithoutPositions() {
    int side = 40;
    int[] tails = IntStream.range(0, 2 * side * side).map(link -> link / 2).toArray();
    int[] heads = new int[tails.length];
    for (int node = 0; node < side * side; node++) {
      heads[2 * node] = node % side + 1 < side ? node + 1 : node;
      heads[2 * node + 1] = node + side < side * side ? node + side : node;
    }
    Graph grid = new Graph(side * side, tails, heads, new boolean[side * side]);
    int[] parent =
        Hierarchy.of(RouteNetwork.of(grid, new double[tails.length]), Progress.NONE).parent;
    for (int node = 0; node < parent.length; node++) {
      // Halving by straight cuts gives side * (1 + 1/2 + 1/2 + 1/4 + 1/4 + ...) ancestors.
      long ancestors = IntStream.iterate(node, at -> at >= 0, at -> parent[at]).count();
      assertTrue(ancestors <= 3 * side, ancestors + " ancestors");
    }
  }

  private void assertExact(RouteNetwork network, PathFinder finder, double[][] expected) {
    Graph graph = network.graph();
    for (int pair = 0; pair < 300; pair++) {
      int from = random.nextInt(expected.length);
      int to = random.nextInt(expected.length);
      List<Path> paths = find(finder, from, to).paths();
      assertEquals(expected[from][to] < CLOSED ? 1 : 0, paths.size());
      for (Path path : paths) {
        Set<Integer> seen = new HashSet<>(Set.of(from));
        int at = from;
        double cost = 0;
        for (int link : path.links()) {
          assertEquals(at, graph.tail(link));
          assertTrue(at == from || !graph.isTerminal(at));
          at = graph.head(link);
          assertTrue(seen.add(at), "a loop");
          cost += network.costs()[link];
        }
        assertEquals(to, at);
        assertEquals(expected[from][to], cost, 1e-9);
        assertEquals(cost, path.cost());
      }
    }
  }

  private static PathSet find(PathFinder finder, int from, int to) {
    return finder.find(from, to, RouteOptions.DEFAULT, Progress.NONE);
  }

  /** Random links between near points of a grid. The variant picks the costs and the positions. */
  private RouteNetwork town(int side, int variant) {
    int nodeCount = side * side;
    boolean[] terminal = new boolean[nodeCount];
    double[] x = new double[nodeCount];
    double[] y = new double[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      terminal[node] = random.nextInt(8) == 0;
      x[node] = node % side;
      y[node] = node / side;
    }
    int[] tails = random.ints(6L * nodeCount, 0, nodeCount).toArray();
    int[] heads = new int[tails.length];
    double[] costs = new double[tails.length];
    for (int link = 0; link < tails.length; link++) {
      int step = random.nextInt(3) - 1 + side * (random.nextInt(3) - 1);
      heads[link] = Math.floorMod(tails[link] + step, nodeCount);
      double length = Math.hypot(x[tails[link]] - x[heads[link]], y[tails[link]] - y[heads[link]]);
      boolean connector = terminal[tails[link]] || terminal[heads[link]];
      // Tenths tie on paper, but not once they are rounded.
      double tenths = random.nextInt(4) / 10.0;
      double cost = variant % 3 == 0 || connector ? tenths : length * (1 + tenths);
      costs[link] = random.nextInt(12) == 0 ? CLOSED : cost;
    }
    switch (variant % 5) {
      case 1 -> x[random.nextInt(nodeCount)] = Double.NaN;
      case 2 -> Arrays.setAll(x, node -> 1000 * random.nextDouble());
      case 3 -> Arrays.setAll(y, node -> terminal[node] ? Double.NaN : y[node]);
      default -> {}
    }
    return network(new Graph(nodeCount, tails, heads, terminal), costs, x, y);
  }

  private static RouteNetwork network(Graph graph, double[] costs, double[] x, double[] y) {
    return new RouteNetwork(
        graph, costs, List.of(), IntStream.range(0, costs.length).toArray(), x, y);
  }

  private static double[][] allPairs(RouteNetwork network) {
    Graph graph = network.graph();
    double[][] costs = new double[graph.nodeCount()][graph.nodeCount()];
    for (int node = 0; node < costs.length; node++) {
      Arrays.fill(costs[node], CLOSED);
      costs[node][node] = 0;
    }
    for (int link = 0; link < graph.linkCount(); link++) {
      double[] row = costs[graph.tail(link)];
      row[graph.head(link)] = Math.min(row[graph.head(link)], network.costs()[link]);
    }
    for (int via = 0; via < costs.length; via++) {
      for (int from = 0; from < costs.length && !graph.isTerminal(via); from++) {
        for (int to = 0; to < costs.length; to++) {
          costs[from][to] = Math.min(costs[from][to], costs[from][via] + costs[via][to]);
        }
      }
    }
    return costs;
  }
}

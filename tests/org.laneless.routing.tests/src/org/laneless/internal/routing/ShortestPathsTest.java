package org.laneless.internal.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.laneless.internal.graph.Graph;

/** Each search against Bellman-Ford, on graphs with loops, ties, closed links and terminals. */
class ShortestPathsTest {
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  private final Random random = new Random(2);

  @Test
  void dijkstraFindsTheCheapestPathOrNone() {
    for (int trial = 0; trial < 100; trial++) {
      Graph graph = randomGraph();
      double[] costs = randomCosts(graph);
      Dijkstra dijkstra = new Dijkstra(graph, costs);
      for (int from = 0; from < graph.nodeCount(); from++) {
        double[] expected = bellmanFord(graph, costs, from);
        for (int to = 0; to < graph.nodeCount(); to++) {
          Optional<Path> path = dijkstra.find(from, to);
          assertEquals(expected[to] < CLOSED, path.isPresent());
          if (path.isPresent()) {
            assertEquals(expected[to], path.get().cost());
            assertEquals(expected[to], walk(graph, costs, from, to, path.get().links()));
          }
        }
      }
    }
  }

  @Test
  void aTreeIsExactHoweverStaleItsOrder() {
    for (int trial = 0; trial < 300; trial++) {
      Graph graph = randomGraph();
      ShortestPathTree tree = new ShortestPathTree(graph);
      int from = random.nextInt(graph.nodeCount());
      int[] order = new int[0];
      for (int change = 0; change < 5; change++) {
        double[] costs = randomCosts(graph);
        tree.grow(random.nextInt(graph.nodeCount()), costs, new int[0]);
        order = tree.grow(from, costs, order);
        double[] expected = bellmanFord(graph, costs, from);
        for (int to = 0; to < expected.length; to++) {
          assertEquals(expected[to], tree.costTo(to));
          if (expected[to] < CLOSED) {
            assertEquals(
                expected[to], walk(graph, costs, from, to, linksTo(graph, tree, from, to)));
          }
        }
      }
    }
  }

  @Test
  void dijkstraStopsAtTheTarget() {
    Graph line = new Graph(4, new int[] {0, 1, 2}, new int[] {1, 2, 3}, new boolean[4]);
    Dijkstra dijkstra = new Dijkstra(line, new double[] {1, 1, 1});
    dijkstra.find(0, 3);
    assertEquals(4, dijkstra.visited());
    dijkstra.find(0, 1);
    assertEquals(2, dijkstra.visited());
  }

  @Test
  void dijkstraRefusesNegativeAndUndefinedCosts() {
    Graph graph = new Graph(2, new int[] {0}, new int[] {1}, new boolean[2]);
    assertThrows(IllegalArgumentException.class, () -> new Dijkstra(graph, new double[] {-1}));
    assertThrows(
        IllegalArgumentException.class, () -> new Dijkstra(graph, new double[] {Double.NaN}));
  }

  private Graph randomGraph() {
    int nodes = 1 + random.nextInt(40);
    int links = random.nextInt(5 * nodes);
    boolean[] terminal = new boolean[nodes];
    random.ints(nodes / 5, 0, nodes).forEach(node -> terminal[node] = true);
    return new Graph(
        nodes,
        random.ints(links, 0, nodes).toArray(),
        random.ints(links, 0, nodes).toArray(),
        terminal);
  }

  private double[] randomCosts(Graph graph) {
    return random
        .ints(graph.linkCount(), -1, 9)
        .mapToDouble(tenths -> tenths < 0 ? CLOSED : tenths / 10.0)
        .toArray();
  }

  private static int[] linksTo(Graph graph, ShortestPathTree tree, int from, int to) {
    int[] links = new int[graph.nodeCount()];
    int first = links.length;
    for (int node = to; node != from; node = graph.tail(tree.linkTo(node))) {
      links[--first] = tree.linkTo(node);
    }
    return Arrays.copyOfRange(links, first, links.length);
  }

  /** Checks that the links make a legal route, and returns its cost. */
  private static double walk(Graph graph, double[] costs, int from, int to, int[] links) {
    int node = from;
    double cost = 0;
    for (int link : links) {
      assertEquals(node, graph.tail(link));
      assertTrue(node == from || !graph.isTerminal(node));
      node = graph.head(link);
      cost += costs[link];
    }
    assertEquals(to, node);
    return cost;
  }

  private static double[] bellmanFord(Graph graph, double[] costs, int from) {
    double[] best = new double[graph.nodeCount()];
    Arrays.fill(best, CLOSED);
    best[from] = 0;
    for (int round = 0; round < best.length; round++) {
      for (int link = 0; link < costs.length; link++) {
        int tail = graph.tail(link);
        if (tail == from || !graph.isTerminal(tail)) {
          best[graph.head(link)] = Math.min(best[graph.head(link)], best[tail] + costs[link]);
        }
      }
    }
    return best;
  }
}

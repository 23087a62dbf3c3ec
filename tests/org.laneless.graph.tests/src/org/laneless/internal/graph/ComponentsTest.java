package org.laneless.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComponentsTest {
  @Test
  void agreesWithTheTransitiveClosureOnRandomGraphs() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int nodes = 1 + random.nextInt(20);
      int links = random.nextInt(4 * nodes);
      boolean[] terminal = flags(random, nodes, 0.15);
      boolean[] open = flags(random, links, 0.85);
      Graph graph =
          new Graph(
              nodes,
              random.ints(links, 0, nodes).toArray(),
              random.ints(links, 0, nodes).toArray(),
              terminal);
      boolean[][] reaches = closure(graph, open);
      Components components = Components.strong(graph, open);
      for (int a = 0; a < nodes; a++) {
        int size = 0;
        for (int b = 0; b < nodes; b++) {
          boolean together = a == b || (reaches[a][b] && reaches[b][a]);
          assertEquals(together, components.of(a) == components.of(b));
          size += together ? 1 : 0;
        }
        assertEquals(size, components.size(components.of(a)));
        assertTrue(size <= components.size(components.largest()));
      }
      assertEquals(
          IntStream.range(0, nodes).map(components::of).distinct().count(), components.count());
    }
  }

  @Test
  void handlesARingOfAMillionNodes() {
    int nodes = 1_000_000;
    int[] tails = IntStream.range(0, nodes).toArray();
    int[] heads = IntStream.range(0, nodes).map(node -> (node + 1) % nodes).toArray();
    boolean[] open = new boolean[nodes];
    Arrays.fill(open, true);
    assertEquals(
        1, Components.strong(new Graph(nodes, tails, heads, new boolean[nodes]), open).count());
  }

  @Test
  void anEmptyGraphHasNoLargestComponent() {
    Graph empty = new Graph(0, new int[0], new int[0], new boolean[0]);
    assertEquals(-1, Components.strong(empty, new boolean[0]).largest());
  }

  private static boolean[] flags(Random random, int count, double share) {
    boolean[] flags = new boolean[count];
    for (int i = 0; i < count; i++) {
      flags[i] = random.nextDouble() < share;
    }
    return flags;
  }

  private static boolean[][] closure(Graph graph, boolean[] open) {
    int nodes = graph.nodeCount();
    boolean[][] reaches = new boolean[nodes][nodes];
    for (int link = 0; link < open.length; link++) {
      int tail = graph.tail(link);
      int head = graph.head(link);
      reaches[tail][head] |= open[link] && !graph.isTerminal(tail) && !graph.isTerminal(head);
    }
    for (int via = 0; via < nodes; via++) {
      for (int a = 0; a < nodes; a++) {
        for (int b = 0; b < nodes; b++) {
          reaches[a][b] |= reaches[a][via] && reaches[via][b];
        }
      }
    }
    return reaches;
  }
}

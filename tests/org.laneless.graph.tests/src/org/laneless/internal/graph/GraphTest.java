package org.laneless.internal.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphTest {
  @Test
  void starsHoldParallelLinksAndLoopsUnderTheCallersNumbers() {
    Graph graph = new Graph(3, new int[] {1, 0, 1, 0}, new int[] {1, 1, 0, 1}, new boolean[3]);
    assertArrayEquals(new int[] {0, 2, 4, 4}, IntStream.range(0, 4).map(graph::firstOut).toArray());
    assertArrayEquals(new int[] {1, 3, 0, 2}, IntStream.range(0, 4).map(graph::outLink).toArray());
    assertArrayEquals(new int[] {0, 1, 4, 4}, IntStream.range(0, 4).map(graph::firstIn).toArray());
    assertArrayEquals(new int[] {2, 0, 1, 3}, IntStream.range(0, 4).map(graph::inLink).toArray());
  }

  @Test
  void laterChangesToTheArraysDoNotReachIt() {
    int[] ends = {0};
    boolean[] terminal = {true, false};
    Graph graph = new Graph(2, ends, ends, terminal);
    ends[0] = 1;
    terminal[0] = false;
    assertEquals(0, graph.tail(0));
    assertEquals(0, graph.head(0));
    assertTrue(graph.isTerminal(0));
  }

  @Test
  void refusesLinksToNodesThatDoNotExist() {
    assertThrows(
        IllegalArgumentException.class,
        () -> new Graph(1, new int[] {0}, new int[] {1}, new boolean[1]));
  }
}

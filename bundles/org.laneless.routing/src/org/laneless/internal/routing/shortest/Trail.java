package org.laneless.internal.routing.shortest;

import java.util.Arrays;
import org.laneless.internal.graph.Graph;

/**
 * Collects a path link by link, and drops any loop. Shortcuts are costed apart from each other, so
 * two of them can share a node where going round is free.
 */
final class Trail {
  private final Graph graph;
  private final int[] links;

  /** Where in {@link #links} a node is left, if the link there still starts at that node. */
  private final int[] leftAt;

  private int size;

  Trail(Graph graph) {
    this.graph = graph;
    links = new int[graph.nodeCount()];
    leftAt = new int[graph.nodeCount()];
  }

  void add(int link) {
    leftAt[graph.tail(link)] = size;
    links[size++] = link;
    int head = graph.head(link);
    if (leftAt[head] < size && graph.tail(links[leftAt[head]]) == head) {
      size = leftAt[head];
    }
  }

  /** Returns the links, and starts afresh. */
  int[] take() {
    int[] path = Arrays.copyOf(links, size);
    size = 0;
    return path;
  }
}

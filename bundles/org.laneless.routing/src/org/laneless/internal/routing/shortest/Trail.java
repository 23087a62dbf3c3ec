package org.laneless.internal.routing.shortest;

import java.util.Arrays;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteNetwork;

/**
 * Collects a path link by link, and drops any loop. Pieces that were found apart can share a node
 * where going round is free.
 */
final class Trail {
  private final Graph graph;
  private final double[] linkCosts;
  private final int[] links;

  /** Where in {@link #links} a node is left, if the link there still starts at that node. */
  private final int[] leftAt;

  private int size;

  Trail(RouteNetwork network) {
    graph = network.graph();
    linkCosts = network.costs();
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

  /**
   * Returns the path, and starts afresh. Costs add in order of travel, to round as Dijkstra's do.
   */
  Path take() {
    double cost = 0;
    for (int i = 0; i < size; i++) {
      cost += linkCosts[links[i]];
    }
    Path path = new Path(Arrays.copyOf(links, size), cost);
    size = 0;
    return path;
  }
}

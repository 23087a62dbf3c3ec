package org.laneless.internal.routing.ranked;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.NodeHeap;
import org.laneless.internal.routing.RouteNetwork;

/** Finds the cheapest way on from a root path that does not touch that root again. */
final class SpurSearch {
  /** What is known about the way from a node to the target. */
  interface Guide {
    /** A consistent lower bound on its cost. */
    double estimate(int node);

    /** Whether it is known in full, so that the search can stop at the node. */
    boolean finishes(int node);
  }

  private final Graph graph;
  private final double[] costs;
  private final NodeHeap heap;
  private final double[] costTo;
  private final int[] linkTo;
  private final int[] touched;
  private int touchedCount;
  private int start;
  private double level;

  SpurSearch(RouteNetwork network) {
    graph = network.graph();
    costs = network.costs();
    heap = new NodeHeap(graph.nodeCount());
    costTo = new double[graph.nodeCount()];
    Arrays.fill(costTo, Double.POSITIVE_INFINITY);
    linkTo = new int[graph.nodeCount()];
    touched = new int[graph.nodeCount()];
  }

  /** Prepares a search from the end of a root, which is the first {@code count} of the links. */
  void startAfter(int from, int[] links, int count) {
    heap.clear();
    while (touchedCount > 0) {
      costTo[touched[--touchedCount]] = Double.POSITIVE_INFINITY;
    }
    start = from;
    double cost = 0;
    for (int i = 0; i < count; i++) {
      touched[touchedCount++] = start;
      costTo[start] = Double.NEGATIVE_INFINITY;
      cost += costs[links[i]];
      start = graph.head(links[i]);
    }
    touched[touchedCount++] = start;
    costTo[start] = cost;
    heap.add(start, cost);
  }

  boolean isOnRoot(int node) {
    return costTo[node] == Double.NEGATIVE_INFINITY;
  }

  /** Returns the node at which the guide takes over, or -1 if no path is within the cost. */
  int search(int to, Guide guide, IntPredicate barredAtStart, double maxCost) {
    while (!heap.isEmpty()) {
      int node = heap.removeMin();
      level = costTo[node] + guide.estimate(node);
      if (guide.finishes(node)) {
        return node;
      }
      if (level > maxCost) {
        return -1;
      }
      double base = costTo[node];
      // Rounding may make the guide slightly inconsistent, but must not reopen a node.
      costTo[node] = -Double.MAX_VALUE;
      for (int out = graph.firstOut(node); out < graph.firstOut(node + 1); out++) {
        int link = graph.outLink(out);
        int head = graph.head(link);
        double cost = base + costs[link];
        if (cost < costTo[head]
            && (head == to || !graph.isTerminal(head))
            && (node != start || !barredAtStart.test(link))) {
          reach(head, link, cost, cost + guide.estimate(head));
        }
      }
    }
    level = Double.POSITIVE_INFINITY;
    return -1;
  }

  private void reach(int node, int link, double cost, double key) {
    if (key == Double.POSITIVE_INFINITY) {
      return;
    }
    if (costTo[node] == Double.POSITIVE_INFINITY) {
      touched[touchedCount++] = node;
      heap.add(node, key);
    } else {
      heap.lower(node, key);
    }
    costTo[node] = cost;
    linkTo[node] = link;
  }

  /** The least that a whole path with this root can cost, as far as the search went. */
  double level() {
    return level;
  }

  /** The root's links, then those found to the node, then room for some more. */
  int[] linksTo(int end, int[] root, int rootCount, int room) {
    int count = rootCount;
    for (int node = end; node != start; node = graph.tail(linkTo[node])) {
      count++;
    }
    int[] links = new int[count + room];
    System.arraycopy(root, 0, links, 0, rootCount);
    for (int node = end; node != start; node = graph.tail(linkTo[node])) {
      links[--count] = linkTo[node];
    }
    return links;
  }
}

package org.laneless.internal.routing.diverse;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.NodeHeap;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteNetwork;

/** A* on costs that change between searches. With bounds of zero it is Dijkstra's algorithm. */
final class GuidedSearch {
  private final RouteNetwork network;
  private final Graph graph;
  private final NodeHeap heap;
  private final double[] costTo;
  private final int[] linkTo;
  private final boolean[] settled;

  GuidedSearch(RouteNetwork network) {
    this.network = network;
    graph = network.graph();
    heap = new NodeHeap(graph.nodeCount());
    costTo = new double[graph.nodeCount()];
    linkTo = new int[graph.nodeCount()];
    settled = new boolean[graph.nodeCount()];
  }

  /**
   * The cheapest path by the given costs, carrying its cost in the network.
   *
   * @param bounds a consistent lower bound on each node's cost to the target
   */
  Optional<Path> find(int from, int to, IntToDoubleFunction costs, IntToDoubleFunction bounds) {
    heap.clear();
    Arrays.fill(costTo, Double.POSITIVE_INFINITY);
    Arrays.fill(settled, false);
    costTo[from] = 0;
    heap.add(from, 0);
    while (!heap.isEmpty()) {
      int node = heap.removeMin();
      if (node == to) {
        return Optional.of(Paths.of(network, Paths.treeLinks(graph, from, to, at -> linkTo[at])));
      }
      settled[node] = true;
      if (node == from || !graph.isTerminal(node)) {
        scan(node, costs, bounds);
      }
    }
    return Optional.empty();
  }

  private void scan(int node, IntToDoubleFunction costs, IntToDoubleFunction bounds) {
    for (int out = graph.firstOut(node); out < graph.firstOut(node + 1); out++) {
      int link = graph.outLink(out);
      int head = graph.head(link);
      if (settled[head]) {
        continue;
      }
      double cost = costTo[node] + costs.applyAsDouble(link);
      double key = cost + bounds.applyAsDouble(head);
      if (cost < costTo[head] && key < Double.POSITIVE_INFINITY) {
        if (costTo[head] == Double.POSITIVE_INFINITY) {
          heap.add(head, key);
        } else {
          heap.lower(head, key);
        }
        costTo[head] = cost;
        linkTo[head] = link;
      }
    }
  }
}

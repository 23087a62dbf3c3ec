package org.laneless.internal.assignment.paths;

import java.util.Arrays;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.NodeHeap;
import org.laneless.internal.routing.RouteNetwork;

/**
 * The cheapest paths from a zone to all nodes, or from all nodes to a zone.
 *
 * @param cost for each node, between it and the root; infinite if there is no path
 * @param link for each node, the link at that end of its path; -1 if there is none
 * @param parent for each node, the other end of that link, or -1
 */
record ZoneTree(int root, double[] cost, int[] link, int[] parent) {
  static ZoneTree from(RouteNetwork network, int origin) {
    return grow(network, origin, true);
  }

  static ZoneTree to(RouteNetwork network, int destination) {
    return grow(network, destination, false);
  }

  static ZoneTree blank(Graph graph, int root) {
    int nodes = graph.nodeCount();
    return new ZoneTree(root, new double[nodes], new int[nodes], new int[nodes]);
  }

  /** The same tree in the other's arrays. */
  ZoneTree copyInto(ZoneTree other) {
    System.arraycopy(cost, 0, other.cost, 0, cost.length);
    System.arraycopy(link, 0, other.link, 0, link.length);
    System.arraycopy(parent, 0, other.parent, 0, parent.length);
    return new ZoneTree(root, other.cost, other.link, other.parent);
  }

  private static ZoneTree grow(RouteNetwork network, int root, boolean outward) {
    Graph graph = network.graph();
    ZoneTree tree = blank(graph, root);
    Arrays.fill(tree.cost, Double.POSITIVE_INFINITY);
    Arrays.fill(tree.link, -1);
    Arrays.fill(tree.parent, -1);
    tree.cost[root] = 0;
    NodeHeap heap = new NodeHeap(graph.nodeCount());
    heap.add(root, 0);
    while (!heap.isEmpty()) {
      tree.scan(network, heap.removeMin(), outward, heap);
    }
    return tree;
  }

  private void scan(RouteNetwork network, int node, boolean outward, NodeHeap heap) {
    Graph graph = network.graph();
    int end = outward ? graph.firstOut(node + 1) : graph.firstIn(node + 1);
    for (int i = outward ? graph.firstOut(node) : graph.firstIn(node); i < end; i++) {
      int next = outward ? graph.outLink(i) : graph.inLink(i);
      int other = outward ? graph.head(next) : graph.tail(next);
      double reached = cost[node] + network.costs()[next];
      if (reached < cost[other]) {
        if (!graph.isTerminal(other)) {
          if (link[other] < 0) {
            heap.add(other, reached);
          } else {
            heap.lower(other, reached);
          }
        }
        cost[other] = reached;
        link[other] = next;
        parent[other] = node;
      }
    }
  }
}

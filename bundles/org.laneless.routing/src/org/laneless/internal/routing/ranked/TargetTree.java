package org.laneless.internal.routing.ranked;

import java.util.Arrays;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.NodeHeap;
import org.laneless.internal.routing.RouteNetwork;

/** The cheapest path from every node to one target. Any other usable link is a sidetrack. */
final class TargetTree {
  private final Graph graph;
  private final double[] costs;
  private final NodeHeap heap;
  private final double[] costFrom;
  private final int[] linkFrom;
  private final int[] settled;

  /** Numbers nodes so that those whose paths pass a node are the next few after it. */
  private final int[] rank;

  private final int[] rankEnd;
  private int target = -1;

  TargetTree(RouteNetwork network) {
    graph = network.graph();
    costs = network.costs();
    heap = new NodeHeap(graph.nodeCount());
    costFrom = new double[graph.nodeCount()];
    linkFrom = new int[graph.nodeCount()];
    settled = new int[graph.nodeCount()];
    rank = new int[graph.nodeCount()];
    rankEnd = new int[graph.nodeCount()];
  }

  /** Makes this the tree of the given target, and says whether it had to change. */
  boolean aimAt(int to) {
    if (to == target) {
      return false;
    }
    target = to;
    Arrays.fill(costFrom, Double.POSITIVE_INFINITY);
    costFrom[to] = 0;
    linkFrom[to] = -1;
    heap.add(to, 0);
    int count = 0;
    while (!heap.isEmpty()) {
      int node = heap.removeMin();
      settled[count++] = node;
      rankEnd[node] = 1;
      if (node == to || !graph.isTerminal(node)) {
        relaxLinksTo(node);
      }
    }
    rankNodes(count);
    return true;
  }

  private void relaxLinksTo(int node) {
    for (int in = graph.firstIn(node); in < graph.firstIn(node + 1); in++) {
      int link = graph.inLink(in);
      int tail = graph.tail(link);
      double cost = costFrom[node] + costs[link];
      if (cost < costFrom[tail]) {
        if (reaches(tail)) {
          heap.lower(tail, cost);
        } else {
          heap.add(tail, cost);
        }
        costFrom[tail] = cost;
        linkFrom[tail] = link;
      }
    }
  }

  /** A node's {@code rankEnd} is the size of its subtree until the node is ranked. */
  private void rankNodes(int count) {
    for (int i = count - 1; i > 0; i--) {
      rankEnd[next(settled[i])] += rankEnd[settled[i]];
    }
    rank[target] = 0;
    rankEnd[target] = 1;
    for (int i = 1; i < count; i++) {
      int node = settled[i];
      int parent = next(node);
      rank[node] = rankEnd[parent];
      rankEnd[parent] += rankEnd[node];
      rankEnd[node] = rank[node] + 1;
    }
  }

  int target() {
    return target;
  }

  boolean reaches(int node) {
    return costFrom[node] < Double.POSITIVE_INFINITY;
  }

  double costFrom(int node) {
    return costFrom[node];
  }

  /** The first link of the node's path, or -1 at the target. */
  int linkFrom(int node) {
    return linkFrom[node];
  }

  int next(int node) {
    return graph.head(linkFrom[node]);
  }

  /** Whether the path from one node includes another. Both must reach the target. */
  boolean passes(int from, int node) {
    return rank[node] <= rank[from] && rank[from] < rankEnd[node];
  }

  /** What taking the link adds to the cost from its tail; infinite if no route can take it. */
  double detour(int link) {
    int head = graph.head(link);
    return head != target && graph.isTerminal(head)
        ? Double.POSITIVE_INFINITY
        : costFrom[head] + costs[link] - costFrom[graph.tail(link)];
  }
}

package org.laneless.internal.routing;

import java.util.Arrays;
import java.util.Optional;
import org.laneless.internal.graph.Graph;

/** Dijkstra's algorithm. Work arrays are reused between searches, so each thread needs its own. */
public final class Dijkstra {
  private final Graph graph;
  private final double[] linkCosts;
  private final NodeHeap heap;
  private final double[] costTo;
  private final int[] linkTo;
  private final int[] settled;
  private int visited;

  /**
   * Copies the costs.
   *
   * @param linkCosts zero or more for each link; positive infinity closes it
   */
  public Dijkstra(Graph graph, double[] linkCosts) {
    if (linkCosts.length != graph.linkCount() || !Arrays.stream(linkCosts).allMatch(c -> c >= 0)) {
      throw new IllegalArgumentException("Need a cost of zero or more for each link");
    }
    this.graph = graph;
    this.linkCosts = linkCosts.clone();
    heap = new NodeHeap(graph.nodeCount());
    costTo = new double[graph.nodeCount()];
    Arrays.fill(costTo, Double.POSITIVE_INFINITY);
    linkTo = new int[graph.nodeCount()];
    settled = new int[graph.nodeCount()];
  }

  /** The cheapest path that passes through no terminal node, if there is one. */
  public Optional<Path> find(int from, int to) {
    search(from, to);
    if (costTo[to] == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    int count = 0;
    for (int node = to; node != from; node = graph.tail(linkTo[node])) {
      count++;
    }
    int[] links = new int[count];
    for (int node = to; node != from; node = graph.tail(linkTo[node])) {
      links[--count] = linkTo[node];
    }
    return Optional.of(new Path(links, costTo[to]));
  }

  /** How many nodes the last search settled. */
  public int visited() {
    return visited;
  }

  private void search(int from, int to) {
    forgetLastSearch();
    costTo[from] = 0;
    heap.add(from, 0);
    while (!heap.isEmpty()) {
      int node = heap.removeMin();
      settled[visited++] = node;
      if (node == to) {
        return;
      }
      if (node == from || !graph.isTerminal(node)) {
        relaxLinksFrom(node);
      }
    }
  }

  /** Takes time in proportion to the last search, not to the graph. */
  private void forgetLastSearch() {
    while (!heap.isEmpty()) {
      costTo[heap.removeMin()] = Double.POSITIVE_INFINITY;
    }
    while (visited > 0) {
      costTo[settled[--visited]] = Double.POSITIVE_INFINITY;
    }
  }

  private void relaxLinksFrom(int node) {
    for (int out = graph.firstOut(node); out < graph.firstOut(node + 1); out++) {
      int link = graph.outLink(out);
      int head = graph.head(link);
      double cost = costTo[node] + linkCosts[link];
      if (cost < costTo[head]) {
        if (costTo[head] == Double.POSITIVE_INFINITY) {
          heap.add(head, cost);
        } else {
          heap.lower(head, cost);
        }
        costTo[head] = cost;
        linkTo[head] = link;
      }
    }
  }
}

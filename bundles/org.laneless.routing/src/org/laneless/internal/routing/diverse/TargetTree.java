package org.laneless.internal.routing.diverse;

import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Frontier;

/** The cheapest paths from every node to one target. */
final class TargetTree {
  private final Frontier backward;

  TargetTree(Graph graph, double[] linkCosts) {
    backward = Frontier.backward(graph, linkCosts);
  }

  void grow(int to, Progress progress) {
    backward.start(to, Frontier.BLIND, progress);
    while (!backward.isExhausted()) {
      backward.settleNext();
    }
  }

  /** Infinite if there is no path. */
  double costFrom(int node) {
    return backward.cost(node);
  }

  int[] linksFrom(int node) {
    return backward.path(node).links();
  }
}

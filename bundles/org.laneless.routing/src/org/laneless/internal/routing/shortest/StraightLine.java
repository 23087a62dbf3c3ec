package org.laneless.internal.routing.shortest;

import java.util.function.IntToDoubleFunction;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.RouteNetwork;

/**
 * Lower bounds on cost from straight-line distance. Distance is priced at the lowest rate that any
 * open link offers, so the bounds hold whatever the positions are: bad ones only weaken them, down
 * to zero.
 *
 * <p>A link at a terminal node can only begin or end a route. Such links, which are often free, do
 * not set the rate; what they could save is taken off the bounds of their own terminal instead.
 */
final class StraightLine {
  private final double[] x;
  private final double[] y;
  private final double costPerDistance;
  private final double[] savingAt;

  StraightLine(RouteNetwork network) {
    x = network.x();
    y = network.y();
    Graph graph = network.graph();
    double[] costs = network.costs();
    double rate = Double.POSITIVE_INFINITY;
    for (int link = 0; link < costs.length; link++) {
      int tail = graph.tail(link);
      int head = graph.head(link);
      boolean through = !graph.isTerminal(tail) && !graph.isTerminal(head);
      if (through && Double.isFinite(costs[link]) && distance(tail, head) != 0) {
        rate = Math.min(rate, costs[link] / distance(tail, head));
      }
    }
    // An unknown position has made the rate NaN.
    costPerDistance = Double.isFinite(rate) ? rate : 0;
    savingAt = new double[graph.nodeCount()];
    for (int link = 0; link < costs.length; link++) {
      int tail = graph.tail(link);
      int head = graph.head(link);
      double saving = costPerDistance * distance(tail, head) - costs[link];
      if (Double.isFinite(costs[link]) && graph.isTerminal(tail)) {
        savingAt[tail] = Math.max(savingAt[tail], saving);
      }
      if (Double.isFinite(costs[link]) && graph.isTerminal(head)) {
        savingAt[head] = Math.max(savingAt[head], saving);
      }
    }
  }

  /** For each node that routes pass through, a bound on its cost to this end, and from it. */
  IntToDoubleFunction boundsFor(int end) {
    return node -> {
      double bound = costPerDistance * distance(node, end) - savingAt[end];
      return bound > 0 && bound < Double.POSITIVE_INFINITY ? bound : 0;
    };
  }

  private double distance(int a, int b) {
    double dx = x[a] - x[b];
    double dy = y[a] - y[b];
    return Math.sqrt(dx * dx + dy * dy);
  }
}

package org.laneless.internal.routing.shortest;

import java.util.Arrays;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Frontier;
import org.laneless.internal.routing.RouteNetwork;

/** Shortest-path trees, as the cost of each node: infinite where there is no path. */
public final class TravelTimes {
  private TravelTimes() {}

  /** The cost from this node to each node. */
  public static double[] from(RouteNetwork network, int node) {
    return spread(Frontier.forward(network.graph(), network.costs()), network, node);
  }

  /** The cost from each node to this node. */
  public static double[] to(RouteNetwork network, int node) {
    return spread(Frontier.backward(network.graph(), network.costs()), network, node);
  }

  private static double[] spread(Frontier frontier, RouteNetwork network, int root) {
    frontier.start(root, Frontier.BLIND, Progress.NONE);
    while (!frontier.isExhausted()) {
      frontier.settleNext();
    }
    double[] costs = new double[network.graph().nodeCount()];
    Arrays.setAll(costs, frontier::cost);
    return costs;
  }
}

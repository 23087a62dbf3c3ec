package org.laneless.internal.core.run;

import java.util.Arrays;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.TurnGraph;
import org.laneless.internal.core.run.RouteCosts.Objective;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.shortest.TravelTimes;

/**
 * The least cost between one junction and everywhere else; infinite where there is no route.
 *
 * @param outwards from the root, or else to it
 * @param near for each link, the cost at its end that is nearer the root, for those who drive it
 * @param far likewise at its other end
 */
public record TravelTree(
    RoadGraph graph,
    Objective cost,
    boolean outwards,
    double[] junctions,
    double[] near,
    double[] far) {

  public static TravelTree of(TurnGraph turns, RouteCosts costs, int root, boolean outwards)
      throws InputException {
    RouteNetwork network = costs.on(turns);
    double[] atNode = outwards ? TravelTimes.from(network, root) : TravelTimes.to(network, root);
    Graph arcs = turns.graph();
    double[] near = turns.roads().perLink(link -> Double.POSITIVE_INFINITY);
    double[] far = near.clone();
    for (int arc = 0; arc < arcs.linkCount(); arc++) {
      int link = turns.link(arc);
      int node = outwards ? arcs.tail(arc) : arcs.head(arc);
      double beyond = atNode[node] + network.costs()[arc];
      if (link != TurnGraph.TURN
          && (node == root || !arcs.isTerminal(node))
          && beyond < far[link]) {
        near[link] = atNode[node];
        far[link] = beyond;
      }
    }
    return new TravelTree(
        turns.roads(),
        costs.objectives().get(0),
        outwards,
        Arrays.copyOf(atNode, turns.roads().junctions().size()),
        near,
        far);
  }
}

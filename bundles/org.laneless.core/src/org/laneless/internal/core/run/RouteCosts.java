package org.laneless.internal.core.run;

import java.util.List;
import java.util.stream.IntStream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Spelling;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.TurnGraph;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.model.Coordinates;

/**
 * What a route is chosen by.
 *
 * @param objectives the first is the cost; only searches for several objectives read the others
 * @param times of each link, at free flow or in traffic
 */
public record RouteCosts(String className, List<Objective> objectives, double[] times) {
  /** Something of which a route should have little. */
  public enum Objective {
    TIME,
    LENGTH,
    FREE_FLOW_TIME,
    TOLL;

    @Override
    public String toString() {
      return Spelling.of(this);
    }
  }

  public static double[] freeFlow(RoadGraph graph) {
    return graph.perLink(link -> link.delay().freeFlowTime());
  }

  private double[] perLink(RoadGraph graph, Objective objective) {
    int vehicles = graph.classIndex(className);
    return switch (objective) {
      case TIME -> times;
      case LENGTH -> graph.perLink(Link::length);
      case FREE_FLOW_TIME -> freeFlow(graph);
      case TOLL -> graph.perLink(link -> link.tolls().get(vehicles));
    };
  }

  /** For the graph's arcs, with those closed that the class cannot drive. */
  public RouteNetwork on(TurnGraph turns) throws InputException {
    RoadGraph roads = turns.roads();
    boolean[] open = turns.openTo(Classes.index(roads, className));
    List<double[]> values =
        objectives.stream().map(each -> turns.perArc(perLink(roads, each), 0)).toList();
    double[] costs = values.get(0);
    double[] arcTimes = turns.perArc(times, 0);
    double[] lengths = turns.perArc(roads.perLink(Link::length), 0);
    for (int arc = 0; arc < costs.length; arc++) {
      if (!open[arc] || Double.isInfinite(arcTimes[arc] + lengths[arc])) {
        costs[arc] = Double.POSITIVE_INFINITY;
      }
    }
    List<RoadGraph.Junction> places =
        IntStream.range(0, turns.graph().nodeCount())
            .mapToObj(node -> roads.junctions().get(turns.junction(node)))
            .toList();
    double latitude =
        places.stream()
            .mapToDouble(RoadGraph.Junction::y)
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    double stretch =
        roads.about().coordinates() == Coordinates.DEGREES ? Math.cos(Math.toRadians(latitude)) : 1;
    return new RouteNetwork(
        turns.graph(),
        costs,
        values.subList(1, values.size()),
        IntStream.range(0, costs.length).map(turns::link).toArray(),
        places.stream().mapToDouble(place -> place.x() * stretch).toArray(),
        places.stream().mapToDouble(RoadGraph.Junction::y).toArray());
  }
}

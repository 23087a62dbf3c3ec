package org.laneless.internal.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.run.Router.Place;
import org.laneless.internal.core.run.Router.Route;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Algorithm;
import org.laneless.internal.routing.Algorithms;
import org.laneless.internal.routing.RouteOptions;
import org.laneless.model.ModelFactory;
import org.laneless.model.TurnKind;
import org.laneless.model.TurnRestriction;

class PairRouterTest {
  private final Sketch sketch = new Sketch();

  /** A street 1-2-3-4 with a bend at 3, and a side street 2-5 that may not be entered from 1. */
  @BeforeEach
  void streets() {
    for (int node = 1; node <= 4; node++) {
      sketch.node(node, 100 * node, 0);
    }
    sketch.node(5, 200, 100);
    sketch.way(12, "highway=primary", 1, 2);
    sketch.way(24, "highway=primary", 2, 3, 4);
    sketch.way(25, "highway=primary", 2, 5);
    TurnRestriction turn = ModelFactory.eINSTANCE.createTurnRestriction();
    turn.setKind(TurnKind.NO);
    turn.setFrom(sketch.network.getWays().get(0));
    turn.setViaNode(sketch.node(2));
    turn.setTo(sketch.network.getWays().get(2));
    sketch.network.getTurnRestrictions().add(turn);
  }

  /** The shortest route, in a batch where another pair ends at the bend point 3. */
  private Route route(long from, long to) throws InputException {
    RoadGraph graph = sketch.compile();
    List<Place> ends = List.of(new Place(from, false), new Place(to, false), new Place(3, false));
    RouteCosts costs =
        new RouteCosts("car", List.of(RouteCosts.Objective.LENGTH), RouteCosts.freeFlow(graph));
    Algorithm dijkstra = Algorithms.named("dijkstra").orElseThrow();
    return new PairRouter(sketch.network, graph, costs, dijkstra, ends, Progress.NONE)
        .find(ends.get(0), ends.get(1), RouteOptions.DEFAULT, Progress.NONE)
        .routes()
        .get(0);
  }

  private static List<String> ids(Route route) {
    return route.links().stream().map(Link::id).toList();
  }

  @Test
  void doesNotTurnRoundAtAnotherPairsEnd() throws InputException {
    Route route = route(1, 5);
    assertEquals(List.of(1L, 2L, 4L, 2L, 5L), route.nodes());
    assertEquals(600, route.length(), 1e-9);
  }

  @Test
  void doesNotListAnotherPairsEnd() throws InputException {
    Route route = route(4, 1);
    assertEquals(List.of(4L, 2L, 1L), route.nodes());
    assertEquals(List.of("w24_2_4r", "w12_1_2r"), ids(route));
  }

  @Test
  void namesAPartlyDrivenLinkAsARunDoes() throws InputException {
    Route route = route(3, 5);
    assertEquals(List.of(3L, 2L, 5L), route.nodes());
    assertEquals(List.of("w24_2_4r", "w25_2_5"), ids(route));
    assertEquals(200, route.length(), 1e-9);
  }

  @Test
  void endsOnALoopThatHasOneJunction() throws InputException {
    sketch.node(6, 200, 130);
    sketch.node(7, 240, 100);
    sketch.way(55, "highway=primary + oneway=yes", 5, 6, 7, 5);
    Route route = route(2, 7);
    assertEquals(List.of(2L, 5L, 7L), route.nodes());
    assertEquals(180, route.length(), 1e-9);
  }
}

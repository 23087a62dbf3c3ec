package org.laneless.internal.routing.shortest;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Algorithm;
import org.laneless.internal.routing.Dijkstra;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.RouteNetwork;

/** The algorithms that find one cheapest path. All are exact. */
public final class ShortestPaths {
  public static final List<Algorithm> ALL =
      List.of(
          shortest(
              "dijkstra",
              "Dijkstra",
              "Searches outwards from the start.",
              network -> new Dijkstra(network.graph(), network.costs())),
          shortest("astar", "A*", "Searches from the start, towards the end first.", AStar::new),
          shortest(
              "bidirectional-dijkstra",
              "Bidirectional Dijkstra",
              "Searches outwards from both ends until the searches meet.",
              BidirectionalDijkstra::new),
          shortest(
              "bidirectional-astar",
              "Bidirectional A*",
              "Searches from both ends, each towards the other first.",
              BidirectionalAStar::new),
          shortest(
              "hierarchy",
              "Contraction hierarchy",
              "Prepares the network once, then answers fastest, also when costs change.",
              network -> Hierarchy.of(network, Progress.NONE).customise(network)));

  private ShortestPaths() {}

  private static Algorithm shortest(
      String id, String name, String summary, Function<RouteNetwork, PathFinder> prepare) {
    return new Algorithm(id, name, summary, Algorithm.Problem.SHORTEST, Set.of(), prepare);
  }
}

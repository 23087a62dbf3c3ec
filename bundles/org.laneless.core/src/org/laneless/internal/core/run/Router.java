package org.laneless.internal.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.routing.Dijkstra;
import org.laneless.internal.routing.Path;

/** Finds routes for one class at free flow, between nodes and zones named by id. */
public final class Router {
  /** What a route minimises. */
  public enum Cost {
    TIME,
    LENGTH
  }

  /** An end of a route. */
  public record Place(long id, boolean isZone) {}

  /** A route, with the ids of its junctions. */
  public record Route(
      double cost, double length, double time, List<Long> nodes, List<Link> links) {}

  /** The routes between two places, and what it took to find them. */
  public record Answer(List<Route> routes, int visited, double seconds) {}

  private final RoadGraph graph;
  private final Dijkstra search;
  private final Map<Place, Integer> junctions = new HashMap<>();

  public Router(RoadGraph graph, String className, Cost cost) throws InputException {
    this.graph = graph;
    int vehicles = Classes.index(graph, className);
    search =
        new Dijkstra(
            graph.graph(),
            graph.perLink(
                link ->
                    !link.open().get(vehicles)
                        ? Double.POSITIVE_INFINITY
                        : cost == Cost.TIME ? link.delay().freeFlowTime() : link.length()));
    for (int i = 0; i < graph.junctions().size(); i++) {
      junctions.putIfAbsent(
          new Place(graph.junctions().get(i).id(), graph.junctions().get(i).isZone()), i);
    }
    graph
        .zones()
        .forEach(zone -> junctions.putIfAbsent(new Place(zone.id(), true), zone.junction()));
  }

  /** A place that no class can drive to is no junction of the graph, and has no routes. */
  public Answer find(Place from, Place to) {
    Integer source = junctions.get(from);
    Integer target = junctions.get(to);
    if (source == null || target == null) {
      return new Answer(List.of(), 0, 0);
    }
    long start = System.nanoTime();
    List<Route> routes =
        search.find(source, target).map(path -> route(source, path)).stream().toList();
    return new Answer(routes, search.visited(), (System.nanoTime() - start) / 1e9);
  }

  private Route route(int source, Path path) {
    List<Link> links = Arrays.stream(path.links()).mapToObj(graph.links()::get).toList();
    List<Long> nodes = new ArrayList<>(List.of(graph.junctions().get(source).id()));
    double length = 0;
    double time = 0;
    for (Link link : links) {
      nodes.add(graph.junctions().get(link.to()).id());
      length += link.length();
      time += link.delay().freeFlowTime();
    }
    return new Route(path.cost(), length, time, nodes, links);
  }
}

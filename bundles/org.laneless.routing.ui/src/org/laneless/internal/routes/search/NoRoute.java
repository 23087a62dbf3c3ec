package org.laneless.internal.routes.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.routing.Dijkstra;

/** Says why there is no route. */
final class NoRoute {
  private NoRoute() {}

  /** Empty if the class can leave the start, or reach the end. */
  static Optional<String> at(Spot spot, boolean start, RoadGraph graph, String className) {
    List<Link> links =
        graph.links().stream()
            .filter(link -> (start ? link.from() : link.to()) == spot.junction())
            .toList();
    String where = (start ? " leaves " : " leads to ") + spot.description() + ".";
    if (links.isEmpty()) {
      return Optional.of(
          spot.position().isZone()
              ? "No connector" + where + " Use Map > Generate Connectors."
              : "No open road" + where);
    }
    int vehicles = graph.classIndex(className);
    return links.stream().anyMatch(link -> link.open().get(vehicles))
        ? Optional.empty()
        : Optional.of("No road that is open to a " + className + where);
  }

  static String between(Spot from, Spot to, RoadGraph graph, String className) {
    return at(from, true, graph, className)
        .or(() -> at(to, false, graph, className))
        .orElseGet(
            () -> {
              if (joins(from, to, graph, graph.classIndex(className))) {
                return "Turn restrictions bar every way from A to B.";
              }
              return IntStream.range(0, graph.classes().size())
                  .filter(other -> joins(from, to, graph, other))
                  .mapToObj(
                      other ->
                          "Every way from A to B has a road that is closed to a "
                              + className
                              + ", though not to a "
                              + graph.classes().get(other).name()
                              + ".")
                  .findFirst()
                  .orElse(
                      "No open roads lead from A to B. Look for closed roads, one-way streets and gaps.");
            });
  }

  /** Whatever the turn restrictions say. */
  private static boolean joins(Spot from, Spot to, RoadGraph graph, int vehicles) {
    double[] costs =
        graph.perLink(link -> link.open().get(vehicles) ? 1 : Double.POSITIVE_INFINITY);
    return new Dijkstra(graph.graph(), costs).find(from.junction(), to.junction()).isPresent();
  }
}

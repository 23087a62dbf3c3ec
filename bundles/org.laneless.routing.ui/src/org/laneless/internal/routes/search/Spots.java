package org.laneless.internal.routes.search;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.RoadGraph.Junction;
import org.laneless.internal.core.compile.RoadGraph.ZoneSite;
import org.laneless.internal.core.run.Router.Place;
import org.laneless.internal.editor.MapPoint;
import org.laneless.model.Coordinates;

/** Finds what the ends stand for. */
final class Spots {
  private static final Pattern ID =
      Pattern.compile("(zone[: ]\\s*)?(-?\\d{1,18})", Pattern.CASE_INSENSITIVE);

  private Spots() {}

  /** Empty if the text is no id. A place that is not called a zone may yet prove to be one. */
  static Optional<Place> parse(String text) {
    Matcher id = ID.matcher(text.strip());
    return id.matches()
        ? Optional.of(new Place(Long.parseLong(id.group(2)), id.group(1) != null))
        : Optional.empty();
  }

  static Spot named(String text, Roads roads) throws InputException {
    Place place =
        parse(text)
            .orElseThrow(
                () ->
                    new InputException(
                        "\""
                            + text
                            + "\" is not an id. Type a node's number, or zone: and a zone's."));
    RoadGraph graph = roads.graph();
    if (!place.isZone()) {
      int junction = roads.junctionOfNode().getOrDefault(place.id(), -1);
      Optional<Junction> node =
          junction < 0
              ? roads.sought().getOrDefault(place.id(), Optional.empty())
              : Optional.of(graph.junctions().get(junction));
      if (node.isPresent()) {
        return new Spot(place, junction, node.get(), "");
      }
    }
    return graph.zones().stream()
        .filter(zone -> zone.id() == place.id())
        .findFirst()
        .map(zone -> of(zone, graph))
        .orElseThrow(
            () ->
                new InputException(
                    "This map has no "
                        + (place.isZone() ? "zone " : "node or zone ")
                        + place.id()
                        + "."));
  }

  /** A start needs an open road that leaves it, and an end one that arrives. */
  static Spot nearest(MapPoint point, RoadGraph graph, String className, boolean start)
      throws InputException {
    Coordinates system = graph.about().coordinates();
    ToDoubleFunction<ZoneSite> away =
        zone -> {
          Junction at = graph.junctions().get(zone.junction());
          return Geometry.distance(system, point.x(), point.y(), at.x(), at.y());
        };
    Optional<ZoneSite> zone =
        graph.zones().stream()
            .filter(each -> away.applyAsDouble(each) <= point.reach())
            .min(Comparator.comparingDouble(away));
    if (zone.isPresent()) {
      return of(zone.get(), graph);
    }
    int vehicles = graph.classIndex(className);
    double squeeze = system == Coordinates.DEGREES ? Math.cos(Math.toRadians(point.y())) : 1;
    double least = Double.POSITIVE_INFINITY;
    int nearest = -1;
    for (Link link : graph.links()) {
      int index = start ? link.from() : link.to();
      double east = (graph.junctions().get(index).x() - point.x()) * squeeze;
      double north = graph.junctions().get(index).y() - point.y();
      double squared = east * east + north * north;
      if (squared < least
          && vehicles >= 0
          && link.open().get(vehicles)
          && !link.road().isConnector()) {
        least = squared;
        nearest = index;
      }
    }
    if (nearest < 0) {
      throw new InputException("No road on the map is open to a " + className + ".");
    }
    Junction junction = graph.junctions().get(nearest);
    return new Spot(new Place(junction.id(), false), nearest, junction, "");
  }

  private static Spot of(ZoneSite zone, RoadGraph graph) {
    return new Spot(
        new Place(zone.id(), true),
        zone.junction(),
        graph.junctions().get(zone.junction()),
        zone.name());
  }
}

package org.laneless.internal.core.problem;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.laneless.api.Place;
import org.laneless.api.Roads;

/** Adds to a junction's label what a planner knows it by: its street, or else a zone nearby. */
final class PlaceNames {
  private final Roads roads;
  private final Map<Integer, Integer> mainLinks = new HashMap<>();
  private boolean indexed;

  PlaceNames(Roads roads) {
    this.roads = roads;
  }

  /** The place must be of these roads. */
  String of(Place place) {
    if (place.isZone()) {
      return place.label();
    }
    return place.label()
        + mainStreetAt(place.node())
            .map(name -> ", " + name)
            .orElseGet(() -> nearZone(place.node()));
  }

  /** Of the named streets that meet there, the one with most capacity. */
  private Optional<String> mainStreetAt(int node) {
    BinaryOperator<Integer> larger =
        BinaryOperator.maxBy(Comparator.comparingDouble(roads::capacity));
    for (int link = 0; !indexed && link < roads.linkCount(); link++) {
      if (!roads.streetName(link).isEmpty() && !roads.roadType(link).equals("connector")) {
        mainLinks.merge(roads.from(link), link, larger);
        mainLinks.merge(roads.to(link), link, larger);
      }
    }
    indexed = true;
    return Optional.ofNullable(mainLinks.get(node)).map(roads::streetName);
  }

  /** Nothing where the nearest zone has no name, since one further off would mislead. */
  private String nearZone(int node) {
    return roads.zones().stream()
        .filter(zone -> !Double.isNaN(distance(node, zone.node())))
        .min(Comparator.comparingDouble(zone -> distance(node, zone.node())))
        .filter(zone -> !zone.name().isEmpty())
        .map(zone -> ", near " + zone.name())
        .orElse("");
  }

  private double distance(int from, int to) {
    double squeeze = roads.inDegrees() ? Math.cos(Math.toRadians(roads.y(from))) : 1;
    return Math.hypot((roads.x(to) - roads.x(from)) * squeeze, roads.y(to) - roads.y(from));
  }
}

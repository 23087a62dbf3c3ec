package org.laneless.internal.example.hanoi;

import java.util.function.Predicate;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.prepare.RoadFilter;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.core.validate.OneWayGaps;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Coordinates;
import org.laneless.model.Network;
import org.laneless.model.Way;
import org.locationtech.jts.geom.Envelope;

/** Chooses the roads of the study, and applies Vietnam's rule for motorways. */
final class StudyRoads {
  /** The thesis's network has about as many links as Hanoi has from tertiary roads up. */
  private static final int LOWEST_RANK = 5;

  /** A map with no more ways than this is quick with all its streets. */
  private static final int FEW_WAYS = 3000;

  private static final double MARGIN_DEGREES = 0.07;

  private StudyRoads() {}

  /** Returns a sentence that says which roads are left. */
  static String prepare(Network map, Warnings warnings, Progress progress) {
    // A way's own motorcycle=yes still opens it, as on the old national road 1.
    map.getRoadTypes().stream()
        .filter(type -> type.getName().equals("motorway"))
        .forEach(type -> type.getClosedModes().add("motorcycle"));

    Envelope city = new Envelope();
    Wards.all().forEach(zone -> city.expandToInclude(zone.getX(), zone.getY()));
    city.expandBy(MARGIN_DEGREES);
    RoadFilter.keep(
        map, way -> way.getNodes().stream().anyMatch(at -> city.contains(at.getX(), at.getY())));
    String left = thin(map);
    OneWayGaps.closeAll(map, warnings, progress);
    return left;
  }

  private static String thin(Network map) {
    if (map.getWays().size() <= FEW_WAYS) {
      return "The network has all the map's streets.";
    }
    WayRules rules = new WayRules(map, new Warnings());
    // Long Biên bridge is mapped as a living street, and is reached by residential ones.
    Predicate<Way> crossing =
        Bridges.withApproaches(map.getWays().stream().filter(way -> rules.rank(way) > LOWEST_RANK));
    RoadFilter.keep(
        map, way -> rules.rank(way) <= LOWEST_RANK || OldQuarter.holds(way) || crossing.test(way));
    return "The network has the roads from tertiary up, the Old Quarter's streets, and every long bridge with the streets that lead to it.";
  }

  static double metres(Way way) {
    double sum = 0;
    for (int i = 1; i < way.getNodes().size(); i++) {
      sum +=
          Geometry.distance(Coordinates.DEGREES, way.getNodes().get(i - 1), way.getNodes().get(i));
    }
    return sum;
  }
}

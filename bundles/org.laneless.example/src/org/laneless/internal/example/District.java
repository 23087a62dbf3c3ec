package org.laneless.internal.example;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * A part of the town with one pattern of streets. It holds the places nearest to its centre.
 *
 * @param degrees the direction of its blocks' long sides, anticlockwise from east
 */
record District(double x, double y, double degrees, Pattern pattern) {
  /**
   * How side streets grow.
   *
   * @param bend the most radians by which streets curve away from the district's direction
   * @param unevenness by what share blocks vary in size
   * @param branching the chance of a side street at each side of a corner
   * @param stopping the chance that a street ends at a corner
   * @param joining the chance that a street joins one ahead, and is not left a cul-de-sac
   */
  enum Pattern {
    OLD(72, 54, 0.5, 0.5, 0.85, 0.04, 0.95),
    GRID(150, 84, 0.02, 0, 0.95, 0.01, 1),
    MIXED(130, 92, 0.22, 0.35, 0.8, 0.04, 0.85),
    GARDEN(80, 80, 0.75, 0.2, 0.5, 0.08, 0.3);

    final double longMetres;
    final double shortMetres;
    final double bend;
    final double unevenness;
    final double branching;
    final double stopping;
    final double joining;

    Pattern(
        double longMetres,
        double shortMetres,
        double bend,
        double unevenness,
        double branching,
        double stopping,
        double joining) {
      this.longMetres = longMetres;
      this.shortMetres = shortMetres;
      this.bend = bend;
      this.unevenness = unevenness;
      this.branching = branching;
      this.stopping = stopping;
      this.joining = joining;
    }
  }

  private static final List<District> ALL =
      List.of(
          new District(-350, 300, 5, Pattern.OLD),
          new District(120, 100, 22, Pattern.OLD),
          new District(-1100, 200, 0, Pattern.MIXED),
          new District(-1750, 200, 10, Pattern.GARDEN),
          new District(-1200, -600, 58, Pattern.MIXED),
          new District(-400, -750, -8, Pattern.MIXED),
          new District(300, -750, 108, Pattern.GRID),
          new District(-650, -1350, -12, Pattern.GRID),
          new District(650, -1400, -33, Pattern.MIXED),
          new District(-1800, -1000, 30, Pattern.GARDEN),
          new District(900, 100, 12, Pattern.MIXED),
          new District(1550, 250, 107, Pattern.GRID),
          new District(1500, -600, -5, Pattern.GARDEN),
          new District(1000, 850, 36, Pattern.GRID),
          new District(150, 1200, -15, Pattern.MIXED),
          new District(-850, 1300, 10, Pattern.GARDEN),
          new District(1800, 1500, 50, Pattern.GARDEN),
          new District(2450, 300, 18, Pattern.GARDEN));

  static District at(Coordinate place) {
    return Collections.min(
        ALL,
        Comparator.comparingDouble(
            each ->
                (each.x - place.x) * (each.x - place.x) + (each.y - place.y) * (each.y - place.y)));
  }

  /** The heading of its blocks' long sides at a place, in radians. */
  double grain(Coordinate place) {
    return degrees * Math.PI / 180 + pattern.bend * Curves.noise(place, 520);
  }
}

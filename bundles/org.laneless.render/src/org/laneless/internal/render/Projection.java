package org.laneless.internal.render;

import java.util.OptionalDouble;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.compile.RoadGraph.About;
import org.laneless.model.Coordinates;
import org.laneless.model.Units;

/** From a network's coordinates to a flat map whose y grows northwards. */
public enum Projection {
  /** Degrees to the metres of EPSG:3857, in which map tiles are cut. */
  WEB_MERCATOR,
  PLANE_IN_METRES,
  PLANE_IN_UNNAMED_UNITS;

  private static final double RADIUS_METRES = 6_378_137;
  private static final double LAST_LATITUDE = 85.0511287798;

  public static Projection of(About about) {
    if (about.coordinates() == Coordinates.DEGREES) {
      return WEB_MERCATOR;
    }
    return about.units() == Units.METRIC ? PLANE_IN_METRES : PLANE_IN_UNNAMED_UNITS;
  }

  public double mapX(double x) {
    return this == WEB_MERCATOR ? RADIUS_METRES * Math.toRadians(x) : x;
  }

  public double mapY(double y) {
    if (this != WEB_MERCATOR) {
      return y;
    }
    double latitude = Math.toRadians(Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, y)));
    return RADIUS_METRES * Math.log(Math.tan(Math.PI / 4 + latitude / 2));
  }

  /** The ground that one unit of the map covers at this height on the map, where that is known. */
  public OptionalDouble metresPerUnit(double mapY) {
    return switch (this) {
      case WEB_MERCATOR ->
          OptionalDouble.of(
              Geometry.EARTH_RADIUS_METRES / RADIUS_METRES / Math.cosh(mapY / RADIUS_METRES));
      case PLANE_IN_METRES -> OptionalDouble.of(1);
      case PLANE_IN_UNNAMED_UNITS -> OptionalDouble.empty();
    };
  }
}

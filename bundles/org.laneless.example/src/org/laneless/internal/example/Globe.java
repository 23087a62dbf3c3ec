package org.laneless.internal.example;

import org.laneless.internal.core.Geometry;
import org.locationtech.jts.geom.Coordinate;

/** Places the town in the open Philippine Sea, where it can be mistaken for no real place. */
final class Globe {
  private static final double LONGITUDE = 133;
  private static final double LATITUDE = 16;
  private static final double METRES_A_DEGREE = Geometry.EARTH_RADIUS_METRES * Math.PI / 180;
  private static final double PARALLEL_SCALE = StrictMath.cos(LATITUDE * Math.PI / 180);

  private Globe() {}

  static double longitude(Coordinate at) {
    return round(LONGITUDE + at.x / (METRES_A_DEGREE * PARALLEL_SCALE));
  }

  static double latitude(Coordinate at) {
    return round(LATITUDE + at.y / METRES_A_DEGREE);
  }

  private static double round(double degrees) {
    return Math.rint(degrees * 1e7) / 1e7;
  }
}

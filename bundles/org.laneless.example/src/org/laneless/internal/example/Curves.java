package org.laneless.internal.example;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Smooth lines and smooth noise. StrictMath keeps them the same on every JVM. */
final class Curves {
  private static final double SAMPLE_METRES = 45;

  private Curves() {}

  /** Reads "x y, x y, ...". */
  static List<Coordinate> points(String text) {
    return Stream.of(text.split(", "))
        .map(point -> point.split(" "))
        .map(xy -> new Coordinate(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
        .toList();
  }

  /** A Catmull-Rom spline through the {@link #points}. */
  static List<Coordinate> through(String text) {
    List<Coordinate> points = points(text);
    int last = points.size() - 1;
    List<Coordinate> line = new ArrayList<>();
    for (int span = 0; span < last; span++) {
      Coordinate a = points.get(Math.max(span - 1, 0));
      Coordinate b = points.get(span);
      Coordinate c = points.get(span + 1);
      Coordinate d = points.get(Math.min(span + 2, last));
      double samples = Math.ceil(b.distance(c) / SAMPLE_METRES);
      for (int i = 0; i < samples; i++) {
        double t = i / samples;
        line.add(new Coordinate(spline(a.x, b.x, c.x, d.x, t), spline(a.y, b.y, c.y, d.y, t)));
      }
    }
    line.add(points.get(last));
    return line;
  }

  private static double spline(double a, double b, double c, double d, double t) {
    return b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2;
  }

  /**
   * An anticlockwise ring, whose last point is its first.
   *
   * @param lobes how far it strays from a circle, as a share of the radius
   */
  static List<Coordinate> ring(Coordinate centre, double radius, double lobes, int corners) {
    List<Coordinate> ring = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * i / corners;
      double stray = StrictMath.sin(2 * angle - 1.6) + 0.6 * StrictMath.sin(3 * angle + 0.5);
      ring.add(step(centre, angle, radius * (1 + lobes * stray)));
    }
    ring.add(ring.get(0));
    return ring;
  }

  static Coordinate step(Coordinate from, double heading, double metres) {
    return new Coordinate(
        from.x + metres * StrictMath.cos(heading), from.y + metres * StrictMath.sin(heading));
  }

  /** In radians, anticlockwise from east. */
  static double heading(Coordinate from, Coordinate to) {
    return StrictMath.atan2(to.y - from.y, to.x - from.x);
  }

  /** Between -1 and 1, and changing sign about every so many metres. */
  static double noise(Coordinate at, double metres) {
    double x = at.x / metres;
    double y = at.y / metres;
    return (StrictMath.sin(2.9 * x + 1.1 * y + 1)
            + StrictMath.sin(3.3 * y - 1.7 * x + 2)
            + StrictMath.sin(2.1 * x + 3.9 * y + 4))
        / 3;
  }
}

package org.laneless.internal.render;

import java.awt.geom.Path2D;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;

/** Lines, as x and y in turn. */
final class Polylines {
  /** Keeps the corner of a hairpin from shooting out. */
  private static final double LEAST_MITRE_DIVISOR = 0.6;

  private Polylines() {}

  static void append(Path2D path, double[] line) {
    path.moveTo(line[0], line[1]);
    for (int i = 2; i < line.length; i += 2) {
      path.lineTo(line[i], line[i + 1]);
    }
  }

  /** A null envelope for less than two points. */
  static Envelope box(double[] line) {
    Envelope box = new Envelope();
    for (int i = 0; line.length >= 4 && i < line.length; i += 2) {
      box.expandToInclude(line[i], line[i + 1]);
    }
    return box;
  }

  static double length(double[] line) {
    double length = 0;
    for (int i = 2; i < line.length; i += 2) {
      length += step(line, i);
    }
    return length;
  }

  /** The length of the segment that ends at this index. */
  static double step(double[] line, int end) {
    double x = line[end] - line[end - 2];
    double y = line[end + 1] - line[end - 1];
    return Math.sqrt(x * x + y * y);
  }

  /** The piece between two shares of the length, each from 0 to 1. */
  static double[] part(double[] line, double fromShare, double toShare) {
    double whole = length(line);
    double from = fromShare * whole;
    double to = toShare * whole;
    DoubleStream.Builder part = DoubleStream.builder();
    boolean begun = false;
    double travelled = 0;
    for (int i = 2; i < line.length && travelled <= to; i += 2) {
      double step = step(line, i);
      if (travelled + step >= from) {
        if (!begun) {
          double in = from - travelled;
          part.add(line[i - 2] + in * heading(line, i, 0))
              .add(line[i - 1] + in * heading(line, i, 1));
          begun = true;
        }
        double back = Math.max(0, travelled + step - to);
        part.add(line[i] - back * heading(line, i, 0))
            .add(line[i + 1] - back * heading(line, i, 1));
      }
      travelled += step;
    }
    return part.build().toArray();
  }

  /** The parallel line on a traveller's right. */
  static double[] toTheRight(double[] line, double pixels) {
    double[] moved = new double[line.length];
    for (int i = 0; i < line.length; i += 2) {
      int before = Math.max(i, 2);
      int after = Math.min(i + 2, line.length - 2);
      double inX = heading(line, before, 0);
      double inY = heading(line, before, 1);
      double outX = heading(line, after, 0);
      double outY = heading(line, after, 1);
      double mitre = pixels / Math.max(LEAST_MITRE_DIVISOR, 1 + inX * outX + inY * outY);
      moved[i] = line[i] - (inY + outY) * mitre;
      moved[i + 1] = line[i + 1] + (inX + outX) * mitre;
    }
    return moved;
  }

  private static double heading(double[] line, int end, int axis) {
    double step = step(line, end);
    return step == 0 ? 0 : (line[end + axis] - line[end - 2 + axis]) / step;
  }
}

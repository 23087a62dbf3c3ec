package org.laneless.internal.render;

import com.carrotsearch.hppc.LongHashSet;
import org.laneless.internal.render.Feature.Road;

/** Finds one-way roads that run against each other on one line, as the links of a table do. */
final class Twins {
  private final LongHashSet courses = new LongHashSet();

  void add(Road road) {
    if (road.look().oneWay() != 0) {
      courses.add(hash(road.line(), road.look().oneWay()));
    }
  }

  /** The line in map units; that of a twin is moved to its traffic's right, clear of the other. */
  double[] line(Road road, double widthPixels, Viewport view) {
    int direction = road.look().oneWay();
    if (direction == 0 || courses.isEmpty() || !courses.contains(hash(road.line(), -direction))) {
      return road.line();
    }
    // The map's y grows the other way from the screen's, which swaps the sides.
    return Polylines.toTheRight(
        road.line(), -direction * (widthPixels / 2 + 0.5) / view.pixelsPerUnit());
  }

  private static long hash(double[] line, int direction) {
    long hash = 0;
    for (int i = 0; i < line.length; i++) {
      int at = direction > 0 ? i : (line.length - 1 - i) ^ 1;
      hash = (Long.rotateLeft(hash, 29) + Double.doubleToLongBits(line[at])) * 0x9e3779b97f4a7c15L;
    }
    return hash;
  }
}

package org.laneless.internal.render;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the names of the editor's streets along their straight stretches. */
final class RoadNames {

  private static final double LEAST_SPACING_PIXELS = 42;
  private static final double MOST_BEND_PIXELS = 4;
  private static final double SHORTEST_PIXELS = 45;
  private static final double REPEAT_PIXELS = 380;
  private static final double SQUARE_PIXELS_A_NAME = 11_000;
  private static final int TRIES_A_NAME = 4;

  /** A straight part of a street, on the screen. */
  private record Stretch(String name, RoadStyle style, Line2D line, double pixels) {}

  private record Street(String name, RoadStyle style) {}

  private RoadNames() {}

  static void place(
      List<RoadLayer.Drawn> roads, Sketch sketch, Detail detail, TextStyle style, Labels labels) {
    Map<Street, List<double[]>> streets = new LinkedHashMap<>();
    for (RoadLayer.Drawn drawn : roads) {
      RoadLook look = drawn.road().look();
      if (!look.name().isEmpty()
          && detail.partsTwins()
          && detail.spacingPixels(look.style()) >= LEAST_SPACING_PIXELS) {
        streets
            .computeIfAbsent(new Street(look.name(), look.style()), street -> new ArrayList<>())
            .add(drawn.road().line());
      }
    }
    List<Stretch> stretches = new ArrayList<>();
    streets.forEach(
        (street, lines) ->
            chains(lines).forEach(chain -> addStretches(street, chain, sketch, stretches)));
    stretches.sort(
        Comparator.comparing(Stretch::style).thenComparingDouble(Stretch::pixels).reversed());
    Rectangle2D screen = detail.view.screen();
    int room = (int) (screen.getWidth() * screen.getHeight() / SQUARE_PIXELS_A_NAME);
    Map<String, List<Point2D>> written = new HashMap<>();
    for (Stretch stretch : stretches.subList(0, Math.min(stretches.size(), TRIES_A_NAME * room))) {
      if (room > 0
          && place(
              stretch,
              style,
              labels,
              written.computeIfAbsent(stretch.name, name -> new ArrayList<>()))) {
        room--;
      }
    }
  }

  private static boolean place(
      Stretch stretch, TextStyle style, Labels labels, List<Point2D> written) {
    double spare = stretch.pixels - 0.9 * labels.width(stretch.name, style);
    double dx = stretch.line.getX2() - stretch.line.getX1();
    double dy = stretch.line.getY2() - stretch.line.getY1();
    for (double shift : new double[] {0, -0.2, 0.2, -0.4, 0.4}) {
      double along = 0.5 + shift * spare / stretch.pixels;
      Point2D at =
          new Point2D.Double(stretch.line.getX1() + along * dx, stretch.line.getY1() + along * dy);
      if (spare >= 0
          && written.stream().allMatch(other -> other.distance(at) > REPEAT_PIXELS)
          && labels.place(stretch.name, style, at.getX(), at.getY(), Math.atan2(dy, dx))) {
        return written.add(at);
      }
    }
    return false;
  }

  /** Joins lines end to end, as a street is often cut into a way for each block. */
  private static List<List<Point2D>> chains(List<double[]> lines) {
    Map<Point2D, List<double[]>> atEnd = new HashMap<>();
    for (double[] line : lines) {
      atEnd.computeIfAbsent(point(line, 0), end -> new ArrayList<>()).add(line);
      atEnd.computeIfAbsent(point(line, line.length - 2), end -> new ArrayList<>()).add(line);
    }
    Set<double[]> used = new HashSet<>();
    List<List<Point2D>> chains = new ArrayList<>();
    for (double[] line : lines) {
      if (!used.contains(line)) {
        List<Point2D> chain = new ArrayList<>();
        chain.add(point(line, 0));
        extend(chain, atEnd, used);
        Collections.reverse(chain);
        extend(chain, atEnd, used);
        chains.add(chain);
      }
    }
    return chains;
  }

  private static void extend(
      List<Point2D> chain, Map<Point2D, List<double[]>> atEnd, Set<double[]> used) {
    for (int size = 0; size < chain.size(); ) {
      size = chain.size();
      Point2D end = chain.get(size - 1);
      for (double[] line : atEnd.getOrDefault(end, List.of())) {
        if (chain.size() == size && used.add(line)) {
          boolean along = point(line, 0).equals(end);
          for (int i = 2; i < line.length; i += 2) {
            chain.add(point(line, along ? i : line.length - 2 - i));
          }
        }
      }
    }
  }

  private static Point2D point(double[] line, int at) {
    return new Point2D.Double(line[at], line[at + 1]);
  }

  /** Splits a chain where it bends most, until each part is straight, as Douglas and Peucker do. */
  private static void addStretches(
      Street street, List<Point2D> chain, Sketch sketch, List<Stretch> stretches) {
    Deque<List<Point2D>> parts = new ArrayDeque<>(List.of(chain));
    while (!parts.isEmpty()) {
      List<Point2D> part = parts.pop();
      Line2D chord = new Line2D.Double(part.get(0), part.get(part.size() - 1));
      int farthest = 0;
      double most = Math.pow(MOST_BEND_PIXELS / sketch.view.pixelsPerUnit(), 2);
      boolean ring = chord.getP1().equals(chord.getP2());
      for (int i = 1; i < part.size() - 1; i++) {
        double squared =
            ring ? part.get(0).distanceSq(part.get(i)) : chord.ptSegDistSq(part.get(i));
        if (squared > most) {
          most = squared;
          farthest = i;
        }
      }
      if (farthest > 0) {
        parts.push(part.subList(0, farthest + 1));
        parts.push(part.subList(farthest, part.size()));
      } else {
        sketch.pieces(
            new double[] {chord.getX1(), chord.getY1(), chord.getX2(), chord.getY2()},
            (x, y, dx, dy, pixels, travelled) -> {
              if (pixels >= SHORTEST_PIXELS) {
                stretches.add(
                    new Stretch(
                        street.name,
                        street.style,
                        new Line2D.Double(x, y, x + dx * pixels, y + dy * pixels),
                        pixels));
              }
            });
      }
    }
  }
}

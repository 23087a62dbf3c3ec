package org.laneless.internal.example;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.laneless.model.values.Tags;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** The river, the lake and the parks. */
final class Landscape {
  /** An area, as a ring whose last point is its first. */
  record Patch(String name, Tags tags, List<Coordinate> ring) {}

  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final Coordinate LAKE = new Coordinate(-1060, 230);
  private static final double LAKE_METRES = 160;
  private static final double LAKE_LOBES = 0.17;
  private static final double QUAY_METRES = 42;
  private static final double RAMP_METRES = 32;

  private final List<Coordinate> midstream =
      Curves.through(
          "-3000 1420, -2350 1380, -1650 860, -950 760, -300 900, 280 660, "
              + "520 100, 470 -450, 800 -930, 1500 -1030, 2150 -1330, 2500 -1800, "
              + "2950 -2000");
  private final List<Patch> patches = new ArrayList<>();
  private final List<PreparedGeometry> shapes = new ArrayList<>();

  Landscape() {
    List<Coordinate> river = alongside(1, 0);
    List<Coordinate> rightBank = alongside(-1, 0);
    Collections.reverse(rightBank);
    river.addAll(rightBank);
    river.add(river.get(0));
    add("Sông Mây", Tags.of("natural", "water", "water", "river"), river);
    add(
        "Hồ Trăng Non",
        Tags.of("natural", "water", "water", "lake"),
        Curves.ring(LAKE, LAKE_METRES, LAKE_LOBES, 48));
    park("Công viên Lá Me", "-600 -590, -270 -630, -290 -850, -640 -810");
    park("Công viên Cánh Diều", "1260 -230, 1540 -130, 1600 -370, 1350 -440");
    park("Công viên Đồi Thông", "330 1290, 680 1020, 900 1130, 780 1340, 430 1470");
    park("Vườn Chim Sẻ", "-1790 -380, -1480 -350, -1450 -560, -1700 -640");
  }

  private void park(String name, String corners) {
    List<Coordinate> ring = new ArrayList<>();
    List<Coordinate> points = Curves.points(corners);
    for (int i = 0; i < points.size(); i++) {
      LineSegment side = new LineSegment(points.get(i), points.get((i + 1) % points.size()));
      ring.add(side.pointAlong(0.08));
      ring.add(side.pointAlong(0.92));
    }
    ring.add(ring.get(0));
    add(name, Tags.of("leisure", "park"), ring);
  }

  private void add(String name, Tags tags, List<Coordinate> ring) {
    patches.add(new Patch(name, tags, ring));
    shapes.add(
        PreparedGeometryFactory.prepare(SHAPES.createPolygon(ring.toArray(Coordinate[]::new))));
  }

  /** A line that runs downstream, on the left (1) or the right (-1), some way inland. */
  private List<Coordinate> alongside(int side, double inlandMetres) {
    List<Coordinate> line = new ArrayList<>();
    for (int i = 0; i < midstream.size(); i++) {
      double downstream =
          Curves.heading(
              midstream.get(Math.max(i - 2, 0)),
              midstream.get(Math.min(i + 2, midstream.size() - 1)));
      double halfWidth = 68 + 0.2 * i + 14 * StrictMath.sin(i / 8.0 + side);
      line.add(
          Curves.step(midstream.get(i), downstream + side * Math.PI / 2, halfWidth + inlandMetres));
    }
    return line;
  }

  /** The line of a road along the left (1) or the right (-1) bank. */
  List<Coordinate> quay(int side, double west, double east) {
    return alongside(side, QUAY_METRES).stream().filter(at -> at.x > west && at.x < east).toList();
  }

  List<Coordinate> lakeside() {
    return Curves.ring(LAKE, LAKE_METRES + QUAY_METRES, LAKE_LOBES, 30);
  }

  List<Patch> patches() {
    return patches;
  }

  /** Whether a piece of road is over the river, or leads from a quay onto a span that is. */
  boolean isBridge(Coordinate from, Coordinate to) {
    double heading = Curves.heading(from, to);
    Coordinate[] ends = {
      Curves.step(from, heading, -RAMP_METRES), Curves.step(to, heading, RAMP_METRES)
    };
    return shapes.get(0).intersects(SHAPES.createLineString(ends));
  }

  boolean isClear(Coordinate from, Coordinate to) {
    LineString line = SHAPES.createLineString(new Coordinate[] {from, to});
    return shapes.stream().noneMatch(shape -> shape.intersects(line));
  }
}

package org.laneless.internal.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.laneless.internal.render.Feature.Centroid;
import org.laneless.internal.render.Feature.Spot;
import org.laneless.internal.render.Feature.Turn;

/** Draws what stands at a point: nodes, signals, turn restrictions and zones. */
final class SymbolLayer {
  private static final int MOST = 20_000;
  private static final double ZONE_RADIUS = 9;

  private record Badge(Lettering number, String name, double x, double y, double half) {}

  private final Sketch sketch;
  private final Pen pen;
  private final Detail detail;
  private final MapStyle style;
  private final List<Spot> signals;
  private final List<Turn> turns;
  private final List<Centroid> zones;
  private final List<Badge> badges = new ArrayList<>();

  /**
   * Takes the room that its symbols and the zones' names need. Above results, zones stay dots until
   * they are far apart.
   */
  SymbolLayer(Sketch sketch, Detail detail, MapStyle style, Labels labels, boolean aboveResults) {
    this.sketch = sketch;
    this.detail = detail;
    this.style = style;
    pen = sketch.pen;
    signals = detail.showsSignals() ? detail.inView(Shelf.SIGNALS, MOST) : List.of();
    turns = detail.showsTurns() ? detail.inView(Shelf.TURNS, MOST) : List.of();
    zones = detail.layers.shows(Kind.ZONES) ? detail.inView(Shelf.ZONES, MOST) : List.of();
    if ((aboveResults ? detail.showsZoneNames() : detail.showsZoneNumbers())
        && Fonts.areInstalled()) {
      placeZones(labels);
    }
    for (Turn turn : turns) {
      reserve(labels, turn, Signs.RADIUS);
    }
    signals.forEach(signal -> reserve(labels, signal, 1));
  }

  private void reserve(Labels labels, Feature.Place place, double radius) {
    Point2D at = detail.position(place);
    labels.reserve(at.getX(), at.getY(), radius);
  }

  private void placeZones(Labels labels) {
    TextStyle digits = new TextStyle(Font.BOLD, 10, style.background());
    for (Centroid zone :
        zones.stream().sorted(Comparator.comparingLong(Centroid::number)).toList()) {
      Point2D at = detail.position(zone);
      Lettering number = new Lettering(Long.toString(zone.number()), digits, Colours.CLEAR);
      double half = Math.max(ZONE_RADIUS, number.width() / 2 + 3.5);
      if (labels.isFree(at.getX(), at.getY(), half - 2)) {
        labels.reserve(at.getX(), at.getY(), ZONE_RADIUS - 1);
        badges.add(new Badge(number, zone.name(), at.getX(), at.getY(), half));
      }
    }
    TextStyle names = new TextStyle(Font.BOLD, 10.5f, style.colour("zone"));
    for (Badge badge : detail.showsZoneNames() ? badges : List.<Badge>of()) {
      if (!badge.name.isEmpty()
          && !badge.name.equals(badge.number.text())
          && !labels.place(badge.name, names, badge.x, badge.y + 19, 0)) {
        labels.place(badge.name, names, badge.x, badge.y - 19, 0);
      }
    }
  }

  void drawNodes() {
    Color colour = style.colour("node");
    double size = style.width("node") * (detail.showsSigns() ? 1 : 0.8);
    if (detail.showsBends()) {
      pen.ink(style.faded(colour, 0.8), 0.6 * size);
      detail.inView(Shelf.BENDS, MOST).forEach(sketch::dot);
    }
    if (detail.showsJunctions()) {
      List<Spot> junctions = detail.inView(Shelf.JUNCTIONS, MOST);
      junctions.addAll(detail.inView(Shelf.SIGNALS, MOST));
      pen.ink(colour, size + (detail.showsBends() ? 1.6 : 0));
      junctions.forEach(sketch::dot);
      pen.ink(
          style.dark() ? style.background() : Color.WHITE,
          Math.max(0, size - (detail.showsBends() ? 0.8 : 2)));
      junctions.forEach(sketch::dot);
    }
  }

  void drawSigns() {
    Signs.signals(pen, signals.stream().map(detail::position).toList(), detail.showsSigns());
    for (Turn turn : turns) {
      Point2D at = detail.position(turn);
      Signs.turn(pen, at.getX(), at.getY(), turn);
    }
    for (boolean rim : new boolean[] {true, false}) {
      pen.ink(
          style.colour(rim ? "background" : "zone"),
          (detail.partsTwins() ? 6 : 3.5) + (rim ? 1.5 : 0));
      zones.stream().map(detail::position).forEach(at -> pen.dot(at.getX(), at.getY()));
    }
    for (boolean rim : new boolean[] {true, false}) {
      pen.ink(style.colour(rim ? "background" : "zone"), 2 * ZONE_RADIUS + (rim ? 2 : 0));
      badges.forEach(
          each ->
              pen.line(
                  each.x - each.half + ZONE_RADIUS,
                  each.y,
                  each.x + each.half - ZONE_RADIUS,
                  each.y));
    }
    badges.forEach(each -> pen.write(each.number, each.x, each.y, 0));
  }
}

package org.laneless.internal.render;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.render.Feature.Centroid;
import org.laneless.internal.render.Feature.Turn;
import org.locationtech.jts.geom.Envelope;

/**
 * What one view of a scene shows, and where its symbols stand. Painting and picking both ask here,
 * so that they agree. The zoom is measured in pixels a block, and symbols also give way to
 * crowding.
 */
final class Detail {
  /** How far a symbol may stand from its place. */
  static final double SYMBOL_REACH_PIXELS = 56;

  private static final double TWINS_BLOCK = 14;
  private static final double SIGNALS_BLOCK = 16;
  private static final double CASING_BLOCK = 22;
  private static final double ARROWS_BLOCK = 30;
  private static final double JUNCTIONS_BLOCK = 50;
  private static final double SIGNS_BLOCK = 70;
  private static final double BENDS_BLOCK = 130;
  private static final double FAINTEST_SPACING_PIXELS = 2.5;
  private static final double CLEAR_SPACING_PIXELS = 9;
  private static final double SQUARE_PIXELS_A_NODE = 250;
  private static final double SQUARE_PIXELS_A_SIGN = 2000;
  private static final double SQUARE_PIXELS_A_LABEL = 22_000;

  /**
   * Pixels of road to a pixel of the view. More is a blot, and takes longer than a frame to draw.
   */
  private static final double MOST_INK = 0.4;

  private static final int MOST_ROADS = 55_000;
  private static final int MOST_TINY_ROADS = 25_000;
  private static final int LEAST_ROADS = 2000;
  private static final double TINY_BLOCK = 4;
  private static final double ZONE_ASIDE_PIXELS = 15;

  final MapScene scene;
  final Viewport view;
  final Layers layers;

  private final double block;
  private final Envelope area;
  private final double[] spacings = new double[Shelf.ROADS.size()];
  private final double[] inks = new double[spacings.length];
  private final boolean junctions;
  private int topStyle = -1;

  Detail(MapScene scene, Viewport view, Layers layers) {
    this.scene = scene;
    this.view = view;
    this.layers = layers;
    area = view.visible();
    area.expandBy(SYMBOL_REACH_PIXELS / view.pixelsPerUnit());
    // A link table has a way for each direction of a street.
    int waysAStreet = scene.projection() == Projection.PLANE_IN_UNNAMED_UNITS ? 2 : 1;
    block = scene.census().block() * view.pixelsPerUnit() / waysAStreet;
    double all = scene.census().length(RoadStyle.SERVICE, Layers.ALL);
    for (RoadStyle style : RoadStyle.values()) {
      double length = scene.census().length(style, layers);
      spacings[style.ordinal()] = length > 0 ? block * all / length : Double.POSITIVE_INFINITY;
      inks[style.ordinal()] = ink(style);
      // A few stray ways above the rest must not be all that is left of a map.
      if (length > scene.census().length(RoadStyle.SERVICE, layers) / 50) {
        topStyle = style.ordinal();
      }
    }
    junctions =
        layers.shows(Kind.NODES)
            && block >= JUNCTIONS_BLOCK
            && hasRoom(Shelf.JUNCTIONS, SQUARE_PIXELS_A_NODE);
  }

  private boolean hasRoom(Shelf<?> shelf, double squarePixelsEach) {
    return scene.count(shelf, area) * squarePixelsEach <= squarePixels();
  }

  private double squarePixels() {
    return area.getArea() * view.pixelsPerUnit() * view.pixelsPerUnit();
  }

  /** About how many pixels of road of one style there are to a pixel of the view. */
  private double ink(RoadStyle style) {
    double pixels =
        scene.count(Shelf.of(style), area)
            * scene.census().meanLength(style)
            * view.pixelsPerUnit();
    // Long ways reach far out of the view, but cannot lie closer than their spacing.
    return Math.min(pixels / squarePixels(), 3 / spacingPixels(style));
  }

  /** How many roads of a style to draw. Where they merge into a mass, a sample stands for them. */
  int mostRoads(RoadStyle style) {
    double most = block < TINY_BLOCK ? MOST_TINY_ROADS : MOST_ROADS;
    double share =
        Math.min(
            MOST_INK / inks[style.ordinal()],
            spacingPixels(style) < 1 ? spacingPixels(style) : Double.POSITIVE_INFINITY);
    return (int)
        (share >= 1
            ? most
            : Math.min(most, Math.max(LEAST_ROADS, share * scene.count(Shelf.of(style), area))));
  }

  /** What is in view, and a margin for what reaches into it. */
  Envelope area() {
    return area;
  }

  <T extends Feature> List<T> inView(Shelf<T> shelf, int most) {
    List<T> found = new ArrayList<>();
    scene.visit(shelf, area, most, layers, found::add);
    return found;
  }

  /** The usual gap between the roads of this style and above. */
  double spacingPixels(RoadStyle style) {
    return spacings[style.ordinal()];
  }

  /** Falls from 1 as roads crowd, and is 0 for those that are left out. */
  double strength(RoadStyle style) {
    double spacing = spacingPixels(style);
    boolean crowded = spacing < FAINTEST_SPACING_PIXELS || inks[style.ordinal()] > MOST_INK;
    if (!layers.shows(Kind.WAYS) || (crowded && style.ordinal() < topStyle)) {
      return 0;
    }
    return Math.max(
        style.ordinal() < topStyle ? 0 : 0.8,
        Math.min(1, Math.sqrt(spacing / CLEAR_SPACING_PIXELS)));
  }

  /** A road of a sample is wider, to fill in for those that are left out. */
  double widthPixels(RoadStyle road, MapStyle style) {
    double growth = Math.max(0.2, Math.min(2.1, Math.pow(block / JUNCTIONS_BLOCK, 0.55)));
    double standsFor =
        block < TINY_BLOCK ? scene.count(Shelf.of(road), area) / (double) mostRoads(road) : 1;
    return Math.max(
        style.width(road.key()) * growth, 0.7 * Math.sqrt(Math.max(1, Math.min(30, standsFor))));
  }

  boolean partsTwins() {
    return block >= TWINS_BLOCK;
  }

  boolean showsCasing() {
    return block >= CASING_BLOCK;
  }

  boolean showsArrows() {
    return layers.shows(Kind.ARROWS) && block >= ARROWS_BLOCK;
  }

  boolean showsBans() {
    return layers.shows(Kind.BANS) && block >= CASING_BLOCK;
  }

  /** Whether there is room for traffic signs, and not only for dots and dashes. */
  boolean showsSigns() {
    return block >= SIGNS_BLOCK;
  }

  boolean showsJunctions() {
    return junctions;
  }

  boolean showsBends() {
    return junctions && block >= BENDS_BLOCK && hasRoom(Shelf.BENDS, SQUARE_PIXELS_A_NODE / 2);
  }

  boolean showsSignals() {
    return layers.shows(Kind.SIGNALS)
        && block >= SIGNALS_BLOCK
        && hasRoom(
            Shelf.SIGNALS, block >= JUNCTIONS_BLOCK ? SQUARE_PIXELS_A_NODE : SQUARE_PIXELS_A_LABEL);
  }

  boolean showsTurns() {
    return layers.shows(Kind.TURNS) && showsSigns() && hasRoom(Shelf.TURNS, SQUARE_PIXELS_A_SIGN);
  }

  boolean showsZoneNumbers() {
    return block >= 1 && hasRoom(Shelf.ZONES, SQUARE_PIXELS_A_SIGN);
  }

  boolean showsZoneNames() {
    return layers.shows(Kind.NAMES) && hasRoom(Shelf.ZONES, SQUARE_PIXELS_A_LABEL);
  }

  /** Where a symbol stands on the screen: zones and signs step aside, to leave their node clear. */
  Point2D position(Feature.Place place) {
    double x = view.screenX(place.x());
    double y = view.screenY(place.y());
    if (place instanceof Centroid zone && zone.onNode() && junctions) {
      return new Point2D.Double(x + ZONE_ASIDE_PIXELS, y - ZONE_ASIDE_PIXELS);
    }
    if (place instanceof Turn turn) {
      double back = turn.turnsBack() ? 42 : 22;
      double right =
          turn.turnsBack() || Math.abs(turn.angle()) < Math.PI / 6
              ? 0
              : Math.copySign(19, turn.angle());
      double cos = Math.cos(turn.in());
      double sin = Math.sin(turn.in());
      return new Point2D.Double(x - back * cos - right * sin, y - back * sin + right * cos);
    }
    return new Point2D.Double(x, y);
  }
}

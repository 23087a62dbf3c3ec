package org.laneless.internal.render;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.render.Feature.Road;
import org.laneless.internal.render.Feature.Spot;
import org.laneless.internal.render.Feature.Turn;

/** Shows what is selected, at any zoom and whatever the layers hide. */
final class SelectionLayer {
  private static final int MOST = 20_000;
  private static final int MOST_UNSHOWN = 3000;
  private static final double CLOSED_RIM_PIXELS = 2;

  /** More ways than this are drawn plainly, without a hint of their direction. */
  private static final int FEW = 400;

  private final Sketch sketch;
  private final Detail detail;
  private final MapStyle style;
  private final Catalogue selected;
  private final Color colour;
  private final double rim;

  SelectionLayer(Sketch sketch, Detail detail, MapStyle style, Catalogue selected) {
    this.sketch = sketch;
    this.detail = detail;
    this.style = style;
    this.selected = selected;
    colour = style.colour("selection");
    rim = style.width("selection");
  }

  private <T extends Feature> List<T> inView(Shelf<T> shelf) {
    return inView(shelf, true);
  }

  /** A thin sample is enough of what the map itself does not show at this zoom. */
  private <T extends Feature> List<T> inView(Shelf<T> shelf, boolean shown) {
    List<T> found = new ArrayList<>();
    selected.visit(shelf, detail.area(), shown ? MOST : MOST_UNSHOWN, found::add);
    return found;
  }

  void drawLines(RoadLayer layer) {
    sketch.ink(Colours.translucent(colour, 0.45), 10);
    for (Turn turn : inView(Shelf.TURNS)) {
      turn.ways()
          .forEach(
              way ->
                  detail.scene.find(way).ifPresent(road -> sketch.trace(layer.line((Road) road))));
    }
    sketch.ink(colour, rim);
    inView(Shelf.AREAS).forEach(area -> sketch.trace(area.line()));
    inView(Shelf.CONNECTORS).forEach(tie -> sketch.trace(tie.line()));
    boolean few =
        Shelf.ROADS.stream().mapToInt(shelf -> selected.count(shelf, detail.area())).sum() <= FEW;
    for (RoadStyle each : RoadStyle.values()) {
      List<Road> roads = inView(Shelf.of(each), detail.strength(each) > 0);
      List<double[]> lines = roads.stream().map(layer::line).toList();
      double width = layer.width(each);
      if (few) {
        sketch.ink(Colours.translucent(colour, 0.25), width + 4 * rim);
        lines.forEach(sketch::trace);
        // The selection hides the dashes that tell a closed road.
        sketch.ink(Signs.RED, width + 4 * rim + CLOSED_RIM_PIXELS);
        roads.stream().filter(road -> road.look().closed()).map(layer::line).forEach(sketch::trace);
      }
      sketch.ink(colour, few ? width + rim : width);
      lines.forEach(sketch::trace);
      if (few) {
        drawDirections(lines, Math.max(3, width / 2 + 0.5));
      }
    }
  }

  /** The order of the nodes, to which tags such as oneway refer. */
  private void drawDirections(List<double[]> lines, double size) {
    for (boolean outer : new boolean[] {true, false}) {
      sketch.ink(outer ? colour : style.background(), outer ? 4.5 : 1.7);
      for (double[] line : lines) {
        if (sketch.lengthPixels(line) > 6 * size) {
          sketch.along(
              line, 90, 0.7, (x, y, dx, dy) -> Signs.arrowhead(sketch.pen, x, y, dx, dy, size));
        }
      }
    }
  }

  /** Discs that the symbols themselves are then drawn on. */
  void drawHalos() {
    halo(inView(Shelf.ZONES), detail.showsZoneNumbers() ? 22 : 8);
    halo(inView(Shelf.TURNS), detail.showsTurns() ? 2 * Signs.RADIUS : 4);
    halo(inView(Shelf.SIGNALS), detail.showsSigns() ? 15 : 6);
    boolean few =
        selected.count(Shelf.JUNCTIONS, detail.area()) + selected.count(Shelf.BENDS, detail.area())
            <= 10 * FEW;
    for (Shelf<Spot> shelf : List.of(Shelf.JUNCTIONS, Shelf.BENDS)) {
      sketch.ink(
          colour, few ? style.width("node") + rim * (detail.showsJunctions() ? 2.6 : 0.6) : rim);
      inView(shelf, detail.showsJunctions()).forEach(sketch::dot);
    }
  }

  private void halo(List<? extends Feature.Place> places, double diameter) {
    sketch.ink(colour, diameter + 2 * rim);
    Crowd crowd = new Crowd(sketch.view, diameter / 2);
    for (Feature.Place place : places) {
      if (places.size() <= FEW || crowd.admits(place.x(), place.y())) {
        Point2D at = detail.position(place);
        sketch.pen.dot(at.getX(), at.getY());
      }
    }
  }
}

package org.laneless.internal.render;

import java.util.List;
import org.laneless.internal.core.compile.RoadGraph.Junction;

/** Rings the junctions at which routes start and end. */
public final class EndOverlay extends Overlay {
  private final List<double[]> points;

  public EndOverlay(List<Junction> ends, Projection projection) {
    points = ends.stream().map(end -> projection.line(new double[] {end.x(), end.y()})).toList();
  }

  @Override
  void drawLines(Sketch sketch, MapStyle style) {
    // A name must not hide an end.
  }

  @Override
  void drawKey(Sketch sketch, MapStyle style) {
    for (double[] point : points) {
      if (point.length > 0 && sketch.view.visible().contains(point[0], point[1])) {
        double x = sketch.view.screenX(point[0]);
        double y = sketch.view.screenY(point[1]);
        sketch.ink(style.colour("text"), 13);
        sketch.pen.dot(x, y);
        sketch.ink(style.background(), 7);
        sketch.pen.dot(x, y);
      }
    }
  }
}

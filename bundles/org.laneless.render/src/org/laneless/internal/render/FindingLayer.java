package org.laneless.internal.render;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Draws findings, each beside its place, so that it does not hide what needs mending. */
final class FindingLayer {
  private static final double ASIDE_PIXELS = 11;
  private static final int MOST = 250;

  /** Any real city has warnings all over, and more of them would hide its streets. */
  private static final int MOST_WARNINGS = 25;

  private final Sketch sketch;
  private final Projection projection;
  private final List<Mark> shown = new ArrayList<>();

  /** Where they crowd, errors come first. */
  FindingLayer(Sketch sketch, Detail detail, List<Mark> marks) {
    this.sketch = sketch;
    projection = detail.scene.projection();
    Envelope area = projection.fromMap(detail.area());
    for (boolean error : new boolean[] {true, false}) {
      marks.stream()
          .filter(mark -> mark.error() == error && area.covers(mark.x(), mark.y()))
          .forEach(shown::add);
    }
    for (double side = 24; side == 24 || shown.size() > MOST; side *= 2) {
      Crowd crowd = new Crowd(sketch.view, side);
      shown.removeIf(mark -> !admits(crowd, mark));
    }
    for (double side = 48;
        shown.stream().filter(mark -> !mark.error()).count() > MOST_WARNINGS;
        side *= 1.25) {
      Crowd crowd = new Crowd(sketch.view, side);
      shown.removeIf(mark -> !mark.error() && !admits(crowd, mark));
    }
    Collections.reverse(shown);
  }

  private boolean admits(Crowd crowd, Mark mark) {
    return crowd.admits(projection.mapX(mark.x()), projection.mapY(mark.y()));
  }

  /** These go under the symbols, or one would run through a zone's number. */
  void drawStems(MapStyle style) {
    sketch.ink(style.colour("text"), 1.2);
    for (Mark mark : shown) {
      Point2D at = place(mark);
      sketch.pen.line(at.getX(), at.getY(), at.getX() - ASIDE_PIXELS, at.getY() - ASIDE_PIXELS);
    }
  }

  void drawBadges() {
    for (Mark mark : shown) {
      Point2D at = place(mark);
      Signs.finding(sketch.pen, at.getX() - ASIDE_PIXELS, at.getY() - ASIDE_PIXELS, mark.error());
    }
  }

  private Point2D place(Mark mark) {
    return new Point2D.Double(
        sketch.view.screenX(projection.mapX(mark.x())),
        sketch.view.screenY(projection.mapY(mark.y())));
  }
}

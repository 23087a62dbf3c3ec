package org.laneless.internal.render;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.laneless.internal.core.compile.Link;

/** Draws the streets in view, each once. */
public final class BaseLayer {
  private static final double LEAST_STEP_PIXELS = 1.5;

  private BaseLayer() {}

  public static void draw(Graphics2D g, RoadIndex roads, Viewport view) {
    List<Link> links = roads.graph().links();
    int[] visible = roads.within(view.visible());
    Path2D path = new Path2D.Float();
    for (RoadStyle style : RoadStyle.values()) {
      g.setColor(style.colour());
      g.setStroke(
          new BasicStroke(style.widthPixels(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
      for (int link : visible) {
        if (RoadStyle.ofRank(links.get(link).road().rank()) == style && !isWayBack(links, link)) {
          path.reset();
          Polylines.append(path, view.toScreen(roads.line(link), LEAST_STEP_PIXELS));
          g.draw(path);
        }
      }
    }
  }

  /** The compiler lists the two directions of a street together. */
  private static boolean isWayBack(List<Link> links, int index) {
    if (index == 0) {
      return false;
    }
    Link link = links.get(index);
    Link before = links.get(index - 1);
    return link.road().id() == before.road().id()
        && link.from() == before.to()
        && link.to() == before.from()
        && link.length() == before.length();
  }
}

package org.laneless.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;

/** Draws what lies under the flows: areas, and the streets in view, each once. */
public final class BaseLayer {
  private static final double LEAST_STEP_PIXELS = 1.5;

  private BaseLayer() {}

  public static void draw(Graphics2D g, RoadIndex roads, Viewport view) {
    drawAreas(g, roads, view);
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

  private static void drawAreas(Graphics2D g, RoadIndex roads, Viewport view) {
    g.setStroke(new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    for (AreaStyle style : List.of(AreaStyle.PARK, AreaStyle.WATER, AreaStyle.ZONE_BOUNDARY)) {
      for (RoadGraph.Polygon area : roads.graph().areas()) {
        if (AreaStyle.of(area.tags(), area.boundsZone()) == style && area.outline().size() > 2) {
          Path2D path = new Path2D.Float();
          Polylines.append(path, view.toScreen(roads.projection().ring(area.outline()), 1));
          g.setColor(
              new Color(
                  style == AreaStyle.PARK
                      ? 0xe6f0dc
                      : style == AreaStyle.WATER ? 0xd3e6f3 : 0xe9e2f0));
          if (style == AreaStyle.ZONE_BOUNDARY) {
            g.draw(path);
          } else {
            g.fill(path);
          }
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

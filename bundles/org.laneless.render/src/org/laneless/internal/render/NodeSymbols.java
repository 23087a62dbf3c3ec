package org.laneless.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.laneless.internal.core.compile.RoadGraph.Junction;
import org.laneless.internal.core.compile.RoadGraph.ZoneSite;

/** Marks the zones, and numbers the junctions of a network small enough to be read by number. */
final class NodeSymbols {
  private static final int MOST_NUMBERED = 60;
  private static final long LARGEST_NUMBER = 99;
  private static final double NUMBERED_RADIUS = 17;
  private static final double ZONE_RADIUS = 3.5;
  private static final Color ZONE_OUTLINE = new Color(0x7c8591);
  private static final TextStyle NUMBER = new TextStyle(Font.BOLD, 18, TextStyle.INK);

  private NodeSymbols() {}

  /** Says whether any zone was marked, and so belongs in the legend. */
  static boolean drawZones(Graphics2D g, RoadIndex roads, Viewport view) {
    List<Junction> junctions = roads.graph().junctions();
    boolean numbered = areNumbered(junctions);
    boolean marked = false;
    for (ZoneSite zone : roads.graph().zones()) {
      Junction site = junctions.get(zone.junction());
      double x = view.screenX(roads.projection().mapX(site.x()));
      double y = view.screenY(roads.projection().mapY(site.y()));
      if (view.screen().contains(x, y) && (site.isZone() || !numbered)) {
        drawZone(g, x, y);
        marked = true;
      }
    }
    return marked;
  }

  static void drawNumbers(Graphics2D g, RoadIndex roads, Viewport view, Labels labels) {
    if (!areNumbered(roads.graph().junctions())) {
      return;
    }
    for (Junction junction : roads.graph().junctions()) {
      double x = view.screenX(roads.projection().mapX(junction.x()));
      double y = view.screenY(roads.projection().mapY(junction.y()));
      if (view.screen().contains(x, y) && !junction.isZone()) {
        drawDisc(g, x, y, NUMBERED_RADIUS, 2);
        labels.reserve(x, y, NUMBERED_RADIUS);
        NUMBER.drawCentred(g, Long.toString(junction.id()), x, y + NUMBER.size() * 0.36);
      }
    }
  }

  private static boolean areNumbered(List<Junction> junctions) {
    return junctions.size() <= MOST_NUMBERED
        && junctions.stream().allMatch(j -> j.id() >= 0 && j.id() <= LARGEST_NUMBER);
  }

  static void drawZone(Graphics2D g, double x, double y) {
    drawDisc(g, x, y, ZONE_RADIUS, 1.3f);
  }

  private static void drawDisc(Graphics2D g, double x, double y, double radius, float outline) {
    Shape disc = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    g.setColor(Color.WHITE);
    g.fill(disc);
    g.setColor(ZONE_OUTLINE);
    g.setStroke(new BasicStroke(outline));
    g.draw(disc);
  }
}

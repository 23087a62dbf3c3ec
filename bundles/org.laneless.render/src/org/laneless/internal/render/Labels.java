package org.laneless.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Writes labels on a map, first come first served: none overlaps another or leaves the frame. */
public final class Labels {
  private static final Color HALO = new Color(255, 255, 255, 235);
  private static final float HALO_PIXELS = 5;
  private static final double CLEARANCE_PIXELS = 7;

  private final Graphics2D g;
  private final Rectangle2D frame;
  private final List<Shape> taken = new ArrayList<>();

  public Labels(Graphics2D g, Rectangle2D frame) {
    this.g = g;
    this.frame = frame;
  }

  /** Keeps later labels off a symbol. */
  public void reserve(Shape symbol) {
    taken.add(symbol);
  }

  /** Writes the text, which is not empty, centred on a point if there is room, and says if so. */
  public boolean place(String text, TextStyle style, double x, double y, double radians) {
    double width = style.width(g, text);
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.rotate(Math.cos(radians) < 0 ? radians + Math.PI : radians);
    double boxWidth = width + 2 * CLEARANCE_PIXELS;
    double boxHeight = style.size() + 2 * CLEARANCE_PIXELS;
    Shape box =
        place.createTransformedShape(
            new Rectangle2D.Double(-boxWidth / 2, -boxHeight / 2, boxWidth, boxHeight));
    if (!frame.contains(box.getBounds2D()) || taken.stream().anyMatch(t -> overlap(t, box))) {
      return false;
    }
    taken.add(box);
    place.translate(-width / 2, style.size() * 0.35);
    Shape letters = place.createTransformedShape(style.outline(g, text));
    g.setColor(HALO);
    g.setStroke(new BasicStroke(HALO_PIXELS, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(letters);
    g.setColor(style.colour());
    g.fill(letters);
    return true;
  }

  private static boolean overlap(Shape a, Shape b) {
    if (!a.intersects(b.getBounds2D())) {
      return false;
    }
    Area shared = new Area(a);
    shared.intersect(new Area(b));
    return !shared.isEmpty();
  }
}

package org.laneless.internal.map.parts;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.laneless.internal.map.canvas.MapCanvas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Draws lines and handles over the map, in the colour of the selection. */
public final class Pen {
  public static final int PIN_RADIUS = 11;
  private static final int PIN_RISE = 24;

  private final Graphics graphics;
  private final Color text;
  private final Envelope screen;
  private final Color ink;
  private final Color paper;

  Pen(Graphics graphics, MapCanvas canvas) {
    this.graphics = graphics;
    Rectangle2D size = canvas.camera().viewport().screen();
    screen = new Envelope(-20, size.getWidth() + 20, -20, size.getHeight() + 20);
    ink = colour(canvas, "selection");
    paper = colour(canvas, "background");
    text = colour(canvas, "text");
    graphics.setAntialias(SWT.ON);
    graphics.setForegroundColor(ink);
  }

  static Color colour(MapCanvas canvas, String key) {
    java.awt.Color colour = canvas.style().colour(key);
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }

  public void line(List<Coordinate> points, int width) {
    graphics.setLineWidth(width);
    for (int i = 1; i < points.size(); i++) {
      LineSegment segment = new LineSegment(points.get(i - 1), points.get(i));
      double length = segment.getLength();
      if (length > 0 && screen.intersects(segment.p0, segment.p1)) {
        // Cut to the screen's surroundings, since far-off ends overflow the window system.
        double nearest = segment.projectionFactor(screen.centre());
        double reach = screen.getDiameter() / length;
        Coordinate a = segment.pointAlong(Math.max(0, nearest - reach));
        Coordinate b = segment.pointAlong(Math.min(1, nearest + reach));
        graphics.drawLine(pixel(a.x), pixel(a.y), pixel(b.x), pixel(b.y));
      }
    }
  }

  public void ring(Coordinate at, int radius) {
    if (screen.contains(at)) {
      graphics.setLineWidth(2);
      graphics.drawOval(pixel(at.x) - radius, pixel(at.y) - radius, 2 * radius, 2 * radius);
    }
  }

  /** A square that can be dragged. */
  public void handle(Coordinate at) {
    if (screen.contains(at)) {
      graphics.setLineWidth(2);
      graphics.setBackgroundColor(paper);
      graphics.fillRectangle(pixel(at.x) - 4, pixel(at.y) - 4, 8, 8);
      graphics.drawRectangle(pixel(at.x) - 4, pixel(at.y) - 4, 8, 8);
    }
  }

  /** The middle of the head of a pin that has its tip here. */
  public static Coordinate pinHead(Coordinate tip) {
    return new Coordinate(tip.x, tip.y - PIN_RISE);
  }

  public void pin(Coordinate tip, String letter) {
    if (screen.contains(tip)) {
      int x = pixel(tip.x);
      int y = pixel(pinHead(tip).y);
      for (int rim : new int[] {2, 0}) {
        int radius = PIN_RADIUS + rim;
        graphics.setBackgroundColor(rim > 0 ? paper : text);
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
        graphics.fillPolygon(
            new int[] {x - radius + 2, y + 6, x + radius - 2, y + 6, x, y + PIN_RISE - 2 + rim});
      }
      graphics.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      org.eclipse.draw2d.geometry.Dimension size =
          FigureUtilities.getTextExtents(letter, graphics.getFont());
      graphics.setForegroundColor(paper);
      graphics.drawText(letter, x - size.width / 2, y - size.height / 2);
    }
  }

  /** The handle that adds a bend point. */
  void plus(Coordinate at) {
    if (screen.contains(at)) {
      int x = pixel(at.x);
      int y = pixel(at.y);
      graphics.setLineWidth(1);
      graphics.setBackgroundColor(paper);
      graphics.fillOval(x - 5, y - 5, 11, 11);
      graphics.drawLine(x - 3, y, x + 3, y);
      graphics.drawLine(x, y - 3, x, y + 3);
    }
  }

  public void box(Coordinate a, Coordinate b) {
    Envelope box = new Envelope(a, b);
    graphics.setBackgroundColor(ink);
    graphics.setAlpha(40);
    graphics.fillRectangle(
        pixel(box.getMinX()), pixel(box.getMinY()), pixel(box.getWidth()), pixel(box.getHeight()));
    graphics.setAlpha(255);
    line(List.of(a, new Coordinate(a.x, b.y), b, new Coordinate(b.x, a.y), a), 1);
  }

  /** A ring for a point, and a line for anything else. */
  public void shape(List<Coordinate> points) {
    if (points.size() == 1) {
      ring(points.get(0), 8);
    } else {
      line(points, 2);
    }
  }

  static int pixel(double value) {
    return (int) Math.round(value);
  }
}

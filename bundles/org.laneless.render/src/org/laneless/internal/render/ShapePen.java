package org.laneless.internal.render;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;

/** A pen that gathers each batch into a path, and writes text as the outlines of its letters. */
abstract class ShapePen implements Pen {
  /** Some viewers skip a line of no length. */
  private static final double DOT_PIXELS = 0.02;

  private static final int PICTURE_SCALE = 2;

  private final Path2D path = new Path2D.Double();
  private Color colour = Color.BLACK;
  private double width;

  abstract void stroke(Shape shape, Color lineColour, double widthPixels);

  abstract void fillNow(Shape shape, Color fillColour);

  @Override
  public void ink(Color next, double widthPixels) {
    flush();
    colour = next;
    width = widthPixels;
  }

  @Override
  public void line(double x1, double y1, double x2, double y2) {
    Point2D last = path.getCurrentPoint();
    if (last == null || last.getX() != x1 || last.getY() != y1) {
      path.moveTo(x1, y1);
    }
    path.lineTo(x1 == x2 && y1 == y2 ? x2 + DOT_PIXELS : x2, y2);
  }

  @Override
  public void fill(Shape shape, Color fillColour) {
    flush();
    fillNow(shape, fillColour);
  }

  @Override
  public void write(Lettering text, double x, double y, double radians) {
    flush();
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.rotate(radians);
    place.translate(-text.width() / 2, text.drop());
    Shape letters = place.createTransformedShape(text.style().outline(text.text()));
    if (text.halo().getAlpha() > 0) {
      stroke(letters, text.halo(), 2 * text.haloPixels());
    }
    fillNow(letters, text.style().colour());
  }

  @Override
  public void flush() {
    if (path.getCurrentPoint() != null) {
      stroke(path, colour, width);
    }
    path.reset();
  }

  /** A backdrop as an image that a vector file can hold. */
  static BufferedImage picture(Backdrop backdrop, Viewport view) {
    return Pictures.draw(
        view.screen(), PICTURE_SCALE, BufferedImage.TYPE_INT_ARGB, g -> backdrop.paint(g, view));
  }
}

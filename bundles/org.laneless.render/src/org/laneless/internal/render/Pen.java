package org.laneless.internal.render;

import java.awt.Color;
import java.awt.Shape;

/** Draws in screen pixels, on an image or into a vector file. */
interface Pen {
  /** Starts a batch of lines with round ends. Where they overlap they do not darken each other. */
  void ink(Color colour, double widthPixels);

  void line(double x1, double y1, double x2, double y2);

  default void dot(double x, double y) {
    line(x, y, x, y);
  }

  /** The edge may be jagged unless a line is drawn along it. */
  void fill(Shape shape, Color colour);

  /** Writes text that is centred on the point. */
  void write(Lettering text, double x, double y, double radians);

  void paint(Backdrop backdrop, Viewport view);

  /** Draws what is still held back. */
  void flush();
}

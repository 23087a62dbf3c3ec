package org.laneless.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.function.Consumer;

/** A pen for any Graphics2D. */
final class GraphicsPen extends ShapePen {
  private final Graphics2D g;

  private GraphicsPen(Graphics2D g) {
    this.g = g;
  }

  /** Leaves the settings of the graphics as they were. */
  static void draw(Graphics2D g, Consumer<Pen> drawing) {
    Graphics2D own = (Graphics2D) g.create();
    try {
      Pictures.smooth(own);
      Pen pen = new GraphicsPen(own);
      drawing.accept(pen);
      pen.flush();
    } finally {
      own.dispose();
    }
  }

  @Override
  void stroke(Shape shape, Color lineColour, double widthPixels) {
    g.setColor(lineColour);
    g.setStroke(
        new BasicStroke((float) widthPixels, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(shape);
  }

  @Override
  void fillNow(Shape shape, Color fillColour) {
    g.setColor(fillColour);
    g.fill(shape);
  }

  @Override
  public void paint(Backdrop backdrop, Viewport view) {
    flush();
    backdrop.paint(g, view);
  }
}

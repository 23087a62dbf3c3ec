package org.laneless.internal.render;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.Optional;
import java.util.OptionalDouble;

/** A round distance, and its length on the screen at the middle of the view. */
public record ScaleBar(double metres, double pixels) {
  private static final double TICK_PIXELS = 9;

  /** Empty where the map's unit is not known. */
  public static Optional<ScaleBar> of(Projection projection, Viewport view, double mostPixels) {
    OptionalDouble metresPerUnit = projection.metresPerUnit(view.centreY());
    if (metresPerUnit.isEmpty()) {
      return Optional.empty();
    }
    double metresPerPixel = metresPerUnit.getAsDouble() / view.pixelsPerUnit();
    double metres = Figures.roundDown(mostPixels * metresPerPixel);
    return Optional.of(new ScaleBar(metres, metres / metresPerPixel));
  }

  public String label() {
    return metres >= 1000 ? Figures.of(metres / 1000) + " km" : Figures.of(metres) + " m";
  }

  /** Draws the bar so that it ends at the point, with its label above. */
  public void draw(Graphics2D g, TextStyle style, double right, double y) {
    double left = right - pixels;
    Path2D bar = new Path2D.Double();
    Polylines.append(
        bar, new double[] {left, y - TICK_PIXELS, left, y, right, y, right, y - TICK_PIXELS});
    g.setColor(style.colour());
    g.setStroke(new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
    g.draw(bar);
    style.drawCentred(g, label(), left + pixels / 2, y - TICK_PIXELS);
  }
}

package org.laneless.internal.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import org.locationtech.jts.geom.Envelope;

/** Lines at round values of the network's own coordinates. */
public record Grid(Projection projection, MapStyle style, double opacity) implements Backdrop {
  private static final double WIDEST_CELL_PIXELS = 220;
  private static final int MOST_LINES = 400;

  @Override
  public void paint(Graphics2D g, Viewport view) {
    GraphicsPen.draw(g, pen -> draw(pen, view));
  }

  void draw(Pen pen, Viewport view) {
    Envelope area = projection.fromMap(view.visible());
    Rectangle2D screen = view.screen();
    double widest = area.getWidth() * WIDEST_CELL_PIXELS / screen.getWidth();
    if (!(widest > 0 && Double.isFinite(widest))) {
      return;
    }
    BigDecimal step = BigDecimal.valueOf(Figures.roundDown(widest)).round(new MathContext(1));
    Color ink = Colours.translucent(style.colour("text"), 0.16 * opacity);
    TextStyle figures =
        new TextStyle(Font.PLAIN, 10, Colours.translucent(style.colour("text"), 0.65 * opacity));
    for (boolean upright : new boolean[] {true, false}) {
      long first =
          (long) Math.ceil((upright ? area.getMinX() : area.getMinY()) / step.doubleValue());
      for (int i = 0; i < MOST_LINES; i++) {
        BigDecimal value = step.multiply(BigDecimal.valueOf(first + i));
        if (value.doubleValue() > (upright ? area.getMaxX() : area.getMaxY())) {
          break;
        }
        Lettering label =
            new Lettering(
                value.toPlainString() + (projection == Projection.WEB_MERCATOR ? "°" : ""),
                figures,
                Colours.CLEAR);
        double x =
            upright
                ? Math.floor(view.screenX(projection.mapX(value.doubleValue()))) + 0.5
                : screen.getMinX();
        double y =
            upright
                ? screen.getMinY()
                : Math.floor(view.screenY(projection.mapY(value.doubleValue()))) + 0.5;
        pen.ink(ink, 1);
        pen.line(x, y, upright ? x : screen.getMaxX(), upright ? screen.getMaxY() : y);
        if (Fonts.areInstalled()) {
          pen.write(label, x + 4 + label.width() / 2, y + 9, 0);
        }
      }
    }
  }
}

package org.laneless.internal.render;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A line of text that is not empty, with a halo that may be clear. */
record Lettering(String text, TextStyle style, Color halo) {
  private static final int MOST_WIDTHS = 20_000;

  /** Measuring takes longer than drawing, and each frame asks again. */
  private static final Map<Lettering, Double> WIDTHS = new ConcurrentHashMap<>();

  double width() {
    if (WIDTHS.size() > MOST_WIDTHS) {
      WIDTHS.clear();
    }
    return WIDTHS.computeIfAbsent(this, same -> style.width(text));
  }

  /** From the middle of the letters down to their baseline. */
  double drop() {
    return style.size() * 0.36;
  }

  double haloPixels() {
    return 1.2 + style.size() / 15;
  }

  /** An image with the text at its centre. */
  BufferedImage sprite(double scale) {
    double width = Math.ceil(width() + 2 * haloPixels() + 2);
    double height = Math.ceil(1.8 * style.size());
    Rectangle2D frame = new Rectangle2D.Double(-width / 2, -height / 2, width, height);
    return Pictures.draw(
        frame,
        scale,
        BufferedImage.TYPE_INT_ARGB_PRE,
        g -> {
          String line = TextStyle.tidy(text);
          g.setFont(style.font(line));
          g.setColor(halo);
          // Stamping the letters in a ring is many times quicker than stroking their outlines.
          for (int i = 0; halo.getAlpha() > 0 && i < 12; i++) {
            g.drawString(
                line,
                (float) (haloPixels() * Math.cos(i * Math.PI / 6) - width() / 2),
                (float) (haloPixels() * Math.sin(i * Math.PI / 6) + drop()));
          }
          g.setColor(style.colour());
          g.drawString(line, (float) (-width() / 2), (float) drop());
        });
  }
}

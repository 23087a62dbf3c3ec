package org.laneless.internal.render;

import java.awt.Color;

/** Derives colours from others. */
final class Colours {
  static final Color CLEAR = new Color(0, true);

  private Colours() {}

  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  /** Makes a tint richer, and white grey. */
  static Color deepened(Color colour) {
    float[] hsb = Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null);
    float saturation = Math.min(1, hsb[1] * Math.min(1.35f, 4 * hsb[1]));
    return Color.getHSBColor(
        hsb[0],
        saturation,
        hsb[2] * Math.min(0.94f, 0.75f + 0.3f * saturation * Math.min(1, 2 * saturation)));
  }

  static Color translucent(Color colour, double opacity) {
    int alpha = (int) Math.round(255 * Math.max(0, Math.min(1, opacity)));
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
  }
}

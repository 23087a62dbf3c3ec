package org.laneless.internal.report;

import java.awt.geom.Rectangle2D;
import org.laneless.internal.render.Viewport;
import org.locationtech.jts.geom.Envelope;

/** What the maps in all kinds of report have in common. */
final class PageMaps {
  static final String NO_FONTS =
      ", because Java finds no fonts. On Debian, install fontconfig, libharfbuzz0b and fonts-dejavu-core";

  private static final int WIDTH = 1000;

  private PageMaps() {}

  /** As high as the ground needs, and with room at the side for the key. Sizes are in pixels. */
  static Viewport view(Envelope ground, int keyWidth, int margin) {
    double shape = ground.getWidth() > 0 ? ground.getHeight() / ground.getWidth() : 1;
    double height = Math.rint(Math.max(0.5 * WIDTH, Math.min(WIDTH, shape * (WIDTH - keyWidth))));
    return Viewport.fit(ground, new Rectangle2D.Double(0, 0, WIDTH - keyWidth, height), margin)
        .resized(new Rectangle2D.Double(0, 0, WIDTH, height))
        .panned(-keyWidth / 2.0, 0);
  }
}

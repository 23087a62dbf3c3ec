package org.laneless.internal.render;

import com.carrotsearch.hppc.LongHashSet;

/** Lets one symbol into each square of the map, so that the choice holds while the view pans. */
final class Crowd {
  private final LongHashSet taken = new LongHashSet();
  private final double side;

  Crowd(Viewport view, double sidePixels) {
    side = sidePixels / view.pixelsPerUnit();
  }

  boolean admits(double mapX, double mapY) {
    return taken.add(
        ((long) Math.floor(mapX / side) << Integer.SIZE) + (long) Math.floor(mapY / side));
  }
}

package org.laneless.internal.render;

import java.awt.Color;

/** How a street looks on the base map, from the least important to the most. */
public enum RoadStyle {
  LOCAL(0.8f, 0xd9dbde),
  COLLECTOR(1.2f, 0xc8cbd0),
  ARTERIAL(1.7f, 0xb9bdc4);

  private static final int LAST_ARTERIAL_RANK = 3;
  private static final int LAST_COLLECTOR_RANK = 6;

  private final float widthPixels;
  private final Color colour;

  RoadStyle(float widthPixels, int rgb) {
    this.widthPixels = widthPixels;
    this.colour = new Color(rgb);
  }

  public static RoadStyle ofRank(int rank) {
    if (rank <= LAST_ARTERIAL_RANK) {
      return ARTERIAL;
    }
    return rank <= LAST_COLLECTOR_RANK ? COLLECTOR : LOCAL;
  }

  public float widthPixels() {
    return widthPixels;
  }

  public Color colour() {
    return colour;
  }
}

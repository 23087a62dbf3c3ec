package org.laneless.internal.render;

import java.awt.Color;
import java.util.Locale;

/** The classes of road that maps tell apart, from the least important to the most. */
enum RoadStyle {
  SERVICE(0.8f, 0xd9dbde),
  RESIDENTIAL(0.8f, 0xd9dbde),
  UNCLASSIFIED(1.2f, 0xc8cbd0),
  TERTIARY(1.2f, 0xc8cbd0),
  SECONDARY(1.2f, 0xc8cbd0),
  PRIMARY(1.7f, 0xb9bdc4),
  MOTORWAY(1.7f, 0xb9bdc4);

  private final String key = name().toLowerCase(Locale.ROOT);
  private final float quietPixels;
  private final Color quietColour;

  RoadStyle(float quietPixels, int quietRgb) {
    this.quietPixels = quietPixels;
    quietColour = new Color(quietRgb);
  }

  static RoadStyle ofRank(int rank) {
    return switch (rank) {
      case 3 -> PRIMARY;
      case 4 -> SECONDARY;
      case 5 -> TERTIARY;
      case 6 -> UNCLASSIFIED;
      case 7 -> RESIDENTIAL;
      default -> rank < 3 ? MOTORWAY : SERVICE;
    };
  }

  /** Its key in a {@link MapStyle}. */
  String key() {
    return key;
  }

  /** Its width under the bands of a flow map. */
  float quietPixels() {
    return quietPixels;
  }

  Color quietColour() {
    return quietColour;
  }
}

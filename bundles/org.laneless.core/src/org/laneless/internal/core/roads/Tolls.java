package org.laneless.internal.core.roads;

import org.laneless.internal.core.Warnings;
import org.laneless.model.Way;
import org.laneless.model.values.Tags;

/** What each transport mode pays for a way. */
public final class Tolls {
  private static final String PREFIX = "toll:";

  private Tolls() {}

  public static boolean areTagged(Tags tags) {
    return tags.hasKeyStartingWith(PREFIX);
  }

  /** The way's toll, unless a tag such as toll:motorcycle says "no" or gives another amount. */
  public static double of(Way way, String mode, Warnings warnings) {
    for (String level : Modes.lineage(mode)) {
      String value = way.getTags().get(PREFIX + level, "").strip();
      if (value.equals("no")) {
        return 0;
      } else if (value.matches("\\d{1,15}(\\.\\d+)?")) {
        return Double.parseDouble(value);
      } else if (value.equals("yes")) {
        break;
      } else if (!value.isEmpty()) {
        warnings.add(new WayProfile.OddTag(PREFIX + level, value).message(), "way " + way.getId());
      }
    }
    return way.getToll();
  }
}

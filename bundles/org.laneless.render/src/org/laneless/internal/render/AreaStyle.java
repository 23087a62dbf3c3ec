package org.laneless.internal.render;

import org.laneless.model.values.Tags;

/** What an area stands for, in the order in which areas are drawn. */
enum AreaStyle {
  OTHER,
  PARK,
  WATER,
  ZONE_BOUNDARY;

  static AreaStyle of(Tags tags, boolean boundsZone) {
    if (tags.get("natural", "").equals("water")) {
      return WATER;
    }
    if (tags.get("leisure", "").equals("park")) {
      return PARK;
    }
    return boundsZone ? ZONE_BOUNDARY : OTHER;
  }
}

package org.laneless.internal.render;

import java.awt.Color;
import java.util.List;
import org.laneless.model.values.Tags;

/** What an area stands for, in the order in which areas are drawn. */
enum AreaStyle {
  OTHER("area"),
  PARK("park"),
  WATER("water"),
  ZONE_BOUNDARY("zone");

  private final String key;

  AreaStyle(String key) {
    this.key = key;
  }

  static AreaStyle of(Tags tags, boolean boundsZone) {
    if (tags.get("natural", "").equals("water")) {
      return WATER;
    }
    if (tags.get("leisure", "").equals("park")) {
      return PARK;
    }
    return boundsZone ? ZONE_BOUNDARY : OTHER;
  }

  /** Draws rings in map units, with a strength from 0 to 1. */
  void draw(Sketch sketch, List<double[]> rings, MapStyle style, double strength) {
    Color colour = style.colour(key);
    if (this != ZONE_BOUNDARY) {
      rings.forEach(ring -> sketch.fill(ring, Colours.translucent(colour, strength)));
    }
    sketch.ink(Colours.translucent(colour, this == ZONE_BOUNDARY ? 0.3 * strength : strength), 1.2);
    rings.forEach(sketch::trace);
  }
}

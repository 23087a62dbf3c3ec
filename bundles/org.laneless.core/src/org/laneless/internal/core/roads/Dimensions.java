package org.laneless.internal.core.roads;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.laneless.internal.core.roads.WayProfile.Measure;
import org.laneless.internal.core.roads.WayProfile.OddTag;
import org.laneless.model.RoadType;
import org.laneless.model.values.Tags;

/** The width and the speed of each direction of a way. */
final class Dimensions {
  private static final double LANE_METRES = 3.5;

  /** Well-formed, but they give no number. */
  private static final Set<String> NO_LIMIT = Set.of("none", "signals", "variable");

  private final Tags tags;
  private final RoadType type;
  private final Set<OddTag> oddTags;

  Dimensions(Tags tags, RoadType type, Set<OddTag> oddTags) {
    this.tags = tags;
    this.type = type;
    this.oddTags = oddTags;
  }

  Measure width(boolean forward, boolean twoWay) {
    double total = read("lanes", Quantities::lanes);
    double own = read("lanes" + Access.suffix(forward), Quantities::lanes);
    double other = twoWay ? read("lanes" + Access.suffix(!forward), Quantities::lanes) : 0;
    if (Double.isNaN(own) && total > other) {
      own = total - other;
    } else if (Double.isNaN(other) && total > own) {
      other = total - own;
    }
    double share = !twoWay ? 1 : Double.isNaN(own + other) ? 0.5 : own / (own + other);
    String shared = twoWay ? ", shared between the directions" : "";
    for (String key : List.of("width:carriageway", "width", "est_width")) {
      double metres = read(key, Quantities::widthMetres);
      if (!Double.isNaN(metres)) {
        return new Measure(metres * share, key + " tag" + shared);
      }
    }
    double lanes = Double.isNaN(own) ? total * share : own;
    return Double.isNaN(lanes)
        ? new Measure(type.getWidthMetres() / 2, "default for " + type.getName())
        : new Measure(lanes * LANE_METRES, "lanes tag" + shared);
  }

  Measure speed(boolean forward) {
    for (String key : List.of("maxspeed" + Access.suffix(forward), "maxspeed")) {
      double kmh =
          NO_LIMIT.contains(tags.get(key, "")) ? Double.NaN : read(key, Quantities::speedKmh);
      if (!Double.isNaN(kmh)) {
        return new Measure(kmh, key + " tag");
      }
    }
    return new Measure(type.getSpeedKmh(), "default for " + type.getName());
  }

  private double read(String key, ToDoubleFunction<String> quantity) {
    String text = tags.get(key);
    if (text == null) {
      return Double.NaN;
    }
    double value = quantity.applyAsDouble(text);
    if (Double.isNaN(value)) {
      oddTags.add(new OddTag(key, text));
    }
    return value;
  }
}

package org.laneless.internal.render;

import java.util.List;
import java.util.stream.Stream;
import org.laneless.internal.render.Feature.Centroid;
import org.laneless.internal.render.Feature.Patch;
import org.laneless.internal.render.Feature.Road;
import org.laneless.internal.render.Feature.Spot;
import org.laneless.internal.render.Feature.Tie;
import org.laneless.internal.render.Feature.Turn;

/** A group of features that shows and hides as one, and so has an index of its own. */
record Shelf<T extends Feature>(Class<T> type, String name) {
  static final Shelf<Spot> JUNCTIONS = new Shelf<>(Spot.class, "junctions");
  static final Shelf<Spot> BENDS = new Shelf<>(Spot.class, "bend points");
  static final Shelf<Spot> SIGNALS = new Shelf<>(Spot.class, "signals");
  static final Shelf<Turn> TURNS = new Shelf<>(Turn.class, "turns");
  static final Shelf<Centroid> ZONES = new Shelf<>(Centroid.class, "zones");
  static final Shelf<Tie> CONNECTORS = new Shelf<>(Tie.class, "connectors");
  static final Shelf<Patch> AREAS = new Shelf<>(Patch.class, "areas");

  /** Indexed by the ordinal of a road style. */
  static final List<Shelf<Road>> ROADS =
      Stream.of(RoadStyle.values()).map(style -> new Shelf<>(Road.class, style.key())).toList();

  static Shelf<Road> of(RoadStyle style) {
    return ROADS.get(style.ordinal());
  }
}

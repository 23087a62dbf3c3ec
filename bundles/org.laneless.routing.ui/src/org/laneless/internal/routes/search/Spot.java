package org.laneless.internal.routes.search;

import org.laneless.internal.core.compile.RoadGraph.Junction;
import org.laneless.internal.core.run.Router.Place;

/**
 * The node or zone that an end stands for.
 *
 * @param junction its index in the graph, or -1 for a node on no open road
 * @param name a zone's, if it has one
 */
public record Spot(Place place, int junction, Junction position, String name) {
  /** As it would be typed. */
  public String text() {
    return (place.isZone() ? "zone:" : "") + place.id();
  }

  public String description() {
    return (place.isZone() ? "zone " : "node ")
        + place.id()
        + (name.isEmpty() ? "" : " (" + name + ")");
  }
}

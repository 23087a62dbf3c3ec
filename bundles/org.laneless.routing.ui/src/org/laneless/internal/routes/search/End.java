package org.laneless.internal.routes.search;

import org.laneless.internal.editor.MapPoint;

/** An end of a route, as the user gave it. */
public sealed interface End {
  /** A node's id, or else a zone's. "zone:" before it always means a zone. */
  record Typed(String text) implements End {}

  /** Stands for the zone that is there, or else the nearest junction that the class can use. */
  record Pointed(MapPoint point) implements End {}
}

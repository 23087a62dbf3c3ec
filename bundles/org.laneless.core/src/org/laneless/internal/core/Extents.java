package org.laneless.internal.core;

import org.laneless.model.Area;
import org.laneless.model.Element;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Zone;
import org.locationtech.jts.geom.Envelope;

/** Where elements lie, in the network's own coordinates. */
public final class Extents {
  private Extents() {}

  /** A null envelope where the element has no position. */
  public static Envelope of(Element element) {
    Envelope extent = new Envelope();
    if (element instanceof Node node) {
      include(extent, node.getX(), node.getY());
    } else if (element instanceof Zone zone) {
      include(extent, zone.getX(), zone.getY());
    } else if (element instanceof Area area) {
      for (int i = 0; i < area.getOutline().size(); i++) {
        include(extent, area.getOutline().x(i), area.getOutline().y(i));
      }
    } else if (element instanceof TurnRestriction turn && turn.getViaNode() != null) {
      return of(turn.getViaNode());
    } else {
      element.eCrossReferences().forEach(part -> extent.expandToInclude(of((Element) part)));
    }
    return extent;
  }

  private static void include(Envelope extent, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      extent.expandToInclude(x, y);
    }
  }
}

package org.laneless.internal.map.tools;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.map.parts.Pen;
import org.laneless.internal.map.parts.Shapes;
import org.laneless.internal.render.Kind;
import org.laneless.model.Element;
import org.laneless.model.Zone;
import org.locationtech.jts.geom.Coordinate;

/** Joins a zone to a road: a click on each, or a drag from one to the other. */
final class ConnectorTool extends MapTool {
  private Optional<Zone> zone = Optional.empty();

  ConnectorTool(Desk desk) {
    super(desk);
  }

  @Override
  String hint() {
    return zone.map(from -> "Click the road where zone " + from.getId() + "'s trips join it.")
        .orElse("Click a zone, and then a road.");
  }

  private Optional<Element> zoneAt(Coordinate at) {
    return desk.canvas().pick(at, Set.of(Kind.ZONES));
  }

  @Override
  void hover(Coordinate at) {
    desk.part().hover(zoneAt(at));
  }

  @Override
  void press(Coordinate at) {
    zoneAt(at).ifPresent(picked -> zone = Optional.of((Zone) picked));
  }

  @Override
  void click(Coordinate at) {
    Snap snap = snap(at);
    if (zoneAt(at).isEmpty() && snap.isOnRoad()) {
      zone.ifPresent(
          from ->
              desk.make(
                  "Add Connector",
                  edit -> List.of(Drawing.connector(edit, from, snap.toNode(edit)))));
    }
  }

  @Override
  void feedback(Pen pen) {
    zone.ifPresent(
        from -> {
          Snap snap = snap(pointer());
          pen.line(List.of(Shapes.of(from, desk.camera()).get(0), snap.onScreen(desk)), 2);
          snap.draw(desk, pen);
        });
  }

  @Override
  boolean abandon() {
    boolean started = zone.isPresent();
    zone = Optional.empty();
    return started;
  }
}

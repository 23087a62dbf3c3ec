package org.laneless.internal.map.tools;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.laneless.internal.editor.Pin;
import org.laneless.internal.map.parts.Pen;
import org.locationtech.jts.geom.Coordinate;

/** The pins that views have put on the map, and the drag of one. Positions are on the screen. */
public final class Pins {
  /** The grip is from the pointer to the pin's tip. */
  private record Drag(Pin pin, Coordinate grip, Coordinate tip) {
    Coordinate tipFor(Coordinate pointer) {
      return new Coordinate(pointer.x + grip.x, pointer.y + grip.y);
    }
  }

  private final Map<Object, List<Pin>> byOwner = new LinkedHashMap<>();
  private final Desk desk;
  private Optional<Drag> drag = Optional.empty();

  public Pins(Desk desk) {
    this.desk = desk;
  }

  public void show(Object owner, List<Pin> pins) {
    byOwner.put(owner, pins);
    byOwner.values().removeIf(List::isEmpty);
    repaint();
  }

  /** The uppermost pin whose head is there. */
  Optional<Pin> at(Coordinate pointer) {
    return all()
        .filter(pin -> Pen.pinHead(tip(pin)).distance(pointer) <= Pen.PIN_RADIUS + 2)
        .reduce((lower, upper) -> upper);
  }

  boolean isDragging() {
    return drag.isPresent();
  }

  void grab(Coordinate pointer) {
    drag =
        at(pointer)
            .map(
                pin -> {
                  Coordinate tip = tip(pin);
                  return new Drag(pin, new Coordinate(tip.x - pointer.x, tip.y - pointer.y), tip);
                });
  }

  void drag(Coordinate pointer) {
    drag.ifPresent(
        held -> {
          Coordinate tip = held.tipFor(pointer);
          drag = Optional.of(new Drag(held.pin, held.grip, tip));
          held.pin.moved().accept(desk.point(tip));
          repaint();
        });
  }

  void drop() {
    drag = Optional.empty();
    repaint();
  }

  private Stream<Pin> all() {
    return byOwner.values().stream().flatMap(List::stream);
  }

  private Coordinate tip(Pin pin) {
    return desk.camera().toScreen(pin.x(), pin.y());
  }

  private void repaint() {
    desk.part()
        .setPins(
            pen ->
                all()
                    .forEach(
                        pin ->
                            pen.pin(
                                drag.filter(held -> held.pin.letter().equals(pin.letter()))
                                    .map(Drag::tip)
                                    .orElse(tip(pin)),
                                pin.letter())));
  }
}

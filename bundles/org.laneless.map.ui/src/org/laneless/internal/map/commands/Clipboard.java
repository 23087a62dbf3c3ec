package org.laneless.internal.map.commands;

import java.util.Optional;
import org.laneless.internal.core.edit.Clipping;
import org.laneless.internal.core.edit.Deletion;
import org.laneless.internal.map.tools.Desk;
import org.locationtech.jts.geom.Coordinate;

/** Copy and paste, within a map and between the open ones. */
final class Clipboard {
  private static Optional<Clipping> contents = Optional.empty();

  private Clipboard() {}

  static boolean isFull() {
    return contents.filter(clipping -> !clipping.isEmpty()).isPresent();
  }

  static void copy(Desk desk) {
    contents = Optional.of(new Clipping(desk.network(), desk.site().selection()));
  }

  static void cut(Desk desk) {
    copy(desk);
    desk.site().edit("Cut", edit -> Deletion.delete(edit, desk.site().selection()));
  }

  static void paste(Desk desk) {
    Coordinate at = desk.camera().toNetwork(desk.pointer().get());
    contents.ifPresent(clipping -> desk.make("Paste", edit -> clipping.paste(edit, at.x, at.y)));
  }
}

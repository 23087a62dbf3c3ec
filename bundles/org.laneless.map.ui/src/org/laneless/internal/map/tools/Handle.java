package org.laneless.internal.map.tools;

import java.util.List;
import java.util.Optional;
import org.laneless.internal.map.parts.MapPart;
import org.laneless.internal.map.parts.Shapes;
import org.laneless.model.Element;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.locationtech.jts.geom.Coordinate;

/**
 * A handle of a selected way or area.
 *
 * @param index of the point, or of the point before it for a handle that adds one
 */
record Handle(Element element, int index, boolean adds) {
  static Optional<Handle> at(Desk desk, Coordinate screen) {
    List<Element> selection = desk.site().selection();
    Optional<Handle> nearest = Optional.empty();
    double reach = Snap.REACH_PIXELS - 1;
    for (Element element :
        selection.size() <= MapPart.MOST_WITH_HANDLES ? selection : List.<Element>of()) {
      List<Coordinate> line = Shapes.of(element, desk.camera());
      for (int i = Shapes.hasHandles(element, line) ? 0 : line.size(); i < line.size(); i++) {
        boolean last = i == line.size() - 1;
        double toMiddle = last ? reach : Shapes.middle(line, i).map(screen::distance).orElse(reach);
        double toPoint = line.get(i).distance(screen);
        if (toMiddle < reach || toPoint < reach) {
          reach = Math.min(toMiddle, toPoint);
          nearest = Optional.of(new Handle(element, i, toMiddle < toPoint));
        }
      }
    }
    return nearest;
  }

  Optional<Node> node() {
    return element instanceof Way way && !adds
        ? Optional.of(way.getNodes().get(index))
        : Optional.empty();
  }
}

package org.laneless.internal.map.tools;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.laneless.internal.core.edit.Moving;
import org.laneless.internal.map.parts.Pen;
import org.laneless.internal.render.Kind;
import org.laneless.model.Area;
import org.laneless.model.Element;
import org.laneless.model.Node;
import org.laneless.model.Zone;
import org.locationtech.jts.geom.Coordinate;

/** Selects by click or marquee, moves, and reshapes. */
final class SelectTool extends MapTool {
  private static final Set<Kind> ANYTHING = EnumSet.allOf(Kind.class);

  private Optional<Gesture> gesture = Optional.empty();

  SelectTool(Desk desk) {
    super(desk);
    setDefaultCursor(null);
  }

  @Override
  String hint() {
    return desk.site().selection().isEmpty()
        ? "Click or drag a box to select. Drag with the right button to pan."
        : "Drag to move. Drag a + to add a bend point. Shift adds to the selection.";
  }

  private Optional<Element> under(Coordinate at) {
    return Handle.at(desk, at)
        .flatMap(Handle::node)
        .<Element>map(node -> node)
        .or(() -> desk.canvas().pick(at, ANYTHING));
  }

  @Override
  void hover(Coordinate at) {
    desk.part().hover(under(at));
  }

  @Override
  void drag(Coordinate from, Coordinate to) {
    if (gesture.isEmpty()) {
      desk.part().hover(Optional.empty());
      gesture = Optional.of(begin(from));
    }
  }

  /** A way moves only once it is selected, or in a city no marquee could start anywhere. */
  private Gesture begin(Coordinate from) {
    List<Element> selection = desk.site().selection();
    if (getCurrentInput().isShiftKeyDown()) {
      return new Gesture.Marquee(desk, from, selection);
    }
    Optional<Handle> handle = Handle.at(desk, from);
    if (handle.isPresent() && handle.get().node().isEmpty()) {
      return new Gesture.Reshape(
          desk, handle.get().element(), handle.get().index(), handle.get().adds());
    }
    Element element = under(from).orElse(null);
    boolean selected = selection.stream().anyMatch(each -> each == element);
    if (element instanceof Node node && !(selected && selection.size() > 1)) {
      if (handle.isEmpty()) {
        desk.site().select(List.of(node));
      }
      return new Gesture.MoveNode(this, node);
    } else if (element instanceof Zone zone && !selected) {
      desk.site().select(List.of(zone));
      return new Gesture.Move(desk, from);
    }
    return selected ? new Gesture.Move(desk, from) : new Gesture.Marquee(desk, from, List.of());
  }

  @Override
  void feedback(Pen pen) {
    gesture.ifPresent(each -> each.draw(pen, pointer()));
  }

  @Override
  void click(Coordinate at) {
    Optional<Gesture> dropped = gesture;
    gesture = Optional.empty();
    if (dropped.isPresent()) {
      dropped.get().drop(at);
      return;
    }
    List<Element> selection = new ArrayList<>(isAdding() ? desk.site().selection() : List.of());
    under(at).filter(element -> !selection.remove(element)).ifPresent(selection::add);
    desk.site().select(selection);
  }

  /** A double click on an area's corner removes it. */
  @Override
  void finish() {
    Handle.at(desk, pointer())
        .filter(handle -> !handle.adds())
        .ifPresent(
            handle -> {
              if (handle.element() instanceof Area area && area.getOutline().size() > 3) {
                List<double[]> corners = Moving.corners(area);
                corners.remove(handle.index());
                desk.site().edit("Remove Corner", edit -> Moving.setCorners(edit, area, corners));
              }
            });
  }

  @Override
  boolean abandon() {
    boolean dragging = gesture.isPresent();
    gesture = Optional.empty();
    return dragging;
  }
}

package org.laneless.internal.map.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.map.parts.Pen;
import org.laneless.model.Node;
import org.laneless.model.RoadType;
import org.laneless.model.Way;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;
import org.locationtech.jts.geom.Coordinate;

/** Draws a way or an area, a click for each point. Nothing changes until it is finished. */
final class LineTool extends MapTool {
  private final boolean area;
  private final List<Snap> points = new ArrayList<>();

  /** Whether the last click was on the point before it, as the second of a double click is. */
  private boolean repeated;

  LineTool(Desk desk, boolean area) {
    super(desk);
    this.area = area;
  }

  @Override
  String hint() {
    if (points.isEmpty()) {
      return area
          ? "Click the area's first corner."
          : "Click where the way starts. It joins what it snaps to; Ctrl turns snapping off.";
    }
    return "Click the next point. Double-click or Enter finishes, Backspace goes back, Esc cancels.";
  }

  /** The line's own points attract first, so that it can close into a ring. */
  private Snap aim(Coordinate at) {
    return points.stream()
        .filter(point -> point.onScreen(desk).distance(at) < Snap.REACH_PIXELS)
        .findFirst()
        .orElseGet(() -> area ? Snap.free(desk, at) : snap(at));
  }

  @Override
  void press(Coordinate at) {
    Snap snap = aim(at);
    repeated = !points.isEmpty() && points.get(points.size() - 1).equals(snap);
    if (!repeated) {
      points.add(snap);
    }
  }

  @Override
  void click(Coordinate at) {
    if (repeated || (points.size() > 3 && points.get(0).equals(points.get(points.size() - 1)))) {
      commit();
    }
  }

  /** Two quick clicks at different places are two points, although the system calls them double. */
  @Override
  protected boolean handleDoubleClick(int button) {
    return true;
  }

  @Override
  void finish() {
    commit();
  }

  private void commit() {
    List<Snap> line = List.copyOf(points);
    if (area && line.stream().distinct().count() >= 3) {
      double[] corners =
          line.stream()
              .distinct()
              .flatMapToDouble(at -> DoubleStream.of(at.position().x, at.position().y))
              .toArray();
      desk.make("Draw Area", edit -> List.of(Drawing.area(edit, new Outline(corners))));
    } else if (!area && line.size() >= 2) {
      Tags tags = newTags();
      desk.make(
          "Draw Way",
          edit -> {
            Map<Snap, Node> nodes = new HashMap<>();
            return List.of(
                Drawing.way(
                    edit,
                    line.stream()
                        .map(at -> nodes.computeIfAbsent(at, each -> each.toNode(edit)))
                        .toList(),
                    tags));
          });
    }
  }

  /** A new way is of the same type as the selected one, which is the one drawn last. */
  private Tags newTags() {
    Stream<String> selected =
        desk.selected(Way.class).stream().limit(1).map(way -> WayRules.roadType(way.getTags()));
    Set<String> known =
        desk.network().getRoadTypes().stream().map(RoadType::getName).collect(Collectors.toSet());
    return Stream.concat(selected, Stream.of("residential"))
        .filter(known::contains)
        .findFirst()
        .map(type -> Tags.of("highway", type))
        .orElse(Tags.NONE);
  }

  @Override
  void feedback(Pen pen) {
    Snap next = aim(pointer());
    List<Coordinate> line =
        new ArrayList<>(points.stream().map(point -> point.onScreen(desk)).toList());
    line.add(next.onScreen(desk));
    if (area) {
      line.add(line.get(0));
    }
    pen.line(line, 2);
    points.forEach(point -> pen.handle(point.onScreen(desk)));
    next.draw(desk, pen);
  }

  @Override
  void stepBack() {
    if (!points.isEmpty()) {
      points.remove(points.size() - 1);
    }
  }

  @Override
  boolean abandon() {
    boolean drawing = !points.isEmpty();
    points.clear();
    return drawing;
  }
}

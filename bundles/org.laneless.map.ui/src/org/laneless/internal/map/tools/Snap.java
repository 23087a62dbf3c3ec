package org.laneless.internal.map.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.map.parts.Pen;
import org.laneless.internal.map.parts.Shapes;
import org.laneless.internal.render.Kind;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Where a click lands: on a node, on a way, or on open ground.
 *
 * @param position in the network's coordinates
 */
record Snap(Coordinate position, Optional<Node> node, Optional<Way> way) {
  static final double REACH_PIXELS = 8;

  static Snap free(Desk desk, Coordinate screen) {
    return new Snap(desk.camera().toNetwork(screen), Optional.empty(), Optional.empty());
  }

  /** Snaps to anything but the node that is being dragged, if any, and the insides of its ways. */
  static Snap at(Desk desk, Coordinate screen, Optional<Node> dragged) {
    Optional<Way> way = desk.canvas().pick(screen, Set.of(Kind.WAYS)).map(Way.class::cast);
    // A way's nodes attract even at a zoom that does not draw them.
    Optional<Node> node =
        Stream.concat(
                desk.canvas().pick(screen, Set.of(Kind.NODES)).map(Node.class::cast).stream(),
                way.stream().flatMap(each -> each.getNodes().stream()))
            .filter(
                each ->
                    !dragged.equals(Optional.of(each))
                        && pixels(desk, each, screen) <= REACH_PIXELS)
            .min(Comparator.comparingDouble(each -> pixels(desk, each, screen)));
    if (node.isPresent()) {
      return new Snap(new Coordinate(node.get().getX(), node.get().getY()), node, Optional.empty());
    } else if (way.isEmpty() || dragged.filter(way.get().getNodes()::contains).isPresent()) {
      return free(desk, screen);
    }
    List<Coordinate> line = Shapes.of(way.get(), desk.camera());
    int segment = nearestSegment(line, screen);
    Coordinate on = new LineSegment(line.get(segment), line.get(segment + 1)).closestPoint(screen);
    return new Snap(desk.camera().toNetwork(on), Optional.empty(), way);
  }

  private static double pixels(Desk desk, Node node, Coordinate screen) {
    return desk.camera().toScreen(node.getX(), node.getY()).distance(screen);
  }

  private static int nearestSegment(List<Coordinate> line, Coordinate point) {
    return IntStream.range(0, line.size() - 1)
        .boxed()
        .min(
            Comparator.comparingDouble(
                i -> new LineSegment(line.get(i), line.get(i + 1)).distance(point)))
        .orElseThrow();
  }

  /** The index of the node that starts the way's nearest segment, as the way is now. */
  int segmentOf(Way on) {
    return nearestSegment(
        on.getNodes().stream().map(each -> new Coordinate(each.getX(), each.getY())).toList(),
        position);
  }

  boolean isOnRoad() {
    return node.isPresent() || way.isPresent();
  }

  Coordinate onScreen(Desk desk) {
    return desk.camera().toScreen(position.x, position.y);
  }

  /** The node that is here, or a new one. */
  Node toNode(Edit edit) {
    if (node.isPresent()) {
      return node.get();
    }
    Node added = Drawing.node(edit, position.x, position.y);
    join(edit, added);
    return added;
  }

  /** Leads the way that is here, if any, through a node. */
  void join(Edit edit, Node through) {
    way.ifPresent(
        on ->
            Drawing.insert(
                edit,
                on.getNodes().get(segmentOf(on)),
                on.getNodes().get(segmentOf(on) + 1),
                through));
  }

  /** A large ring for a node, and a small one for a way. */
  void draw(Desk desk, Pen pen) {
    if (isOnRoad()) {
      pen.ring(onScreen(desk), node.isPresent() ? 9 : 5);
    }
  }
}

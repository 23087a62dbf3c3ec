package org.laneless.internal.map.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.edit.Topology;
import org.laneless.internal.core.edit.TurnBans;
import org.laneless.internal.map.parts.Pen;
import org.laneless.internal.map.parts.Shapes;
import org.laneless.internal.render.Kind;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.locationtech.jts.geom.Coordinate;

/** Bans a turn: a click on the road before the junction, and one on the road after it. */
final class TurnBanTool extends MapTool {
  /** A click on a way. */
  private record Side(Way way, Snap click) {
    /** The arm on the side of the junction where the click was. */
    TurnBans.Arm arm(Node junction) {
      List<Node> nodes = way.getNodes();
      int segment = click.segmentOf(way);
      int first = nodes.indexOf(junction);
      int last = nodes.lastIndexOf(junction);
      int at = Math.abs(segment + 0.5 - first) <= Math.abs(segment + 0.5 - last) ? first : last;
      return new TurnBans.Arm(way, nodes.get(segment >= at ? at + 1 : at - 1));
    }

    double distance(Node node) {
      return click.position().distance(new Coordinate(node.getX(), node.getY()));
    }
  }

  private Optional<Side> from = Optional.empty();

  TurnBanTool(Desk desk) {
    super(desk);
  }

  @Override
  String hint() {
    return from.isEmpty()
        ? "Click the road that traffic comes from, near the junction."
        : "Click the road that it may not turn into.";
  }

  @Override
  void hover(Coordinate at) {
    desk.part().hover(desk.canvas().pick(at, Set.of(Kind.WAYS)));
  }

  private Optional<Side> side(Coordinate at) {
    return desk.canvas()
        .pick(at, Set.of(Kind.WAYS))
        .map(way -> new Side((Way) way, Snap.free(desk, at)));
  }

  private Optional<Node> junction(Side in, Side out) {
    Topology topology = desk.site().document().topology();
    return in.way.getNodes().stream()
        .filter(node -> topology.waysAt(node).size() > 1 && topology.waysAt(node).contains(out.way))
        .min(Comparator.comparingDouble(node -> in.distance(node) + out.distance(node)));
  }

  @Override
  void click(Coordinate at) {
    Optional<Side> to = side(at);
    if (from.isEmpty()) {
      from = to;
    } else if (to.isPresent()) {
      Side in = from.get();
      from = Optional.empty();
      desk.make(
          "Ban Turn",
          edit -> {
            Node junction =
                junction(in, to.get())
                    .orElseThrow(
                        () -> new EditRefused("These two roads do not meet at a junction."));
            return List.of(TurnBans.ban(edit, in.arm(junction), junction, to.get().arm(junction)));
          });
    }
  }

  @Override
  void feedback(Pen pen) {
    from.ifPresent(
        in -> {
          Coordinate start = in.click.onScreen(desk);
          pen.handle(start);
          side(pointer())
              .flatMap(out -> junction(in, out))
              .ifPresent(
                  node ->
                      pen.line(
                          List.of(start, Shapes.of(node, desk.camera()).get(0), pointer()), 4));
        });
  }

  @Override
  boolean abandon() {
    boolean started = from.isPresent();
    from = Optional.empty();
    return started;
  }
}

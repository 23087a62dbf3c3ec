package org.laneless.internal.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.render.Feature.Centroid;
import org.laneless.internal.render.Feature.Patch;
import org.laneless.internal.render.Feature.Road;
import org.laneless.internal.render.Feature.Spot;
import org.laneless.internal.render.Feature.Tie;
import org.laneless.internal.render.Feature.Turn;
import org.laneless.internal.render.Feature.Use;
import org.laneless.model.Area;
import org.laneless.model.Connector;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.TurnKind;
import org.laneless.model.TurnRestriction;
import org.laneless.model.VehicleClass;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;

/** Copies from the model what a scene needs to know of each element. */
final class FeatureReader {
  private final Projection projection;
  private final Function<Node, List<Use>> earlierUses;
  private final WayRules rules;
  private final List<String> modes;
  private final Map<Tags, RoadLook> looks = new HashMap<>();
  private final Map<Node, List<Use>> uses;

  /** A million nodes are used in a few dozen ways, so they share their lists. */
  private final Map<List<Use>, List<Use>> sharedUses = new HashMap<>();

  /** The uses are those that a node had before any way is entered or withdrawn. */
  FeatureReader(Network network, int expectedNodes, Function<Node, List<Use>> earlierUses) {
    this.earlierUses = earlierUses;
    projection = Projection.of(network);
    rules = new WayRules(network, new Warnings());
    modes = network.getVehicleClasses().stream().map(VehicleClass::getMode).toList();
    uses = new IdentityHashMap<>(expectedNodes);
  }

  /** The nodes of the ways that have been read or withdrawn. */
  Set<Node> touchedNodes() {
    return uses.keySet();
  }

  void withdraw(Road road) {
    changeUses(road, List::remove);
  }

  /** Ways must be read before their nodes. */
  Feature read(Element element) {
    if (element instanceof Node node) {
      double[] at = place(node.getX(), node.getY());
      return new Spot(node, at[0], at[1], node.getSignal() != null, usesOf(node));
    } else if (element instanceof Way way) {
      return road(way);
    } else if (element instanceof Zone zone) {
      double[] at = place(zone);
      return new Centroid(
          zone, at[0], at[1], zone.getId(), zone.getName().strip(), zone.getNode() != null);
    } else if (element instanceof Connector connector) {
      return tie(connector);
    } else if (element instanceof Area area) {
      return new Patch(
          area,
          projection.ring(area.getOutline()),
          AreaStyle.of(area.getTags(), area.getZone() != null),
          area.getName().strip());
    }
    return turn((TurnRestriction) element);
  }

  private Road road(Way way) {
    List<Node> nodes = List.copyOf(way.getNodes());
    double[] shape = new double[2 * nodes.size()];
    for (int i = 0; i < nodes.size(); i++) {
      shape[2 * i] = nodes.get(i).getX();
      shape[2 * i + 1] = nodes.get(i).getY();
    }
    RoadLook look =
        looks.computeIfAbsent(way.getTags(), tags -> RoadLook.of(tags, rules.profile(way), modes));
    Road road = new Road(way, projection.line(shape), look, way.getBusesPerHour() > 0, nodes);
    changeUses(road, List::add);
    return road;
  }

  private void changeUses(Road road, BiConsumer<List<Use>, Use> change) {
    for (int i = 0; i < road.nodes().size(); i++) {
      Node node = road.nodes().get(i);
      List<Use> changed = new ArrayList<>(usesOf(node));
      change.accept(changed, new Use(road.look().type(), i == 0 || i == road.nodes().size() - 1));
      uses.put(node, sharedUses.computeIfAbsent(changed, List::copyOf));
    }
  }

  private List<Use> usesOf(Node node) {
    List<Use> known = uses.get(node);
    return known == null ? earlierUses.apply(node) : known;
  }

  private Tie tie(Connector connector) {
    Node node = connector.getNode();
    if (node == null || connector.getZone() == null) {
      return new Tie(connector, new double[0]);
    }
    double[] from = place(connector.getZone());
    double[] to = place(node.getX(), node.getY());
    return new Tie(
        connector,
        Double.isNaN(from[0] + to[0])
            ? new double[0]
            : new double[] {from[0], from[1], to[0], to[1]});
  }

  /** A broken restriction is placed as well as may be, so that it can be picked and mended. */
  private Turn turn(TurnRestriction turn) {
    List<Way> ways = new ArrayList<>(turn.getViaWays());
    Optional.ofNullable(turn.getFrom()).ifPresent(from -> ways.add(0, from));
    Optional.ofNullable(turn.getTo()).ifPresent(ways::add);
    Optional<Node> via = Optional.ofNullable(turn.getViaNode());
    int last = ways.size() - 1;
    Optional<Node> entry = via.or(() -> meeting(ways, 0, Math.min(1, last)));
    Optional<Node> exit = via.or(() -> meeting(ways, last, Math.max(0, last - 1)));
    double[] at = entry.map(node -> place(node.getX(), node.getY())).orElse(place(Double.NaN, 0));
    double in = entry.map(node -> heading(turn.getFrom(), node)).orElse(0.0) + Math.PI;
    double out = exit.map(node -> heading(turn.getTo(), node)).orElse(0.0);
    return new Turn(turn, at[0], at[1], in, out, turn.getKind() == TurnKind.NO, List.copyOf(ways));
  }

  /** The node of one way that is on the other, or else its first. */
  private static Optional<Node> meeting(List<Way> ways, int one, int other) {
    if (ways.isEmpty()) {
      return Optional.empty();
    }
    List<Node> nodes = ways.get(one).getNodes();
    return nodes.stream()
        .filter(ways.get(other).getNodes()::contains)
        .findFirst()
        .or(() -> nodes.stream().findFirst());
  }

  /** On the screen, from a node along a way. */
  private double heading(@Nullable Way way, Node node) {
    if (way == null || way.getNodes().size() < 2) {
      return 0;
    }
    int index = way.getNodes().indexOf(node);
    Node next = way.getNodes().get(index > 0 ? index - 1 : 1);
    double[] from = place(node.getX(), node.getY());
    double[] to = place(next.getX(), next.getY());
    return Double.isNaN(from[0] + to[0]) ? 0 : Math.atan2(from[1] - to[1], to[0] - from[0]);
  }

  private double[] place(Zone zone) {
    Node node = zone.getNode();
    return node != null && Geometry.isLocated(node)
        ? place(node.getX(), node.getY())
        : place(zone.getX(), zone.getY());
  }

  private double[] place(double x, double y) {
    return Double.isFinite(x) && Double.isFinite(y)
        ? new double[] {projection.mapX(x), projection.mapY(y)}
        : new double[] {Double.NaN, Double.NaN};
  }
}

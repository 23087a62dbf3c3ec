package org.laneless.internal.example;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.laneless.internal.example.MainRoads.Meeting;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Signal;
import org.laneless.model.TurnKind;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.values.Tags;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

/** Turns the street plan into nodes, ways, signals and turn restrictions. */
final class Roadworks {
  private record Part(Street street, List<Corner> corners, Way way) {}

  private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;
  private static final long FIRST_NODE_ID = 1001;
  private static final Set<String> SIGNALLED_TYPES = Set.of("primary", "secondary", "tertiary");

  private final Landscape land;
  private final Map<Corner, Node> nodes = new LinkedHashMap<>();
  private final List<Part> parts = new ArrayList<>();

  private Roadworks(Landscape land) {
    this.land = land;
  }

  static void build(
      Network network, StreetPlan plan, Landscape land, List<Meeting> bannedLeftTurns) {
    Roadworks works = new Roadworks(land);
    // A turn restriction's ways must end at its node.
    List<Corner> cuts = bannedLeftTurns.stream().map(Meeting::corner).toList();
    plan.streets().forEach(street -> works.addWays(street, cuts));
    network.getNodes().addAll(new ArrayList<>(works.nodes.values()));
    network.getWays().addAll(works.parts.stream().map(Part::way).toList());
    for (Meeting turn : bannedLeftTurns) {
      TurnRestriction restriction = works.noLeftTurn(turn);
      restriction.setId(network.getTurnRestrictions().size() + 1);
      network.getTurnRestrictions().add(restriction);
    }
  }

  private void addWays(Street street, List<Corner> cuts) {
    List<Corner> corners = street.corners;
    int start = 0;
    for (int i = 1; i < corners.size(); i++) {
      boolean bridge = isBridge(street, i);
      if (i == corners.size() - 1
          || bridge != isBridge(street, i + 1)
          || cuts.contains(corners.get(i))) {
        addWay(street, corners.subList(start, i + 1), bridge);
        start = i;
      }
    }
  }

  private boolean isBridge(Street street, int end) {
    return !street.bridge.isEmpty()
        && land.isBridge(street.corners.get(end - 1).at, street.corners.get(end).at);
  }

  private void addWay(Street street, List<Corner> corners, boolean bridge) {
    Map<String, String> tags = street.tags.toMap();
    if (bridge) {
      tags.putAll(street.bridge.with("bridge", "yes").toMap());
    }
    Way way = FACTORY.createWay();
    way.setId(parts.size() + 1);
    way.setTags(Tags.of(tags));
    way.setBusesPerHour(street.busesPerHour);
    corners.forEach(corner -> way.getNodes().add(nodes.computeIfAbsent(corner, this::node)));
    parts.add(new Part(street, corners, way));
  }

  private Node node(Corner corner) {
    Node node = FACTORY.createNode();
    node.setId(FIRST_NODE_ID + nodes.size());
    node.setX(Globe.longitude(corner.at));
    node.setY(Globe.latitude(corner.at));
    List<String> mainRoads =
        corner.streets.stream()
            .filter(Street::hasFrontage)
            .map(Street::type)
            .filter(SIGNALLED_TYPES::contains)
            .toList();
    boolean minor = mainRoads.contains("tertiary");
    if (mainRoads.size() > 1 && (!minor || mainRoads.contains("primary"))) {
      Signal signal = FACTORY.createSignal();
      // The largest junctions keep the network's default, which is a longer cycle.
      if (minor) {
        signal.setRedSeconds(25.0);
        signal.setGreenSeconds(25.0);
      }
      node.setSignal(signal);
    }
    return node;
  }

  private TurnRestriction noLeftTurn(Meeting turn) {
    Corner via = turn.corner();
    Part from =
        parts.stream()
            .filter(part -> part.street == turn.from() && part.corners.indexOf(via) > 0)
            .findFirst()
            .orElseThrow();
    Coordinate behind = beside(from, via);
    Part to =
        parts.stream()
            .filter(part -> part.street == turn.to() && part.corners.contains(via))
            .filter(
                part -> Orientation.index(behind, via.at, beside(part, via)) == Orientation.LEFT)
            .findFirst()
            .orElseThrow();
    TurnRestriction restriction = FACTORY.createTurnRestriction();
    restriction.setKind(TurnKind.NO);
    restriction.setTags(Tags.of("restriction", "no_left_turn", "except", "motorcycle"));
    restriction.setFrom(from.way);
    restriction.setViaNode(nodes.get(via));
    restriction.setTo(to.way);
    return restriction;
  }

  /** The place of the corner next to one of the part's ends. */
  private static Coordinate beside(Part part, Corner end) {
    return part.corners.get(part.corners.get(0) == end ? 1 : part.corners.size() - 2).at;
  }
}

package org.laneless.internal.core.prepare;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.InternalEList;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.roads.WayProfile;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.RoadType;
import org.laneless.model.Way;

/** Thins a network to its more important roads. */
public final class RoadFilter {
  /**
   * Marks the end of a one-way road that went on by a dropped street, and so is no gap in the map.
   */
  public static final String THINNED = "laneless:thinned";

  private RoadFilter() {}

  /** Keeps this road type and all above it, with the nodes, connectors and turns that they have. */
  public static void keep(Network network, String lowestType) throws InputException {
    int rank = rank(network, lowestType);
    WayRules rules = new WayRules(network, new Warnings());
    keep(network, way -> rules.rank(way) <= rank);
    if (network.getWays().isEmpty()) {
      throw new InputException("The network has no road of type " + lowestType + " or above");
    }
  }

  /** Keeps these ways, with the nodes, connectors and turns that they have. */
  public static void keep(Network network, Predicate<Way> wanted) {
    List<Way> all = List.copyOf(network.getWays());
    retain(network.getWays(), wanted);
    Set<Way> ways = new HashSet<>(network.getWays());
    markLooseEnds(network, all.stream().filter(way -> !ways.contains(way)).toList());
    Set<Node> nodes = new HashSet<>();
    ways.forEach(way -> nodes.addAll(way.getNodes()));
    network.getZones().stream()
        .filter(zone -> zone.getNode() != null)
        .forEach(zone -> nodes.add(zone.getNode()));
    retain(network.getNodes(), nodes::contains);
    retain(network.getConnectors(), connector -> nodes.contains(connector.getNode()));
    retain(
        network.getTurnRestrictions(),
        turn ->
            ways.contains(turn.getFrom())
                && ways.contains(turn.getTo())
                && ways.containsAll(turn.getViaWays())
                && (turn.getViaNode() == null || nodes.contains(turn.getViaNode())));
  }

  private static void markLooseEnds(Network network, List<Way> dropped) {
    Map<Node, Way> ends = new HashMap<>();
    Set<Node> seen = new HashSet<>();
    for (Way way : network.getWays()) {
      List<Node> line = way.getNodes();
      for (int i = 0; i < line.size(); i++) {
        if (!seen.add(line.get(i))) {
          ends.remove(line.get(i));
        } else if (i == 0 || i == line.size() - 1) {
          ends.put(line.get(i), way);
        }
      }
    }
    WayRules rules = new WayRules(network, new Warnings());
    for (Node node :
        dropped.stream()
            .flatMap(way -> way.getNodes().stream())
            .filter(ends::containsKey)
            .toList()) {
      WayProfile profile = rules.profile(ends.get(node));
      if (profile.forward().isDriven() != profile.backward().isDriven()) {
        node.setTags(node.getTags().with(THINNED, "yes"));
      }
    }
  }

  private static int rank(Network network, String name) throws InputException {
    for (RoadType type : network.getRoadTypes()) {
      if (type.getName().equals(name)) {
        return type.getRank();
      }
    }
    List<String> names = network.getRoadTypes().stream().map(RoadType::getName).toList();
    throw new InputException(
        "The network has no road type \""
            + name
            + "\". It has "
            + (names.isEmpty() ? "none" : String.join(", ", names)));
  }

  /** Removing from an EMF list one by one takes quadratic time. */
  private static <T> void retain(EList<T> list, Predicate<T> keep) {
    List<T> kept = list.stream().filter(keep).toList();
    list.clear();
    ((InternalEList<T>) list).addAllUnique(kept);
  }
}

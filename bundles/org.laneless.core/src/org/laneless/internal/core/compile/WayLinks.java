package org.laneless.internal.core.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.edit.Topology;
import org.laneless.internal.core.roads.Delay;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Signal;
import org.laneless.model.Way;

/** Derives the links of one way as {@link NetworkCompiler} does, from its surroundings alone. */
public final class WayLinks {
  /**
   * One link.
   *
   * @param signal at which it waits
   */
  public record Part(
      boolean forward, Node from, Node to, double length, Delay delay, Optional<Signal> signal) {}

  private record Reach(Node node, double metresLeft) {}

  private final Network network;
  private final Topology topology;
  private final WayRules rules;
  private final Set<Node> attached = new HashSet<>();
  private final Map<Way, List<Stretch>> stretches = new HashMap<>();

  private WayLinks(Network network, Topology topology) {
    this.network = network;
    this.topology = topology;
    rules = new WayRules(network, new Warnings());
    network.getConnectors().forEach(connector -> attached.add(connector.getNode()));
    network.getZones().forEach(zone -> attached.add(zone.getNode()));
  }

  /** In the compiler's order: along the way, and forward before backward. */
  public static List<Part> of(Network network, Topology topology, Way way, Progress progress)
      throws InputException {
    WayLinks links = new WayLinks(network, topology);
    LinkTimes times = new LinkTimes(network, links.around(way, progress));
    List<Part> parts = new ArrayList<>();
    for (Stretch stretch : links.cut(way)) {
      for (boolean forward : new boolean[] {true, false}) {
        if (stretch.profile().direction(forward).isDriven()) {
          parts.add(
              new Part(
                  forward,
                  stretch.end(!forward),
                  stretch.end(forward),
                  stretch.length(),
                  times.of(stretch, forward),
                  times.signal(stretch, forward)));
        }
      }
    }
    return parts;
  }

  /**
   * Enough stretches to hold each signalled junction that the way touches, whole. Two signals may
   * share a junction through a node that each reaches, so a signal is searched from twice as far.
   */
  private List<Stretch> around(Way way, Progress progress) {
    Map<Node, Double> searched = new HashMap<>();
    PriorityQueue<Reach> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Reach::metresLeft).reversed());
    for (Stretch stretch : cut(way)) {
      queue.add(new Reach(stretch.end(false), SignalJunctions.REACH_METRES));
      queue.add(new Reach(stretch.end(true), SignalJunctions.REACH_METRES));
    }
    while (!queue.isEmpty()) {
      progress.checkCancelled();
      Reach reach = queue.remove();
      Node node = reach.node;
      double left = node.getSignal() == null ? reach.metresLeft : 2 * SignalJunctions.REACH_METRES;
      if (left > searched.getOrDefault(node, -1.0)) {
        searched.put(node, left);
        topology.waysAt(node).stream()
            .flatMap(each -> cut(each).stream())
            .filter(stretch -> stretch.end(false) == node || stretch.end(true) == node)
            .filter(stretch -> stretch.length() <= left)
            .forEach(
                stretch ->
                    queue.add(
                        new Reach(
                            stretch.end(stretch.end(false) == node),
                            left - Math.max(0, stretch.length()))));
      }
    }
    if (searched.keySet().stream().allMatch(node -> node.getSignal() == null)) {
      return List.of();
    }
    // The network's order decides whose timing a junction of several signals has.
    return network.getWays().stream()
        .filter(stretches::containsKey)
        .flatMap(each -> cut(each).stream())
        .toList();
  }

  private List<Stretch> cut(Way way) {
    return stretches.computeIfAbsent(
        way,
        key -> {
          Set<Node> seen = new HashSet<>();
          Set<Node> repeated =
              way.getNodes().stream().filter(node -> !seen.add(node)).collect(Collectors.toSet());
          List<Stretch> parts = new ArrayList<>();
          Stretches.cut(
              network,
              way,
              rules.profile(way),
              node ->
                  topology.waysAt(node).size() > 1
                      || repeated.contains(node)
                      || node.getSignal() != null
                      || attached.contains(node),
              parts);
          return parts;
        });
  }
}

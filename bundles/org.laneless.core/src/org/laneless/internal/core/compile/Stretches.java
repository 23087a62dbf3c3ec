package org.laneless.internal.core.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.roads.WayProfile;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;

/** Cuts ways at junctions, signals and connectors. */
final class Stretches {
  private Stretches() {}

  static List<Stretch> of(Network network, Set<Long> alsoCutAt, WayRules rules, Progress progress) {
    Set<Node> cuts = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>(network.getNodes().size()));
    // Closed ways count too, so that closing a street does not rename the links around it.
    for (Way way : network.getWays()) {
      progress.checkCancelled();
      for (Node node : way.getNodes()) {
        if (!seen.add(node) || node.getSignal() != null || alsoCutAt.contains(node.getId())) {
          cuts.add(node);
        }
      }
    }
    network.getConnectors().forEach(connector -> cuts.add(connector.getNode()));
    network.getZones().forEach(zone -> cuts.add(zone.getNode()));

    List<Stretch> stretches = new ArrayList<>();
    for (Way way : network.getWays()) {
      progress.checkCancelled();
      cut(network, way, rules.profile(way), cuts::contains, stretches);
    }
    return stretches;
  }

  static void cut(
      Network network, Way way, WayProfile profile, Predicate<Node> cuts, List<Stretch> stretches) {
    List<Node> nodes = List.copyOf(way.getNodes());
    double[] along = new double[nodes.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] =
          along[i - 1]
              + Geometry.distance(network.getCoordinates(), nodes.get(i - 1), nodes.get(i));
    }
    int last = nodes.size() - 1;
    int start = 0;
    for (int i = 1; i <= last; i++) {
      if (i == last || cuts.test(nodes.get(i))) {
        double measured = along[i] - along[start];
        double share = along[last] > 0 ? measured / along[last] : (i - start) / (double) last;
        Double given = way.getLength();
        double length = given == null ? measured : given * share;
        stretches.add(new Stretch(way, profile, nodes.subList(start, i + 1), length, share));
        start = i;
      }
    }
  }
}

package org.laneless.internal.routing.ranked;

import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** Martins' algorithm (Alg. 4.2): takes the shortest path out of the network, k times. */
final class Martins implements PathFinder {
  private final RouteNetwork network;
  private final TargetTree tree;

  Martins(RouteNetwork network) {
    this.network = network;
    tree = new TargetTree(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    Findings found = Findings.unlimited(options.k(), progress);
    tree.aimAt(to);
    PathRemoval rest = new PathRemoval(network, tree, from);
    while (found.wantsMore() && rest.hasPath() && found.visit()) {
      found.add(rest.removeShortest());
    }
    return found.result();
  }
}

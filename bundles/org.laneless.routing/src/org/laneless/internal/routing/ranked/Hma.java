package org.laneless.internal.routing.ranked;

import java.util.BitSet;
import java.util.Locale;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** HMA (Alg. 4.7): goes through Martins' paths and keeps those with no loop. */
final class Hma implements PathFinder {
  /** A visit may add a virtual node for each link of its path, so visits alone bound too little. */
  private static final int MAX_LINKS_REMOVED = 2_000_000;

  private final RouteNetwork network;
  private final TargetTree tree;

  Hma(RouteNetwork network) {
    this.network = network;
    tree = new TargetTree(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    Findings found = Findings.loopless(from, to, options, progress);
    tree.aimAt(to);
    PathRemoval rest = new PathRemoval(network, tree, from);
    long linksRemoved = 0;
    while (found.wantsMore() && rest.hasPath() && found.visit()) {
      Path path = rest.removeShortest();
      if (isLoopless(from, path)) {
        found.add(path);
      }
      linksRemoved += path.links().length;
      if (linksRemoved > MAX_LINKS_REMOVED && found.wantsMore() && rest.hasPath()) {
        found.giveUp(
            String.format(
                Locale.ROOT, "the limit of %,d links in the paths visited", MAX_LINKS_REMOVED));
      }
    }
    return found.result();
  }

  private boolean isLoopless(int from, Path path) {
    BitSet passed = new BitSet();
    passed.set(from);
    for (int link : path.links()) {
      passed.set(network.graph().head(link));
    }
    return passed.cardinality() == path.links().length + 1;
  }
}

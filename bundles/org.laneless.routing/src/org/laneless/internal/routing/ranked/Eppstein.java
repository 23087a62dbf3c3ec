package org.laneless.internal.routing.ranked;

import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** Eppstein's algorithm (Alg. 4.4 and 4.6): the k shortest paths, loops allowed. */
final class Eppstein implements PathFinder {
  private final Deviations.Source source;

  Eppstein(RouteNetwork network) {
    source = new Deviations.Source(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    Findings found = Findings.unlimited(options.k(), progress);
    Deviations queue = source.start(from, to);
    while (found.wantsMore() && queue.hasNext() && found.visit()) {
      Candidate path = queue.next();
      found.add(queue.spellOut(path));
      queue.addBestDeviation(path);
      queue.addSiblings(path);
    }
    return found.result();
  }
}

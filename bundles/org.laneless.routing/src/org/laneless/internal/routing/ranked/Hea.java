package org.laneless.internal.routing.ranked;

import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** HEA (Alg. 4.7): goes through Eppstein's paths and keeps those with no loop. */
final class Hea implements PathFinder {
  private final Deviations.Source source;

  Hea(RouteNetwork network) {
    source = new Deviations.Source(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    Findings found = Findings.loopless(from, to, options, progress);
    Deviations queue = source.start(from, to);
    while (found.wantsMore() && queue.hasNext() && found.visit()) {
      Candidate path = queue.next();
      if (!queue.prefixLoops(path) && !queue.restLoops(path)) {
        found.add(queue.spellOut(path));
      }
      queue.addBestDeviation(path);
      queue.addSiblings(path);
    }
    return found.result();
  }
}

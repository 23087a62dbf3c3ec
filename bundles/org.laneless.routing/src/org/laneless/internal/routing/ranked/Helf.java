package org.laneless.internal.routing.ranked;

import java.util.function.Consumer;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/**
 * HELF (Alg. 4.8): HEA, except that no path deviates from a prefix with a loop (Theorem 4.5.2).
 * Every parent's prefix is then loopless, so the filter on siblings (Theorem 4.5.1) has nothing
 * left to reject.
 */
final class Helf implements PathFinder {
  private final Deviations.Source source;

  Helf(RouteNetwork network) {
    source = new Deviations.Source(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    Findings found = Findings.loopless(from, to, options, progress);
    Deviations queue = source.start(from, to);
    search(queue, found, path -> found.add(queue.spellOut(path)));
    return found.result();
  }

  /** Hands over the loopless paths, cheapest first, until no more are wanted. */
  static void search(Deviations queue, Findings found, Consumer<Candidate> loopless) {
    while (found.wantsMore() && queue.hasNext() && found.visit()) {
      Candidate path = queue.next();
      if (!queue.prefixLoops(path)) {
        if (!queue.restLoops(path)) {
          loopless.accept(path);
        }
        queue.addBestDeviation(path);
      }
      queue.addSiblings(path);
    }
  }
}

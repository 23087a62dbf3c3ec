package org.laneless.internal.routing.ranked;

import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/**
 * HELSF (Alg. 4.11 and Section 4.6.3): goes through HELF's paths and keeps each that differs enough
 * from all those kept before.
 *
 * <p>The prefix filter holds a prefix back until the queue reaches the least cost at which a
 * completion of it could differ enough. For most prefixes it never does.
 */
final class Helsf implements PathFinder {
  private final Deviations.Source source;
  private final PrefixFilter filter;

  Helsf(RouteNetwork network) {
    source = Deviations.Source.avoidingUTurns(network);
    filter = new PrefixFilter(source);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    Findings found = Findings.loopless(from, to, options, progress);
    Deviations queue = source.start(from, to);
    DissimilarChoice choice = new DissimilarChoice(source.network, options, found, queue);
    filter.start(from, options.minDissimilarity());
    while (found.wantsMore() && queue.hasNext()) {
      double level = queue.level();
      Candidate path = queue.next();
      if (filter.holdsBack(path.parent, level)) {
        queue.add(path);
      } else if (found.visit()) {
        filter.countVisit(level);
        queue.addSiblings(path);
        if (!queue.prefixLoops(path)) {
          visit(path, level, queue, choice);
        }
      }
    }
    return found.result();
  }

  private void visit(Candidate path, double level, Deviations queue, DissimilarChoice choice) {
    boolean heldBack = filter.holdsBack(path, level);
    if (queue.restLoops(path)) {
      queue.addDeviationsBeforeLoop(path);
      return;
    }
    if (!heldBack && !filter.rejects(path)) {
      choice.offer(path).ifPresent(filter::add);
    }
    queue.addBestDeviation(path);
  }
}

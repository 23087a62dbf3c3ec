package org.laneless.internal.routing.ranked;

import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** HELSF as the thesis has it, with no prefix filter: the yardstick for {@link Helsf}. */
final class UnfilteredHelsf implements PathFinder {
  private final Deviations.Source source;

  UnfilteredHelsf(RouteNetwork network) {
    source = new Deviations.Source(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    Findings found = Findings.loopless(from, to, options, progress);
    Deviations queue = source.start(from, to);
    DissimilarChoice choice = new DissimilarChoice(source.network, options, found, queue);
    Helf.search(queue, found, choice::offer);
    return found.result();
  }
}

package org.laneless.internal.routing.ranked;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laneless.internal.routing.Dissimilarity;
import org.laneless.internal.routing.Dissimilarity.Footprint;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** HELSF's similarity filter (Alg. 4.11, line 8), and its bound on cost. */
final class DissimilarChoice {
  /** A candidate's cost is summed in another order than its path's, so it may round higher. */
  private static final double ROUNDING = 1 + 1e-12;

  private final Dissimilarity dissimilarity;
  private final RouteOptions options;
  private final Findings found;
  private final Deviations queue;
  private final List<Footprint> chosen = new ArrayList<>();
  private double maxCost = Double.POSITIVE_INFINITY;

  DissimilarChoice(RouteNetwork network, RouteOptions options, Findings found, Deviations queue) {
    dissimilarity = new Dissimilarity(network);
    this.options = options;
    this.found = found;
    this.queue = queue;
  }

  /** Keeps the path, and returns it, if it is within both bounds. The shortest comes first. */
  Optional<Path> offer(Candidate candidate) {
    Path path = queue.spellOut(candidate);
    Footprint footprint = dissimilarity.footprint(path);
    if (path.cost() > maxCost || !footprint.differsFromAll(chosen, options.minDissimilarity())) {
      return Optional.empty();
    }
    if (chosen.isEmpty() && options.maxLengthRatio() < Double.POSITIVE_INFINITY) {
      maxCost = options.maxLengthRatio() * path.cost();
      queue.limitCost(maxCost * ROUNDING);
    }
    chosen.add(footprint);
    found.add(path);
    return Optional.of(path);
  }
}

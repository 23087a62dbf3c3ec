package org.laneless.internal.routing.diverse;

import java.util.List;
import java.util.Optional;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Algorithms;
import org.laneless.internal.routing.Dissimilarity;
import org.laneless.internal.routing.Dissimilarity.Footprint;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/**
 * The subset selecting approach (§4.6.1): list the h shortest loopless paths, and choose k of them.
 * No h is known to be enough, so it grows while too few are chosen.
 */
final class SubsetSelection implements PathFinder {
  /** Chooses up to k of the candidates, the first among them, and returns their indexes. */
  interface Rule {
    List<Integer> choose(List<Footprint> candidates, RouteOptions options, Progress progress);
  }

  private static final int CANDIDATES_PER_PATH = 20;
  private static final int GROWTH = 8;
  private static final int MAX_CANDIDATES = 6400;

  private final Dissimilarity measure;
  private final PathFinder loopless;
  private final Rule rule;

  SubsetSelection(RouteNetwork network, Rule rule) {
    measure = new Dissimilarity(network);
    loopless = Algorithms.named("loopless").orElseThrow().prepare().apply(network);
    this.rule = rule;
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    long first = (long) CANDIDATES_PER_PATH * options.k();
    int most = (int) Math.max(1, Math.min(options.maxVisited(), Math.max(first, MAX_CANDIDATES)));
    for (long wanted = first; ; wanted *= GROWTH) {
      int h = (int) Math.min(wanted, most);
      List<Path> candidates = candidates(from, to, h, options, progress);
      if (candidates.isEmpty()) {
        return PathSet.complete(List.of(), 0);
      }
      List<Footprint> footprints = candidates.stream().map(measure::footprint).toList();
      List<Path> chosen =
          Paths.cheapestFirst(
              rule.choose(footprints, options, progress).stream().map(candidates::get).toList());
      if (chosen.size() == options.k() || candidates.size() < h) {
        return PathSet.complete(chosen, candidates.size());
      } else if (h == most) {
        return new PathSet(
            chosen, h, Optional.of("Stopped at the limit of the " + h + " shortest paths"));
      }
    }
  }

  private List<Path> candidates(int from, int to, int h, RouteOptions options, Progress progress) {
    RouteOptions shortest = new RouteOptions(h, 0, Double.POSITIVE_INFINITY, 0, Integer.MAX_VALUE);
    List<Path> paths = loopless.find(from, to, shortest, progress).paths();
    return paths.stream()
        .filter(path -> path.cost() <= Paths.costLimit(paths.get(0), options))
        .toList();
  }
}

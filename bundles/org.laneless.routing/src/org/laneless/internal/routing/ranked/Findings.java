package org.laneless.internal.routing.ranked;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** The paths that one search has found, and how many it looked at. */
final class Findings {
  private static final int VISITS_PER_CHECK = 256;

  private final List<Path> paths = new ArrayList<>();
  private final int k;
  private final long maxVisited;
  private final Progress progress;
  private long visited;
  private Optional<String> cutShort = Optional.empty();

  private Findings(int k, long maxVisited, Progress progress) {
    this.k = k;
    this.maxVisited = maxVisited;
    this.progress = progress;
    progress.checkCancelled();
  }

  /** For a search that keeps every path that it visits. */
  static Findings unlimited(int k, Progress progress) {
    return new Findings(k, Long.MAX_VALUE, progress);
  }

  static Findings limited(RouteOptions options, Progress progress) {
    return new Findings(options.k(), options.maxVisited(), progress);
  }

  /** For a search that rejects loops, and so has only one path from a node to itself. */
  static Findings loopless(int from, int to, RouteOptions options, Progress progress) {
    return new Findings(
        from == to ? Math.min(1, options.k()) : options.k(), options.maxVisited(), progress);
  }

  /** Adds up the cost in order of travel, so that every algorithm rounds it alike. */
  static Path path(RouteNetwork network, int[] links) {
    double cost = 0;
    for (int link : links) {
      cost += network.costs()[link];
    }
    return new Path(links, cost);
  }

  boolean wantsMore() {
    return paths.size() < k && cutShort.isEmpty();
  }

  /** Counts a visit to one more path, or gives up the search if that is one too many. */
  boolean visit() {
    if (visited >= maxVisited) {
      giveUp(String.format(Locale.ROOT, "the limit of %,d paths visited", maxVisited));
      return false;
    }
    if (++visited % VISITS_PER_CHECK == 0) {
      progress.checkCancelled();
    }
    return true;
  }

  void giveUp(String limit) {
    cutShort =
        Optional.of("Stopped at " + limit + ", with " + paths.size() + " of " + k + " found");
  }

  void add(Path path) {
    paths.add(path);
    progress.report("Finding paths", (double) paths.size() / k);
    progress.checkCancelled();
  }

  /** Sorts, since paths that tie may differ in the last digit of their costs. */
  PathSet result() {
    return new PathSet(
        paths.stream().sorted(Comparator.comparingDouble(Path::cost)).toList(), visited, cutShort);
  }
}

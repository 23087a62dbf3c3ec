package org.laneless.internal.routing.diverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.laneless.internal.routing.Dissimilarity;
import org.laneless.internal.routing.Dissimilarity.Footprint;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** The paths accepted so far in the on-line approach (§4.6.2), starting with the cheapest. */
final class Selection {
  private final Dissimilarity measure;
  private final RouteOptions options;
  private final double costLimit;
  private final List<Path> paths = new ArrayList<>();
  private final List<Footprint> footprints = new ArrayList<>();
  private int visited = 1;

  Selection(RouteNetwork network, Path cheapest, RouteOptions options) {
    measure = new Dissimilarity(network);
    this.options = options;
    costLimit = Paths.costLimit(cheapest, options);
    paths.add(cheapest);
    footprints.add(measure.footprint(cheapest));
  }

  double costLimit() {
    return costLimit;
  }

  /** Whether to look at another path. */
  boolean wantsMore() {
    return !isComplete() && visited < options.maxVisited();
  }

  /** Accepts a loopless path if it is new, short enough, and dissimilar from all so far. */
  boolean offer(Path path) {
    visited++;
    if (path.cost() > costLimit) {
      return false;
    }
    Footprint footprint = measure.footprint(path);
    if (!footprint.differsFromAll(footprints, options.minDissimilarity())
        || paths.stream().anyMatch(known -> Arrays.equals(known.links(), path.links()))) {
      return false;
    }
    paths.add(path);
    footprints.add(footprint);
    return true;
  }

  /** The result, given why the method would have run out of paths to offer. */
  PathSet result(String ranOut) {
    String why = wantsMore() ? ranOut : "Stopped at the limit of " + visited + " paths visited";
    return new PathSet(
        Paths.cheapestFirst(paths), visited, isComplete() ? Optional.empty() : Optional.of(why));
  }

  /** From a node to itself, every path but the empty one has a loop. */
  private boolean isComplete() {
    return paths.size() >= options.k() || paths.get(0).links().length == 0;
  }
}

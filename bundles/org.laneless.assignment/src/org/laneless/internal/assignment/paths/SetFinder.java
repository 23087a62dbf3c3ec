package org.laneless.internal.assignment.paths;

import java.util.function.IntFunction;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Algorithms;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** Finds the sets of paths to one destination. It is for one thread. */
interface SetFinder {
  /** Takes the tree of an origin that reaches the destination and is at another node. */
  PathSet find(ZoneTree origin);

  /** Makes a finder for any destination. Each replaces the last, whose work arrays it may take. */
  static IntFunction<SetFinder> prepare(
      RouteNetwork network, PathSetOptions options, Progress progress) {
    String algorithm =
        switch (options.kind()) {
          case SHORTEST, BOUNDED -> "loopless";
          case DISSIMILAR, DISSIMILAR_BOUNDED -> "helsf";
          case PARETO -> "pareto";
        };
    if (algorithm.equals("helsf") && options.generator() == PathSetOptions.Generator.FAST) {
      return destination -> new ViaPaths(network, options, destination);
    }
    PathFinder finder = Algorithms.named(algorithm).orElseThrow().prepare().apply(network);
    RouteOptions asked =
        new RouteOptions(
            options.k(),
            options.minDissimilarity(),
            options.maxLengthRatio(),
            RouteOptions.DEFAULT.penalty(),
            RouteOptions.DEFAULT.maxVisited());
    return destination ->
        origin -> within(options, finder.find(origin.root(), destination, asked, progress));
  }

  private static PathSet within(PathSetOptions options, PathSet found) {
    double most = options.maxCost(found.paths().stream().mapToDouble(Path::cost).min().orElse(0));
    return new PathSet(
        found.paths().stream().filter(path -> path.cost() <= most).limit(options.k()).toList(),
        found.visited(),
        found.cutShort());
  }
}

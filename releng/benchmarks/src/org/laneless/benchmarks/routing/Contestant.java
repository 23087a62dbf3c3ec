package org.laneless.benchmarks.routing;

import java.util.function.Supplier;
import org.laneless.benchmarks.routing.Instance.Pair;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Algorithms;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteOptions;

/** An algorithm that is ready for one network, with its options set. */
interface Contestant {
  /**
   * Finds paths, link by link. The supplier puts them in our terms, after the clock has stopped.
   */
  Supplier<PathSet> search(Pair pair, Progress deadline);

  static Contestant of(PathFinder finder, RouteOptions options) {
    return (pair, deadline) -> {
      PathSet found = finder.find(pair.from(), pair.to(), options, deadline);
      return () -> found;
    };
  }

  static PathFinder finder(String algorithm, Instance instance) {
    return Algorithms.named(algorithm).orElseThrow().prepare().apply(instance.network());
  }
}

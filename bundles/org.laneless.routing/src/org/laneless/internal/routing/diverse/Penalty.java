package org.laneless.internal.routing.diverse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Frontier;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/**
 * The penalty method (Alg. 4.10): raise the cost of the streets on the last path found, search
 * again, and keep the paths that are dissimilar enough.
 */
final class Penalty implements PathFinder {
  /** Stands for the thesis's Imax. It counts from the last success, so it suits any k. */
  private static final int MAX_FRUITLESS_SEARCHES = 50;

  private final RouteNetwork network;
  private final GuidedSearch search;
  private final BiFunction<Integer, Progress, IntToDoubleFunction> boundsTo;

  private Penalty(
      RouteNetwork network, BiFunction<Integer, Progress, IntToDoubleFunction> boundsTo) {
    this.network = network;
    this.boundsTo = boundsTo;
    search = new GuidedSearch(network);
  }

  static Penalty withDijkstra(RouteNetwork network) {
    return new Penalty(network, (to, progress) -> Frontier.BLIND);
  }

  /** Penalties only raise costs, so the true costs to the target bound every later search. */
  static Penalty withAStar(RouteNetwork network) {
    TargetTree tree = new TargetTree(network.graph(), network.costs());
    return new Penalty(
        network,
        (to, progress) -> {
          tree.grow(to, progress);
          return tree::costFrom;
        });
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    progress.checkCancelled();
    int[] streets = network.streets();
    double[] factors = new double[streets.length];
    Arrays.fill(factors, 1);
    IntToDoubleFunction penalised =
        link -> network.costs()[link] * (streets[link] < 0 ? 1 : factors[streets[link]]);
    IntToDoubleFunction bounds = boundsTo.apply(to, progress);
    Optional<Path> last = search.find(from, to, penalised, bounds);
    if (last.isEmpty()) {
      return PathSet.complete(List.of(), 0);
    }
    Selection selection = new Selection(network, last.get(), options);
    int fruitless = 0;
    while (last.isPresent() && selection.wantsMore() && fruitless < MAX_FRUITLESS_SEARCHES) {
      progress.checkCancelled();
      for (int link : last.get().links()) {
        if (streets[link] >= 0) {
          factors[streets[link]] *= 1 + options.penalty();
        }
      }
      last = search.find(from, to, penalised, bounds);
      fruitless = last.isPresent() && selection.offer(last.get()) ? 0 : fruitless + 1;
    }
    return selection.result(
        "Stopped after " + fruitless + " searches in a row found no path within the limits");
  }
}

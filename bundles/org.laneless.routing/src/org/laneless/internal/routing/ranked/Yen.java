package org.laneless.internal.routing.ranked;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/**
 * Yen's algorithm (Section 4.4.1): a run of Dijkstra's algorithm from each spur node of each path.
 * Spur nodes before the one at which a path left its parent would only repeat candidates.
 */
final class Yen implements PathFinder {
  /** A candidate, with the links that earlier paths took from its spur node. */
  private record Spur(Path path, int rootCount, Set<Integer> barred) {}

  private record Unguided(int target) implements SpurSearch.Guide {
    @Override
    public double estimate(int node) {
      return 0;
    }

    @Override
    public boolean finishes(int node) {
      return node == target;
    }
  }

  private final RouteNetwork network;
  private final SpurSearch search;

  Yen(RouteNetwork network) {
    this.network = network;
    search = new SpurSearch(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    Findings found = Findings.unlimited(options.k(), progress);
    PriorityQueue<Spur> queue =
        new PriorityQueue<>(Comparator.comparingDouble(spur -> spur.path().cost()));
    spur(from, to, new int[0], 0, Set.of()).ifPresent(queue::add);
    while (found.wantsMore() && !queue.isEmpty() && found.visit()) {
      Spur best = queue.remove();
      found.add(best.path());
      int[] links = best.path().links();
      for (int i = best.rootCount(); i < links.length && found.wantsMore(); i++) {
        progress.checkCancelled();
        Set<Integer> barred = new HashSet<>(Set.of(links[i]));
        if (i == best.rootCount()) {
          barred.addAll(best.barred());
        }
        spur(from, to, links, i, barred).ifPresent(queue::add);
      }
    }
    return found.result();
  }

  private Optional<Spur> spur(int from, int to, int[] root, int rootCount, Set<Integer> barred) {
    search.startAfter(from, root, rootCount);
    if (search.search(to, new Unguided(to), barred::contains, Double.POSITIVE_INFINITY) < 0) {
      return Optional.empty();
    }
    Path path = Findings.path(network, search.linksTo(to, root, rootCount, 0));
    return Optional.of(new Spur(path, rootCount, barred));
  }
}

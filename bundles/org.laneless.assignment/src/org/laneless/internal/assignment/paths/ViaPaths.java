package org.laneless.internal.assignment.paths;

import java.util.Arrays;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.NodeHeap;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;

/**
 * Dissimilar paths to one destination with no search for each pair. A candidate follows the
 * origin's tree to a sidetrack, a link that is not in the destination's tree, and follows that tree
 * from there. Each sidetrack gives a different path.
 *
 * <p>A stretch that lies in both trees is a plateau. Paths with one are real alternatives, where
 * most others only go round a block, so they are tried first. Within each group the cheapest is.
 */
final class ViaPaths implements SetFinder {
  private static final double LEAST_PLATEAU = 0;

  private final Graph graph;
  private final double[] costs;
  private final PathSetOptions options;
  private final ZoneTree target;
  private final int[] sidetracks;
  private final int[] heads;
  private final NodeHeap queue;
  private final ChosenPaths chosen;

  /**
   * The candidate's links, from {@code start} to {@code end}. It grows both ways from the middle.
   */
  private final int[] links;

  private int start;
  private int end;

  /** For each node, the number of the last candidate that came to it. */
  private final int[] visitor;

  private int visited;

  ViaPaths(RouteNetwork network, PathSetOptions options, int destination) {
    graph = network.graph();
    costs = network.costs();
    this.options = options;
    target = ZoneTree.to(network, destination);
    Ints found = new Ints();
    Ints ends = new Ints();
    for (int in = 0; in < graph.linkCount(); in++) {
      if (isSidetrack(graph.inLink(in))) {
        found.add(graph.inLink(in));
        ends.add(graph.head(graph.inLink(in)));
      }
    }
    sidetracks = found.toArray();
    heads = ends.toArray();
    queue = new NodeHeap(graph.linkCount());
    chosen = new ChosenPaths(network, options.minDissimilarity());
    links = new int[2 * graph.nodeCount() + 1];
    visitor = new int[graph.nodeCount()];
  }

  private boolean isSidetrack(int link) {
    int tail = graph.tail(link);
    int head = graph.head(link);
    if (link == target.link()[tail]
        || tail == target.root()
        || Double.isInfinite(costs[link] + target.cost()[head])) {
      return false;
    }
    return head == target.root()
        || !graph.isTerminal(head) && graph.head(target.link()[head]) != tail;
  }

  @Override
  public PathSet find(ZoneTree origin) {
    int before = visited;
    spellOut(origin, target.link()[origin.root()]);
    Path shortest = candidate();
    chosen.add(shortest);
    double maxCost = options.maxCost(shortest.cost());
    queuePlateaus(origin, maxCost);
    choose(origin, maxCost);
    if (chosen.count() < options.k()) {
      queueOthers(origin, maxCost);
      choose(origin, maxCost);
    }
    return PathSet.complete(chosen.take(), visited - before);
  }

  private void queuePlateaus(ZoneTree origin, double maxCost) {
    int[] entering = origin.link();
    for (int i = 0; i < sidetracks.length; i++) {
      if (entering[heads[i]] == sidetracks[i] && startsPlateau(origin, sidetracks[i])) {
        enqueue(origin, sidetracks[i], maxCost);
      }
    }
  }

  private void queueOthers(ZoneTree origin, double maxCost) {
    for (int link : sidetracks) {
      if (!startsPlateau(origin, link)) {
        enqueue(origin, link, maxCost);
      }
    }
  }

  private boolean startsPlateau(ZoneTree origin, int sidetrack) {
    int first = graph.head(sidetrack);
    if (origin.link()[first] != sidetrack) {
      return false;
    }
    double enough = target.cost()[first] - LEAST_PLATEAU * target.cost()[origin.root()];
    for (int link = target.link()[first];
        link >= 0 && origin.link()[graph.head(link)] == link;
        link = target.link()[graph.head(link)]) {
      if (target.cost()[graph.head(link)] < enough) {
        return true;
      }
    }
    return false;
  }

  private void enqueue(ZoneTree origin, int link, double maxCost) {
    int tail = graph.tail(link);
    double cost = origin.cost()[tail] + costs[link] + target.cost()[graph.head(link)];
    if (cost <= maxCost && (tail == origin.root() || !graph.isTerminal(tail))) {
      queue.add(link, cost);
    }
  }

  private void choose(ZoneTree origin, double maxCost) {
    while (chosen.count() < options.k() && !queue.isEmpty()) {
      double cost = queue.minKey();
      if (spellOut(origin, queue.removeMin()) && chosen.admits(links, start, end, cost)) {
        Path path = candidate();
        if (path.cost() <= maxCost) {
          chosen.add(path);
        }
      }
    }
    queue.clear();
  }

  /** Returns false at a loop. Most are near the middle, so both halves are walked in step. */
  private boolean spellOut(ZoneTree origin, int via) {
    int number = ++visited;
    int[] entering = origin.link();
    int[] leaving = target.link();
    int first = graph.nodeCount();
    int last = first;
    visitor[graph.head(via)] = number;
    int before = via;
    int after = leaving[graph.head(via)];
    while (before >= 0 || after >= 0) {
      if (before >= 0) {
        int node = graph.tail(before);
        if (visitor[node] == number) {
          return false;
        }
        visitor[node] = number;
        links[--first] = before;
        before = entering[node];
      }
      if (after >= 0) {
        int node = graph.head(after);
        if (visitor[node] == number) {
          return false;
        }
        visitor[node] = number;
        links[last++] = after;
        after = leaving[node];
      }
    }
    start = first;
    end = last;
    return true;
  }

  private Path candidate() {
    double cost = 0;
    for (int i = start; i < end; i++) {
      cost += costs[links[i]];
    }
    return new Path(Arrays.copyOfRange(links, start, end), cost);
  }
}

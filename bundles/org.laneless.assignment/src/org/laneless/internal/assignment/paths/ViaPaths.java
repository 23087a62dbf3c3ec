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
 * <p>A stretch that lies in both trees is a plateau. A path with a long one is a real alternative,
 * where most others only go round a block. So paths with a plateau are tried first, by their cost
 * off it, and the rest after them, by cost.
 */
final class ViaPaths implements SetFinder {
  private final Graph graph;
  private final double[] costs;
  private final PathSetOptions options;
  private final ZoneTree target;
  private final ZoneTree spare;
  private final int[] sidetracks;

  /** In fours: a sidetrack and its head, then the next link of the tree and its head. */
  private final int[] probes;

  private final int[] starts;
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
    spare = ZoneTree.blank(graph, destination);
    Ints found = new Ints();
    Ints fours = new Ints();
    for (int link = 0; link < graph.linkCount(); link++) {
      if (isSidetrack(link)) {
        found.add(link);
        int head = graph.head(link);
        if (head != destination) {
          fours.add(link);
          fours.add(head);
          fours.add(target.link()[head]);
          fours.add(target.parent()[head]);
        }
      }
    }
    sidetracks = found.toArray();
    probes = fours.toArray();
    starts = new int[sidetracks.length];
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
    return head == target.root() || !graph.isTerminal(head) && target.parent()[head] != tail;
  }

  @Override
  public PathSet find(ZoneTree shared) {
    // Read in order, the tree reaches the cache far sooner than by the scattered reads below.
    ZoneTree origin = shared.copyInto(spare);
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
    for (int i = findPlateaus(origin.link()) - 1; i >= 0; i--) {
      int head = graph.head(starts[i]);
      double cost = origin.cost()[head] + target.cost()[head];
      if (cost <= maxCost) {
        queue.add(starts[i], cost - plateauFrom(origin, head));
      }
    }
  }

  /** Counts the sidetracks that start a plateau, without a branch, which could not be predicted. */
  private int findPlateaus(int[] entering) {
    int count = 0;
    for (int i = 0; i < probes.length; i += 4) {
      int mismatch = entering[probes[i + 1]] ^ probes[i] | entering[probes[i + 3]] ^ probes[i + 2];
      starts[count] = probes[i];
      count += ~(mismatch | -mismatch) >>> 31;
    }
    return count;
  }

  private void queueOthers(ZoneTree origin, double maxCost) {
    for (int link : sidetracks) {
      int head = graph.head(link);
      int next = target.parent()[head];
      boolean tried =
          origin.link()[head] == link && next >= 0 && origin.link()[next] == target.link()[head];
      if (!tried && costVia(origin, link) <= maxCost) {
        queue.add(link, costVia(origin, link));
      }
    }
  }

  /** The cost of the stretch from the node on that lies in both trees. */
  private double plateauFrom(ZoneTree origin, int first) {
    int[] entering = origin.link();
    int[] leaving = target.link();
    int[] next = target.parent();
    int last = first;
    while (next[last] >= 0 && entering[next[last]] == leaving[last]) {
      last = next[last];
    }
    return target.cost()[first] - target.cost()[last];
  }

  private double costVia(ZoneTree origin, int link) {
    int tail = graph.tail(link);
    return tail != origin.root() && graph.isTerminal(tail)
        ? Double.POSITIVE_INFINITY
        : origin.cost()[tail] + costs[link] + target.cost()[graph.head(link)];
  }

  private void choose(ZoneTree origin, double maxCost) {
    while (chosen.count() < options.k() && !queue.isEmpty()) {
      int via = queue.removeMin();
      if (spellOut(origin, via) && chosen.admits(links, start, end, costVia(origin, via))) {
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
    links[last++] = via;
    int before = graph.tail(via);
    int after = graph.head(via);
    while (before >= 0 || after >= 0) {
      if (before >= 0) {
        if (visitor[before] == number) {
          return false;
        }
        visitor[before] = number;
        links[--first] = entering[before];
        before = origin.parent()[before];
      }
      if (after >= 0) {
        if (visitor[after] == number) {
          return false;
        }
        visitor[after] = number;
        links[last++] = leaving[after];
        after = target.parent()[after];
      }
    }
    // Each half ends with its root's -1.
    start = first + 1;
    end = last - 1;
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

package org.laneless.internal.routing.ranked;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** Alg. 4.1: Dijkstra's algorithm, with each node settled up to k times. Loops are allowed. */
final class KDijkstra implements PathFinder {
  /** A path from the start, as a shorter one and a link. */
  private record Label(@Nullable Label root, int link, int node, int linkCount, double cost) {
    int[] links() {
      int[] links = new int[linkCount];
      for (Label part = this; part != null && part.linkCount > 0; part = part.root) {
        links[part.linkCount - 1] = part.link;
      }
      return links;
    }
  }

  private final Graph graph;
  private final double[] costs;

  KDijkstra(RouteNetwork network) {
    graph = network.graph();
    costs = network.costs();
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    Findings found = Findings.limited(options, progress);
    int[] timesSettled = new int[graph.nodeCount()];
    PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(Label::cost));
    queue.add(new Label(null, -1, from, 0, 0));
    while (found.wantsMore() && !queue.isEmpty()) {
      Label path = queue.remove();
      int node = path.node();
      if (timesSettled[node] == options.k() || !found.visit()) {
        continue;
      }
      timesSettled[node]++;
      if (node == to) {
        found.add(new Path(path.links(), path.cost()));
      }
      if (path.linkCount() > 0 && graph.isTerminal(node)) {
        continue;
      }
      for (int out = graph.firstOut(node); out < graph.firstOut(node + 1); out++) {
        int link = graph.outLink(out);
        int head = graph.head(link);
        if (costs[link] < Double.POSITIVE_INFINITY && timesSettled[head] < options.k()) {
          queue.add(new Label(path, link, head, path.linkCount() + 1, path.cost() + costs[link]));
        }
      }
    }
    return found.result();
  }
}

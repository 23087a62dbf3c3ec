package org.laneless.internal.routing.shortest;

import static org.laneless.internal.routing.shortest.Hierarchy.NONE;

import java.util.List;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** Climbs a customised hierarchy from both ends, and takes the cheapest common ancestor. */
final class HierarchySearch implements PathFinder {
  private final Graph graph;
  private final double[] linkCosts;
  private final int[] rankOf;
  private final Shortcuts shortcuts;
  private final Climb forward;
  private final Climb backward;
  private final Trail trail;

  HierarchySearch(RouteNetwork network, Hierarchy hierarchy, Shortcuts shortcuts) {
    graph = network.graph();
    linkCosts = network.costs();
    rankOf = hierarchy.rankOf;
    this.shortcuts = shortcuts;
    forward = new Climb(hierarchy, shortcuts.stairs(true));
    backward = new Climb(hierarchy, shortcuts.stairs(false));
    trail = new Trail(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    progress.checkCancelled();
    enterAt(from, to);
    climbAlone(forward, backward);
    climbAlone(backward, forward);
    double best = Double.POSITIVE_INFINITY;
    int summit = NONE;
    for (int i = 0; i < forward.size(); i++) {
      int node = forward.node(i);
      if (backward.lists(node)) {
        if (forward.cost(node) + backward.cost(node) < best) {
          best = forward.cost(node) + backward.cost(node);
          summit = node;
        }
        forward.stepUp(node, best);
        backward.stepUp(node, best);
      }
    }
    int visited = forward.size() + backward.size();
    if (summit == NONE) {
      return PathSet.complete(List.of(), visited);
    }
    forward.unpackAscent(summit, shortcuts, trail);
    backward.unpackDescent(summit, shortcuts, trail);
    return PathSet.complete(List.of(trail.take()), visited);
  }

  /** A terminal node has no edges, so its side enters at its neighbours too. */
  private void enterAt(int from, int to) {
    forward.clear();
    backward.clear();
    forward.enter(rankOf[from], 0, NONE);
    backward.enter(rankOf[to], 0, NONE);
    if (graph.isTerminal(from)) {
      for (int i = graph.firstOut(from); i < graph.firstOut(from + 1); i++) {
        int link = graph.outLink(i);
        int head = graph.head(link);
        if (head == to || !graph.isTerminal(head)) {
          forward.enter(rankOf[head], linkCosts[link], link);
        }
      }
    }
    if (graph.isTerminal(to)) {
      for (int i = graph.firstIn(to); i < graph.firstIn(to + 1); i++) {
        int link = graph.inLink(i);
        if (!graph.isTerminal(graph.tail(link))) {
          backward.enter(rankOf[graph.tail(link)], linkCosts[link], link);
        }
      }
    }
  }

  /** Climbs through the nodes below those that the sides share. */
  private static void climbAlone(Climb side, Climb other) {
    for (int i = 0; i < side.size(); i++) {
      if (!other.lists(side.node(i))) {
        side.stepUp(side.node(i), Double.POSITIVE_INFINITY);
      }
    }
  }
}

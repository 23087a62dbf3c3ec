package org.laneless.internal.routing.shortest;

import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Frontier;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/**
 * A* (thesis, Alg. 3.3): Dijkstra's algorithm with nodes taken in order of their cost so far plus a
 * lower bound on the cost still to come.
 */
final class AStar implements PathFinder {
  private final Frontier frontier;
  private final StraightLine straightLine;

  AStar(RouteNetwork network) {
    frontier = Frontier.forward(network.graph(), network.costs());
    straightLine = new StraightLine(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    frontier.start(from, straightLine.boundsFor(to), progress);
    return PathSet.complete(frontier.settle(to).stream().toList(), frontier.visited());
  }
}

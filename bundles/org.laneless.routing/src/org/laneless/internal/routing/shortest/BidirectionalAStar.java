package org.laneless.internal.routing.shortest;

import java.util.function.IntToDoubleFunction;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/**
 * A* from both ends. Each side is guided by half the difference between the bounds to the two ends,
 * so both see the same reduced link costs, and bidirectional Dijkstra's stopping rule stays exact.
 */
final class BidirectionalAStar implements PathFinder {
  private final BidirectionalDijkstra search;
  private final StraightLine straightLine;

  BidirectionalAStar(RouteNetwork network) {
    search = new BidirectionalDijkstra(network);
    straightLine = new StraightLine(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    IntToDoubleFunction ahead = straightLine.boundsFor(to);
    IntToDoubleFunction behind = straightLine.boundsFor(from);
    return search.meet(
        from, to, node -> (ahead.applyAsDouble(node) - behind.applyAsDouble(node)) / 2, progress);
  }
}

package org.laneless.internal.routing.shortest;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Frontier;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/**
 * Searches from both ends in turn (thesis, Alg. 3.5). The first node settled from both sides need
 * not lie on the shortest path, so it keeps the best meeting found, and stops when the next nodes
 * of the two sides together cannot beat it.
 */
final class BidirectionalDijkstra implements PathFinder {
  private final Graph graph;
  private final Frontier forward;
  private final Frontier backward;
  private final Trail trail;

  BidirectionalDijkstra(RouteNetwork network) {
    graph = network.graph();
    forward = Frontier.forward(graph, network.costs());
    backward = Frontier.backward(graph, network.costs());
    trail = new Trail(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    return meet(from, to, Frontier.BLIND, progress);
  }

  /** The potential guides the forward side and its negative the other, so they cancel in a sum. */
  PathSet meet(int from, int to, IntToDoubleFunction potential, Progress progress) {
    forward.start(from, potential, progress);
    backward.start(to, node -> -potential.applyAsDouble(node), progress);
    double best = Double.POSITIVE_INFINITY;
    int meeting = -1;
    // Both ends are always settled, as a potential need not hold on a terminal node's links.
    for (int turn = 0; turn < 2 || forward.nextKey() + backward.nextKey() < best; turn++) {
      int node = (turn % 2 == 0 ? forward : backward).settleNext();
      double cost = forward.cost(node) + backward.cost(node);
      if (cost < best && (node == from || node == to || !graph.isTerminal(node))) {
        best = cost;
        meeting = node;
      }
    }
    return PathSet.complete(
        meeting < 0 ? List.of() : List.of(through(meeting)),
        forward.visited() + backward.visited());
  }

  private Path through(int meeting) {
    for (int link : forward.path(meeting).links()) {
      trail.add(link);
    }
    for (int link : backward.path(meeting).links()) {
      trail.add(link);
    }
    return trail.take();
  }
}

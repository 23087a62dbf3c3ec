package org.laneless.internal.routing;

import java.util.Optional;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

/**
 * Dijkstra's algorithm (thesis, Alg. 3.1): settle nodes in order of cost until the end is settled.
 * Work arrays are reused between searches, so each thread needs its own.
 */
public final class Dijkstra implements PathFinder {
  private final Frontier frontier;

  /**
   * Copies the costs.
   *
   * @param linkCosts zero or more for each link; positive infinity closes it
   */
  public Dijkstra(Graph graph, double[] linkCosts) {
    frontier = Frontier.forward(graph, linkCosts);
  }

  /** The cheapest path that passes through no terminal node, if there is one. */
  public Optional<Path> find(int from, int to) {
    frontier.start(from, Frontier.BLIND, Progress.NONE);
    return frontier.settle(to);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    frontier.start(from, Frontier.BLIND, progress);
    return PathSet.complete(frontier.settle(to).stream().toList(), visited());
  }

  /** How many nodes the last search settled. */
  public int visited() {
    return frontier.visited();
  }
}

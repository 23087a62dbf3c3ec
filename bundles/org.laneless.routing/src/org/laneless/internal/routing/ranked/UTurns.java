package org.laneless.internal.routing.ranked;

import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.RouteNetwork;

/**
 * Prices the sidetracks from which the tree leads straight back, as it does from most side streets.
 * A loopless path has to find another way out, and from a dead end there is none.
 */
final class UTurns implements SpurSearch.Guide {
  /** A search that is stopped early still gives a bound. */
  private static final int MAX_NODES = 16;

  /** Keeps rounding from raising a bound above the truth. */
  private static final double MARGIN = 1 - 1e-9;

  private final Graph graph;
  private final TargetTree tree;
  private final SpurSearch search;
  private int turn;
  private int searched;

  UTurns(RouteNetwork network, TargetTree tree) {
    graph = network.graph();
    this.tree = tree;
    search = new SpurSearch(network);
  }

  /** A lower bound on what a loopless path adds to its cost from this sidetrack on. */
  double leastDetour(int link) {
    double detour = tree.detour(link);
    turn = graph.tail(link);
    if (graph.head(link) == turn) {
      return Double.POSITIVE_INFINITY;
    }
    if (detour == Double.POSITIVE_INFINITY || !tree.passes(graph.head(link), turn)) {
      return detour;
    }
    searched = 0;
    search.startAfter(turn, new int[] {link}, 1);
    search.search(tree.target(), this, barred -> false, Double.POSITIVE_INFINITY);
    return Math.max(detour, search.level() * MARGIN - tree.costFrom(turn));
  }

  @Override
  public double estimate(int node) {
    return tree.costFrom(node);
  }

  @Override
  public boolean finishes(int node) {
    return !tree.passes(node, turn) || ++searched > MAX_NODES;
  }
}

package org.laneless.internal.routing.shortest;

import static org.laneless.internal.routing.shortest.Hierarchy.NONE;
import static org.laneless.internal.routing.shortest.Hierarchy.down;
import static org.laneless.internal.routing.shortest.Hierarchy.up;

import java.util.Arrays;

/**
 * A hierarchy's arcs under one set of costs. Each stands for the cheapest path between its ends
 * through lower nodes: a link, or two arcs that meet at a lower node.
 */
final class Shortcuts {
  /**
   * The arcs that one side of a query climbs, by their lower ends.
   *
   * @param first where each node's arcs begin
   */
  record Stairs(int[] first, int[] arcs, int[] upperEnds, double[] costs) {}

  private final Hierarchy hierarchy;
  private final double[] costs;

  /** Two entries an arc: its two halves in order of travel, or its link and NONE. */
  private final int[] halves;

  /** The cost of the cheapest path between each arc's ends, through any nodes. */
  private final double[] leastCosts;

  /** The edge from the node in hand to each of its higher neighbours. */
  private final int[] edgeTo;

  Shortcuts(Hierarchy hierarchy, double[] linkCosts) {
    this.hierarchy = hierarchy;
    costs = new double[2 * hierarchy.upperEnd.length];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    halves = new int[2 * costs.length];
    edgeTo = new int[hierarchy.parent.length];
    for (int link = 0; link < linkCosts.length; link++) {
      if (hierarchy.arcOfLink[link] != NONE) {
        offer(hierarchy.arcOfLink[link], linkCosts[link], link, NONE);
      }
    }
    for (int node = 0; node < edgeTo.length; node++) {
      joinThroughLowerNodes(node);
    }
    leastCosts = costs.clone();
    for (int node = edgeTo.length - 1; node >= 0; node--) {
      findDetoursThrough(node);
    }
  }

  /** Visits each triangle of a low node, this one and a high one, to cost this node's edges. */
  private void joinThroughLowerNodes(int node) {
    noteEdgesOf(node);
    for (int i = hierarchy.firstDown[node]; i < hierarchy.firstDown[node + 1]; i++) {
      int lowToNode = hierarchy.edgesDown[i];
      double descent = costs[down(lowToNode)];
      double ascent = costs[up(lowToNode)];
      int end = hierarchy.firstUp[hierarchy.lowerEnd[lowToNode] + 1];
      for (int lowToHigh = lowToNode + 1; lowToHigh < end; lowToHigh++) {
        int edge = edgeTo[hierarchy.upperEnd[lowToHigh]];
        offer(up(edge), descent + costs[up(lowToHigh)], down(lowToNode), up(lowToHigh));
        offer(down(edge), costs[down(lowToHigh)] + ascent, down(lowToHigh), up(lowToNode));
      }
    }
  }

  /**
   * Visits the same triangles from the top down, to find the low node's arcs that a detour beats.
   */
  private void findDetoursThrough(int node) {
    noteEdgesOf(node);
    for (int i = hierarchy.firstDown[node]; i < hierarchy.firstDown[node + 1]; i++) {
      int lowToNode = hierarchy.edgesDown[i];
      int end = hierarchy.firstUp[hierarchy.lowerEnd[lowToNode] + 1];
      for (int lowToHigh = lowToNode + 1; lowToHigh < end; lowToHigh++) {
        int edge = edgeTo[hierarchy.upperEnd[lowToHigh]];
        tryDetour(up(lowToHigh), up(lowToNode), up(edge));
        tryDetour(down(lowToHigh), down(edge), down(lowToNode));
        tryDetour(up(lowToNode), up(lowToHigh), down(edge));
        tryDetour(down(lowToNode), up(edge), down(lowToHigh));
      }
    }
  }

  private void noteEdgesOf(int node) {
    for (int edge = hierarchy.firstUp[node]; edge < hierarchy.firstUp[node + 1]; edge++) {
      edgeTo[hierarchy.upperEnd[edge]] = edge;
    }
  }

  private void offer(int arc, double cost, int firstHalf, int secondHalf) {
    if (cost < costs[arc]) {
      costs[arc] = cost;
      halves[2 * arc] = firstHalf;
      halves[2 * arc + 1] = secondHalf;
    }
  }

  private void tryDetour(int arc, int firstLeg, int secondLeg) {
    double cost = leastCosts[firstLeg] + leastCosts[secondLeg];
    if (cost < leastCosts[arc]) {
      leastCosts[arc] = cost;
    }
  }

  /** The upward or the downward arcs, without those that are closed or that a detour beats. */
  Stairs stairs(boolean upward) {
    int[] first = new int[edgeTo.length + 1];
    int[] kept = new int[hierarchy.upperEnd.length];
    int count = 0;
    for (int node = 0; node < edgeTo.length; node++) {
      for (int edge = hierarchy.firstUp[node]; edge < hierarchy.firstUp[node + 1]; edge++) {
        int arc = upward ? up(edge) : down(edge);
        if (costs[arc] == leastCosts[arc] && costs[arc] < Double.POSITIVE_INFINITY) {
          kept[count++] = arc;
        }
      }
      first[node + 1] = count;
    }
    int[] upperEnds = new int[count];
    double[] keptCosts = new double[count];
    for (int i = 0; i < count; i++) {
      upperEnds[i] = hierarchy.upperEnd[kept[i] / 2];
      keptCosts[i] = costs[kept[i]];
    }
    return new Stairs(first, Arrays.copyOf(kept, count), upperEnds, keptCosts);
  }

  /** Adds the links that an arc stands for. */
  void unpack(int arc, Trail trail) {
    int rest = arc;
    while (halves[2 * rest + 1] != NONE) {
      unpack(halves[2 * rest], trail);
      rest = halves[2 * rest + 1];
    }
    trail.add(halves[2 * rest]);
  }
}

package org.laneless.internal.routing.shortest;

import static org.laneless.internal.routing.shortest.Hierarchy.NONE;

import java.util.Arrays;
import org.laneless.internal.routing.shortest.Shortcuts.Stairs;

/**
 * One side of a query in a hierarchy. It can only reach ancestors of the nodes where it enters, so
 * it lists those, children first, and needs no heap. Nodes are known by their rank.
 */
final class Climb {
  private static final double UNREACHED = Double.POSITIVE_INFINITY;

  private final Hierarchy hierarchy;
  private final Stairs stairs;
  private final double[] costs;

  /** The place in the stairs of the arc that reached each node, or NONE where the side entered. */
  private final int[] reachedBy;

  private final int[] entryLink;
  private final boolean[] listed;

  /**
   * Filled from the back, since a later entry's branch must come before the nodes that it joins.
   */
  private final int[] list;

  private int listStart;

  Climb(Hierarchy hierarchy, Stairs stairs) {
    this.hierarchy = hierarchy;
    this.stairs = stairs;
    int nodeCount = hierarchy.parent.length;
    costs = new double[nodeCount];
    Arrays.fill(costs, UNREACHED);
    reachedBy = new int[nodeCount];
    entryLink = new int[nodeCount];
    listed = new boolean[nodeCount];
    list = new int[nodeCount];
    listStart = nodeCount;
  }

  void clear() {
    for (; listStart < list.length; listStart++) {
      costs[list[listStart]] = UNREACHED;
      listed[list[listStart]] = false;
    }
  }

  /** Enters at a node, by a terminal node's link or by NONE. */
  void enter(int node, double cost, int link) {
    if (cost < costs[node]) {
      costs[node] = cost;
      reachedBy[node] = NONE;
      entryLink[node] = link;
      int count = 0;
      for (int at = node; at != NONE && !listed[at]; at = hierarchy.parent[at]) {
        listed[at] = true;
        list[count++] = at;
      }
      listStart -= count;
      System.arraycopy(list, 0, list, listStart, count);
    }
  }

  int size() {
    return list.length - listStart;
  }

  /** The listed nodes, each before its ancestors. */
  int node(int index) {
    return list[listStart + index];
  }

  boolean lists(int node) {
    return listed[node];
  }

  double cost(int node) {
    return costs[node];
  }

  /** Follows the node's arcs, unless it costs as much as the limit already. */
  void stepUp(int node, double limit) {
    double base = costs[node];
    if (base < limit) {
      int[] upperEnds = stairs.upperEnds();
      double[] arcCosts = stairs.costs();
      int end = stairs.first()[node + 1];
      for (int i = stairs.first()[node]; i < end; i++) {
        double cost = base + arcCosts[i];
        if (cost < costs[upperEnds[i]]) {
          costs[upperEnds[i]] = cost;
          reachedBy[upperEnds[i]] = i;
        }
      }
    }
  }

  /** Adds the way from the start up to this node. */
  void unpackAscent(int node, Shortcuts shortcuts, Trail trail) {
    if (reachedBy[node] != NONE) {
      int arc = stairs.arcs()[reachedBy[node]];
      unpackAscent(hierarchy.lowerEnd[arc / 2], shortcuts, trail);
      shortcuts.unpack(arc, trail);
    } else if (entryLink[node] != NONE) {
      trail.add(entryLink[node]);
    }
  }

  /** Adds the way from this node down to the end. */
  void unpackDescent(int node, Shortcuts shortcuts, Trail trail) {
    if (reachedBy[node] != NONE) {
      int arc = stairs.arcs()[reachedBy[node]];
      shortcuts.unpack(arc, trail);
      unpackDescent(hierarchy.lowerEnd[arc / 2], shortcuts, trail);
    } else if (entryLink[node] != NONE) {
      trail.add(entryLink[node]);
    }
  }
}

package org.laneless.internal.routing.ranked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.graph.Graph;

/** Eppstein's heaps, each built when it is first asked for and kept until the target changes. */
final class SidetrackHeaps {
  private final Graph graph;
  private final TargetTree tree;
  private final IntToDoubleFunction leastDetour;
  private final @Nullable Sidetrack[] local;
  private final @Nullable Sidetrack[] global;
  private final boolean[] built;
  private final int[] pending;

  SidetrackHeaps(Graph graph, TargetTree tree, IntToDoubleFunction leastDetour) {
    this.leastDetour = leastDetour;
    this.graph = graph;
    this.tree = tree;
    local = new @Nullable Sidetrack[graph.nodeCount()];
    global = new @Nullable Sidetrack[graph.nodeCount()];
    built = new boolean[graph.nodeCount()];
    pending = new int[graph.nodeCount()];
  }

  /** Starts again for the tree's new target. */
  void reset() {
    Arrays.fill(built, false);
    Arrays.fill(local, null);
    Arrays.fill(global, null);
    int target = tree.target();
    built[target] = true;
    local[target] = sortedSidetracks(target);
    global[target] = graph.isTerminal(target) ? null : local[target];
  }

  /** The sidetracks that leave the node. */
  @Nullable
  Sidetrack at(int node) {
    build(node);
    return local[node];
  }

  /** The sidetracks that leave the tree's path from the node. */
  @Nullable
  Sidetrack along(int node) {
    build(node);
    return global[node];
  }

  private void build(int from) {
    int count = 0;
    for (int node = from; !built[node]; node = tree.next(node)) {
      pending[count++] = node;
    }
    while (count > 0) {
      int node = pending[--count];
      Sidetrack own = sortedSidetracks(node);
      Sidetrack later = global[tree.next(node)];
      local[node] = own;
      global[node] = own == null ? later : later == null ? own : later.with(own);
      built[node] = true;
    }
  }

  private @Nullable Sidetrack sortedSidetracks(int node) {
    List<Sidetrack> sidetracks = new ArrayList<>();
    for (int out = graph.firstOut(node); out < graph.firstOut(node + 1); out++) {
      int link = graph.outLink(out);
      double least =
          link == tree.linkFrom(node) ? Double.POSITIVE_INFINITY : leastDetour.applyAsDouble(link);
      if (least < Double.POSITIVE_INFINITY) {
        sidetracks.add(new Sidetrack(link, least, null, null, null));
      }
    }
    sidetracks.sort(Comparator.comparingDouble(Sidetrack::leastDetour));
    Sidetrack first = null;
    for (int i = sidetracks.size() - 1; i >= 0; i--) {
      first =
          new Sidetrack(
              sidetracks.get(i).link(), sidetracks.get(i).leastDetour(), first, null, null);
    }
    return first;
  }
}

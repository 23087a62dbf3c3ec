package org.laneless.internal.routing.ranked;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteNetwork;

/**
 * A network from which Martins' algorithm (Section 4.3) removes one shortest path after another.
 *
 * <p>A path's nodes get virtual copies that offer every way on except that path. This is the
 * thesis's construction seen from the other end: a copy takes its node's outgoing links, and the
 * search starts at the source's copy. No real node's cost changes, so no search is run again.
 */
final class PathRemoval {
  private final RouteNetwork network;
  private final Graph graph;
  private final TargetTree tree;
  private final VirtualNode start;

  /** Has a choice for each outgoing link, and last the choice to stop. */
  private final class VirtualNode {
    private final int node;
    private final double[] costBy;

    /** Where a link has been redirected to. */
    private final @Nullable VirtualNode[] heads;

    private int best;

    VirtualNode(int node, boolean mayLeave) {
      this.node = node;
      int degree = mayLeave ? graph.firstOut(node + 1) - graph.firstOut(node) : 0;
      costBy = new double[degree + 1];
      heads = new @Nullable VirtualNode[degree];
      best = degree;
      costBy[degree] = node == tree.target() ? 0 : Double.POSITIVE_INFINITY;
      for (int choice = 0; choice < degree; choice++) {
        int link = link(choice);
        costBy[choice] =
            tree.reaches(node) ? tree.costFrom(node) + tree.detour(link) : Double.POSITIVE_INFINITY;
        // Among equals follow the tree, which cannot go round a cycle that costs nothing.
        if (tree.reaches(node) && link == tree.linkFrom(node)) {
          best = choice;
        }
      }
    }

    int link(int choice) {
      return graph.outLink(graph.firstOut(node) + choice);
    }

    VirtualNode follow() {
      VirtualNode head = heads[best];
      if (head == null) {
        int real = graph.head(link(best));
        head = new VirtualNode(real, !graph.isTerminal(real));
        heads[best] = head;
      }
      return head;
    }

    /** Sets the cost of the choice that was best, and returns the cost of the one that now is. */
    double reprice(double cost) {
      costBy[best] = cost;
      for (int choice = 0; choice < costBy.length; choice++) {
        if (costBy[choice] < costBy[best]) {
          best = choice;
        }
      }
      return costBy[best];
    }
  }

  PathRemoval(RouteNetwork network, TargetTree tree, int from) {
    this.network = network;
    graph = network.graph();
    this.tree = tree;
    start = new VirtualNode(from, true);
  }

  boolean hasPath() {
    return start.costBy[start.best] < Double.POSITIVE_INFINITY;
  }

  Path removeShortest() {
    List<VirtualNode> nodes = new ArrayList<>();
    VirtualNode last = start;
    for (; last.best < last.heads.length; last = last.follow()) {
      nodes.add(last);
    }
    int[] links = new int[nodes.size()];
    double cost = last.reprice(Double.POSITIVE_INFINITY);
    for (int i = links.length - 1; i >= 0; i--) {
      VirtualNode node = nodes.get(i);
      links[i] = node.link(node.best);
      cost = node.reprice(cost + network.costs()[links[i]]);
    }
    return Findings.path(network, links);
  }
}

package org.laneless.internal.assignment;

import org.laneless.internal.graph.Graph;

/**
 * The routes of one class from one origin: an acyclic set of arcs, with the flow on each.
 *
 * <p>Arcs with the same head are next to each other, and come after all arcs into their tails. A
 * bush holds only the arcs in use and those about to be tried, not a tree that spans the network.
 */
final class Bush {
  /** A smaller share of the flow into a node is rounding error. */
  private static final double LEAST_SHARE = 1e-14;

  final ClassLoad owner;
  final OriginDemand demand;
  int[] arcs = new int[0];

  /** In flow units, beside the arcs. Shifts reach it only through {@link #reload}. */
  double[] flows = new double[0];

  Choices choices = Choices.NONE;

  /** Whether it reaches every destination that can be reached. */
  boolean complete;

  /** The hint for the next shortest path tree. */
  int[] scanOrder = new int[0];

  /** The cost if every trip took its cheapest path, at the last update. */
  double leastCost;

  /** What its trips cost above that, at the last update. */
  double excess;

  /** What they cost above the cheapest paths within the bush, before its last shifts. */
  double imbalance;

  Bush(ClassLoad owner, OriginDemand demand) {
    this.owner = owner;
    this.demand = demand;
  }

  /**
   * Sends the demand back from its destinations, split at each merge as the shifts left it. Flow is
   * then conserved however much rounding the shifts did.
   *
   * @param nodeFlow a work array of zeros, left as it was found
   */
  void reload(Graph graph, double[] nodeFlow) {
    choices.copyFlowsTo(flows);
    for (int destination = 0; destination < demand.count(); destination++) {
      nodeFlow[demand.node(destination)] += demand.flowUnits(destination);
    }
    int end = arcs.length;
    while (end > 0) {
      int node = graph.head(arcs[end - 1]);
      int start = end - 1;
      while (start > 0 && graph.head(arcs[start - 1]) == node) {
        start--;
      }
      if (end - start == 1) {
        flows[start] = nodeFlow[node];
        nodeFlow[graph.tail(arcs[start])] += nodeFlow[node];
      } else {
        split(start, end, nodeFlow[node]);
        for (int i = start; i < end; i++) {
          nodeFlow[graph.tail(arcs[i])] += flows[i];
        }
      }
      nodeFlow[node] = 0;
      end = start;
    }
    nodeFlow[demand.originNode()] = 0;
  }

  /** The busiest arc takes what the others leave, so that no flow is lost to rounding. */
  private void split(int start, int end, double through) {
    double sum = 0;
    int busiest = start;
    for (int i = start; i < end; i++) {
      sum += flows[i];
      busiest = flows[i] > flows[busiest] ? i : busiest;
    }
    double left = through;
    for (int i = start; i < end; i++) {
      if (i != busiest) {
        flows[i] = flows[i] > LEAST_SHARE * sum ? flows[i] / sum * through : 0;
        left -= flows[i];
      }
    }
    flows[busiest] = Math.max(0, left);
  }

  /** Whether the arc in a slot is not the only one into its head. */
  boolean merges(int slot, Graph graph) {
    int head = graph.head(arcs[slot]);
    return (slot > 0 && graph.head(arcs[slot - 1]) == head)
        || (slot + 1 < arcs.length && graph.head(arcs[slot + 1]) == head);
  }

  void addFlowsTo(double[] arcFlows) {
    for (int i = 0; i < arcs.length; i++) {
      arcFlows[arcs[i]] += flows[i];
    }
  }
}

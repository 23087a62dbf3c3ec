package org.laneless.internal.assignment;

/**
 * The part of a bush in which flow can shift: the arcs on its undirected cycles, joined into
 * segments that run between junctions. It is a small part, so a pass over it is cheap.
 *
 * <p>Junctions are numbered in topological order. Number 0 stands for every node at which a group
 * of cycles is entered, since the cost of getting there is the same whatever is chosen after.
 *
 * @param firstSegment for each junction, where the segments into it begin, and one more for the end
 * @param tail for each segment, the junction that it leaves
 * @param firstArc for each segment, where its arcs begin, and one more for the end
 * @param extraCost for each segment, the class's cost beside time
 * @param flow for each segment, the flow on its last arc. Flow may leave a segment part way but
 *     never joins it, so no arc of it has less
 * @param earlierFlow for each segment, its flow before {@link Momentum} last pushed it
 * @param slot for each segment, where the bush holds its last arc
 */
record Choices(
    int[] firstSegment,
    int[] tail,
    int[] firstArc,
    int[] arcs,
    double[] extraCost,
    double[] flow,
    double[] earlierFlow,
    int[] slot) {
  /** The choices of a bush that is a tree. */
  static final Choices NONE =
      new Choices(
          new int[2],
          new int[0],
          new int[1],
          new int[0],
          new double[0],
          new double[0],
          new double[0],
          new int[0]);

  int junctionCount() {
    return firstSegment.length - 1;
  }

  /** Adds flow along a segment, and returns its new cost. */
  double add(int segment, double change, Congestion congestion) {
    flow[segment] += change;
    double cost = extraCost[segment];
    int end = firstArc[segment + 1];
    for (int i = firstArc[segment]; i < end; i++) {
      cost += congestion.add(arcs[i], change);
    }
    return cost;
  }

  void copyFlowsTo(double[] bushFlows) {
    for (int segment = 0; segment < slot.length; segment++) {
      bushFlows[slot[segment]] = flow[segment];
    }
  }
}

package org.laneless.internal.assignment;

import java.util.Arrays;
import org.laneless.internal.graph.Graph;

/**
 * Extracts the {@link Choices} of a bush. A node is known here by the slot of the first arc into
 * it, so that a later node has a higher number and the first arcs form a spanning tree.
 */
final class ChoiceFinder {
  private static final int ORIGIN = -1;

  private final Graph graph;
  private final int[] firstSlotOf;

  // By slot: the arc's tail, and whether the arc is on a cycle.
  private final int[] parent;
  private final boolean[] onCycle;

  // By node: how many arcs on cycles leave it, and its number if it is a junction.
  private final int[] branches;
  private final int[] junction;

  private final int[] firstSegment;
  private final int[] segmentEnds;
  private int junctionCount;
  private int segmentCount;
  private int cycleArcCount;

  ChoiceFinder(Graph graph) {
    this.graph = graph;
    firstSlotOf = new int[graph.nodeCount()];
    parent = new int[graph.linkCount()];
    onCycle = new boolean[graph.linkCount()];
    branches = new int[graph.linkCount()];
    junction = new int[graph.linkCount()];
    firstSegment = new int[graph.nodeCount() + 1];
    segmentEnds = new int[graph.linkCount()];
  }

  Choices find(Bush bush) {
    markCycles(bush);
    if (cycleArcCount == 0) {
      return Choices.NONE;
    }
    numberJunctions(bush.arcs);
    return traceSegments(bush);
  }

  private void markCycles(Bush bush) {
    int[] arcs = bush.arcs;
    Arrays.fill(onCycle, 0, arcs.length, false);
    Arrays.fill(branches, 0, arcs.length, 0);
    Arrays.fill(junction, 0, arcs.length, 0);
    cycleArcCount = 0;
    firstSlotOf[bush.demand.originNode()] = ORIGIN;
    int lastHead = bush.demand.originNode();
    for (int slot = 0; slot < arcs.length; slot++) {
      int head = graph.head(arcs[slot]);
      parent[slot] = firstSlotOf[graph.tail(arcs[slot])];
      if (head == lastHead) {
        markCycle(firstSlotOf[head], slot);
      } else {
        firstSlotOf[head] = slot;
        lastHead = head;
      }
    }
  }

  /** Marks the tree paths back from two arcs into one node, as far as where they meet. */
  private void markCycle(int firstSlot, int otherSlot) {
    int earlier = firstSlot;
    int later = otherSlot;
    while (earlier != later) {
      if (!onCycle[later]) {
        onCycle[later] = true;
        cycleArcCount++;
        if (parent[later] != ORIGIN) {
          branches[parent[later]]++;
        }
      }
      int next = parent[later];
      later = Math.max(earlier, next);
      earlier = Math.min(earlier, next);
    }
  }

  /** A junction is a node on a cycle at which routes merge or divide. */
  private void numberJunctions(int[] arcs) {
    junctionCount = 1;
    segmentCount = 0;
    int slot = 0;
    while (slot < arcs.length) {
      int end = slot + 1;
      if (onCycle[slot]) {
        while (end < arcs.length && graph.head(arcs[end]) == graph.head(arcs[slot])) {
          end++;
        }
        if (end - slot > 1 || branches[slot] > 1) {
          junction[slot] = junctionCount;
          firstSegment[junctionCount++] = segmentCount;
          for (int last = slot; last < end; last++) {
            segmentEnds[segmentCount++] = last;
          }
        }
      }
      slot = end;
    }
    firstSegment[junctionCount] = segmentCount;
  }

  private Choices traceSegments(Bush bush) {
    int[] tail = new int[segmentCount];
    int[] firstArc = new int[segmentCount + 1];
    int[] arcs = new int[cycleArcCount];
    double[] extraCost = new double[segmentCount];
    double[] flow = new double[segmentCount];
    int count = 0;
    for (int segment = 0; segment < segmentCount; segment++) {
      int slot = segmentEnds[segment];
      flow[segment] = bush.flows[slot];
      do {
        arcs[count++] = bush.arcs[slot];
        extraCost[segment] += bush.owner.extraCost[bush.arcs[slot]];
        slot = parent[slot];
      } while (slot != ORIGIN && onCycle[slot] && junction[slot] == 0);
      tail[segment] = slot == ORIGIN ? 0 : junction[slot];
      firstArc[segment + 1] = count;
    }
    return new Choices(
        Arrays.copyOf(firstSegment, junctionCount + 1),
        tail,
        firstArc,
        arcs,
        extraCost,
        flow,
        flow.clone(),
        Arrays.copyOf(segmentEnds, segmentCount));
  }
}

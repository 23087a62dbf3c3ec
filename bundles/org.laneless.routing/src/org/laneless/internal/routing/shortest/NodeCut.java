package org.laneless.internal.routing.shortest;

import java.util.Arrays;
import org.laneless.internal.graph.Progress;

/**
 * The fewest nodes that part the two ends of a line-up of a region's nodes, found by a maximum flow
 * in which each node carries one unit (Menger's theorem).
 *
 * <p>A node is two states: its entry, {@code 2 * node}, and its exit, {@code 2 * node + 1}.
 */
final class NodeCut {
  private static final int NONE = -1;
  private static final int SOURCE = -2;

  private final Region region;
  private final int[] lineUp;
  private final boolean[] isSink;

  /** The node that each node's unit of flow comes from, or NONE, or SOURCE. */
  private final int[] fedBy;

  private final int[] previous;
  private final int[] treeOf;
  private final int[] queue;
  private int queued;
  private int size;

  NodeCut(Region region, int[] lineUp) {
    this.region = region;
    this.lineUp = lineUp;
    isSink = new boolean[region.size()];
    fedBy = new int[region.size()];
    Arrays.fill(fedBy, NONE);
    previous = new int[2 * region.size()];
    treeOf = new int[previous.length];
    queue = new int[previous.length];
  }

  /**
   * Parts so many nodes at one end from as many at the other. The flow found so far is kept, so the
   * number must not fall from call to call.
   *
   * @return false if it gave up because the cut needs more nodes than the limit
   */
  boolean separate(int endCount, double limit, Progress progress) {
    for (int i = 1; i <= endCount; i++) {
      isSink[lineUp[lineUp.length - i]] = true;
    }
    while (size <= limit) {
      progress.checkCancelled();
      int before = size;
      augment(endCount);
      if (size == before) {
        return true;
      }
    }
    return false;
  }

  /** Grows a breadth-first tree from each source. Trees share no state, so each may add a unit. */
  private void augment(int endCount) {
    Arrays.fill(previous, NONE);
    boolean[] spent = new boolean[endCount];
    queued = 0;
    for (int tree = 0; tree < endCount; tree++) {
      reach(2 * lineUp[tree], SOURCE, tree);
    }
    int[] first = region.first();
    int[] neighbours = region.neighbours();
    for (int next = 0; next < queued; next++) {
      int state = queue[next];
      int node = state >> 1;
      int tree = treeOf[state];
      if (spent[tree]) {
        continue;
      }
      if (state == 2 * node) {
        if (fedBy[node] != SOURCE) {
          reach(2 * (fedBy[node] == NONE ? node : fedBy[node]) + 1, state, tree);
        }
      } else if (isSink[node]) {
        spent[tree] = true;
        sendUnitTo(state);
      } else {
        reach(2 * node, state, tree);
        for (int i = first[node]; i < first[node + 1]; i++) {
          reach(2 * neighbours[i], state, tree);
        }
      }
    }
  }

  private void reach(int state, int from, int tree) {
    if (previous[state] == NONE) {
      previous[state] = from;
      treeOf[state] = tree;
      queue[queued++] = state;
    }
  }

  private void sendUnitTo(int exit) {
    for (int state = exit; state != SOURCE; state = previous[previous[state]]) {
      int node = previous[state] / 2;
      int from = previous[2 * node];
      fedBy[node] = from == SOURCE ? SOURCE : from / 2 == node ? NONE : from / 2;
    }
    size++;
  }

  /** Marks the nodes of the cut. */
  boolean[] nodes() {
    boolean[] cut = new boolean[region.size()];
    for (int node = 0; node < cut.length; node++) {
      cut[node] = previous[2 * node] != NONE && previous[2 * node + 1] == NONE;
    }
    return cut;
  }

  /** The size of the cut over that of the smaller side. Lower is better. */
  double expansion() {
    int nearSide = (queued - size) / 2;
    int farSide = region.size() - size - nearSide;
    return size / (Math.min(nearSide, farSide) + 1.0);
  }
}

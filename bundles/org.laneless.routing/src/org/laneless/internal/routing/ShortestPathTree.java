package org.laneless.internal.routing;

import java.util.Arrays;
import org.laneless.internal.graph.Graph;

/**
 * Cheapest paths from one node to all others, for callers that ask again and again as costs drift.
 *
 * <p>Nodes are scanned in the order that the last tree suggests, and only a node that gets cheaper
 * after its turn goes through a heap. With a good order that is several times faster than
 * Dijkstra's algorithm; with none it is Dijkstra's algorithm. The costs found are exact either way.
 * Work arrays are reused, so each thread needs its own instance.
 */
public final class ShortestPathTree {
  private static final long UNREACHED = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  /** The state of a node whose turn is to come, or that no route passes through. */
  private static final byte PASSIVE = 0;

  private static final byte IDLE = 1;
  private static final byte IN_HEAP = 2;

  /** An order is sorted again once more than one node in this many was scanned out of turn. */
  private static final int NODES_PER_RESCAN = 16;

  private final Graph graph;
  private final NodeHeap heap;
  private final int[] outHead;

  /** The bits of each cost. They compare as the costs do, and allow a choice without a branch. */
  private final long[] costBits;

  private final int[] linkTo;
  private final byte[] state;
  private final int[] bucketStart;

  /** Allocates the work arrays. */
  public ShortestPathTree(Graph graph) {
    this.graph = graph;
    heap = new NodeHeap(graph.nodeCount());
    outHead = new int[graph.linkCount()];
    Arrays.setAll(outHead, out -> graph.head(graph.outLink(out)));
    costBits = new long[graph.nodeCount()];
    linkTo = new int[graph.nodeCount()];
    state = new byte[graph.nodeCount()];
    for (int node = 0; node < state.length; node++) {
      state[node] = graph.isTerminal(node) ? PASSIVE : IDLE;
    }
    bucketStart = new int[graph.nodeCount() + 2];
  }

  /**
   * Finds the tree.
   *
   * @param linkCosts zero or more for each link; positive infinity closes it
   * @param order what the last call for this root returned, or an empty array
   * @return the order to pass next time
   */
  public int[] grow(int from, double[] linkCosts, int[] order) {
    Arrays.fill(costBits, UNREACHED);
    costBits[from] = 0;
    for (int node : order) {
      state[node] = PASSIVE;
    }
    scan(from, linkCosts);
    int rescans = 0;
    for (int node : order) {
      // Correcting at once keeps errors from spreading, but could take quadratic time unchecked.
      if (!heap.isEmpty() && rescans < order.length) {
        rescans += emptyHeap(linkCosts);
      }
      state[node] = IDLE;
      scan(node, linkCosts);
    }
    rescans += emptyHeap(linkCosts);
    return rescans > order.length / NODES_PER_RESCAN ? nodesByCost() : order;
  }

  /** The cost of the cheapest path to the node, infinite if there is none. */
  public double costTo(int node) {
    return Double.longBitsToDouble(costBits[node]);
  }

  /** The last link of the cheapest path to a reached node other than the root. */
  public int linkTo(int node) {
    return linkTo[node];
  }

  private int emptyHeap(double[] linkCosts) {
    int count = 0;
    while (!heap.isEmpty()) {
      int node = heap.removeMin();
      state[node] = IDLE;
      scan(node, linkCosts);
      count++;
    }
    return count;
  }

  private void scan(int node, double[] linkCosts) {
    double base = costTo(node);
    int end = graph.firstOut(node + 1);
    for (int out = graph.firstOut(node); out < end; out++) {
      int link = graph.outLink(out);
      int head = outHead[out];
      long change = Double.doubleToRawLongBits(base + linkCosts[link]) - costBits[head];
      // All ones if the link is a better way, else zero. No processor predicts that well.
      int better = (int) (change >> 63);
      costBits[head] += change & better;
      linkTo[head] ^= (linkTo[head] ^ link) & better;
      if ((state[head] & better) != PASSIVE) {
        enqueue(head);
      }
    }
  }

  private void enqueue(int node) {
    if (state[node] == IN_HEAP) {
      heap.lower(node, costTo(node));
    } else {
      state[node] = IN_HEAP;
      heap.add(node, costTo(node));
    }
  }

  /** The nodes worth scanning, by a counting sort that is only nearly right, as a hint may be. */
  private int[] nodesByCost() {
    double farthest = 0;
    for (int node = 0; node < costBits.length; node++) {
      if (leadsOn(node) && costTo(node) > farthest) {
        farthest = costTo(node);
      }
    }
    double bucketsPerCost = costBits.length / farthest;
    Arrays.fill(bucketStart, 0);
    for (int node = 0; node < costBits.length; node++) {
      if (leadsOn(node)) {
        bucketStart[bucketOf(node, bucketsPerCost) + 1]++;
      }
    }
    for (int bucket = 1; bucket < bucketStart.length; bucket++) {
      bucketStart[bucket] += bucketStart[bucket - 1];
    }
    int[] order = new int[bucketStart[bucketStart.length - 1]];
    for (int node = 0; node < costBits.length; node++) {
      if (leadsOn(node)) {
        order[bucketStart[bucketOf(node, bucketsPerCost)]++] = node;
      }
    }
    return order;
  }

  private int bucketOf(int node, double bucketsPerCost) {
    return Math.min(costBits.length, (int) (costTo(node) * bucketsPerCost));
  }

  private boolean leadsOn(int node) {
    return costBits[node] != UNREACHED && !graph.isTerminal(node);
  }
}

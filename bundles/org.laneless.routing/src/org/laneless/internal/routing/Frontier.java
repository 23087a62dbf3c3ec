package org.laneless.internal.routing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

/**
 * A search that spreads from a root one node at a time, along the links or against them. It is the
 * step that Dijkstra's algorithm, A* and their bidirectional forms share. It reaches terminal nodes
 * but leaves none except the root. Work arrays are reused, so each thread needs its own.
 */
public final class Frontier {
  /** The potential of a search that has no direction. */
  public static final IntToDoubleFunction BLIND = node -> 0;

  private static final double UNREACHED = Double.POSITIVE_INFINITY;
  private static final int NODES_PER_CANCEL_CHECK = 4096;

  private final Graph graph;
  private final boolean forward;

  // The open links by node, laid out so that a scan reads memory in order.
  private final int[] first;
  private final int[] links;
  private final int[] neighbours;
  private final double[] linkCosts;

  private final NodeHeap heap;
  private final double[] costs;
  private final int[] reachedBy;
  private final int[] reached;
  private int reachedCount;
  private int visited;
  private int root;
  private IntToDoubleFunction potential = BLIND;
  private Progress progress = Progress.NONE;

  private Frontier(Graph graph, double[] costOfLink, boolean forward) {
    checkCosts(graph, costOfLink);
    this.graph = graph;
    this.forward = forward;
    int nodeCount = graph.nodeCount();
    first = new int[nodeCount + 1];
    links = new int[graph.linkCount()];
    neighbours = new int[links.length];
    linkCosts = new double[links.length];
    int count = 0;
    for (int node = 0; node < nodeCount; node++) {
      int end = forward ? graph.firstOut(node + 1) : graph.firstIn(node + 1);
      for (int i = forward ? graph.firstOut(node) : graph.firstIn(node); i < end; i++) {
        int link = forward ? graph.outLink(i) : graph.inLink(i);
        if (costOfLink[link] < UNREACHED) {
          links[count] = link;
          neighbours[count] = forward ? graph.head(link) : graph.tail(link);
          linkCosts[count++] = costOfLink[link];
        }
      }
      first[node + 1] = count;
    }
    heap = new NodeHeap(nodeCount);
    costs = new double[nodeCount];
    Arrays.fill(costs, UNREACHED);
    reachedBy = new int[nodeCount];
    reached = new int[nodeCount];
  }

  /** Finds paths from the root. Copies the costs. */
  public static Frontier forward(Graph graph, double[] linkCosts) {
    return new Frontier(graph, linkCosts, true);
  }

  /** Finds paths to the root. Copies the costs. */
  public static Frontier backward(Graph graph, double[] linkCosts) {
    return new Frontier(graph, linkCosts, false);
  }

  /** Refuses costs that no search can be exact with. */
  public static void checkCosts(Graph graph, double[] linkCosts) {
    if (linkCosts.length != graph.linkCount() || !Arrays.stream(linkCosts).allMatch(c -> c >= 0)) {
      throw new IllegalArgumentException("Need a cost of zero or more for each link");
    }
  }

  /**
   * Forgets the last search, in time proportional to it and not to the graph, and begins another.
   *
   * @param guide added to a node's cost to give its key, which decides its turn
   */
  public void start(int node, IntToDoubleFunction guide, Progress listener) {
    heap.clear();
    while (reachedCount > 0) {
      costs[reached[--reachedCount]] = UNREACHED;
    }
    root = node;
    potential = guide;
    progress = listener;
    visited = 0;
    reached[reachedCount++] = node;
    costs[node] = 0;
    heap.add(node, guide.applyAsDouble(node));
  }

  /** Whether every node within reach is settled. */
  public boolean isExhausted() {
    return heap.isEmpty();
  }

  /** The key of the node whose turn is next, infinite if there is none. */
  public double nextKey() {
    return heap.minKey();
  }

  /** Settles the node with the least key, and returns it. */
  public int settleNext() {
    if (visited++ % NODES_PER_CANCEL_CHECK == 0) {
      progress.checkCancelled();
    }
    int node = heap.removeMin();
    if (node == root || !graph.isTerminal(node)) {
      double base = costs[node];
      int end = first[node + 1];
      for (int i = first[node]; i < end; i++) {
        double cost = base + linkCosts[i];
        if (cost < costs[neighbours[i]]) {
          improve(neighbours[i], cost, links[i]);
        }
      }
    }
    return node;
  }

  private void improve(int node, double cost, int link) {
    double key = cost + potential.applyAsDouble(node);
    if (costs[node] == UNREACHED) {
      reached[reachedCount++] = node;
      heap.add(node, key);
    } else if (heap.contains(node)) {
      heap.lower(node, key);
    } else {
      // Rounding in a potential can settle a node too early.
      heap.add(node, key);
    }
    costs[node] = cost;
    reachedBy[node] = link;
  }

  /** Goes on until the node is settled, and gives its path, if it has one. */
  public Optional<Path> settle(int node) {
    while (!isExhausted()) {
      if (settleNext() == node) {
        return Optional.of(path(node));
      }
    }
    return Optional.empty();
  }

  /** The least cost found so far between the root and the node; infinite if it is not reached. */
  public double cost(int node) {
    return costs[node];
  }

  /** The best path found so far between the root and a reached node. */
  public Path path(int node) {
    int count = 0;
    for (int at = node; at != root; at = towardsRoot(at)) {
      count++;
    }
    int[] path = new int[count];
    int at = node;
    for (int step = 0; step < count; step++) {
      path[forward ? count - 1 - step : step] = reachedBy[at];
      at = towardsRoot(at);
    }
    return new Path(path, costs[node]);
  }

  private int towardsRoot(int node) {
    return forward ? graph.tail(reachedBy[node]) : graph.head(reachedBy[node]);
  }

  /** How many nodes this search has settled. */
  public int visited() {
    return visited;
  }
}

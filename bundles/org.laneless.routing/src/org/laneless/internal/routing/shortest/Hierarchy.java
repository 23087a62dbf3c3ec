package org.laneless.internal.routing.shortest;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Frontier;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.RouteNetwork;

/**
 * The part of a customizable contraction hierarchy that does not depend on costs. It is immutable,
 * and any number of threads may customise it.
 *
 * <p>Nodes are known here by their rank. Contracting a node joins all its higher neighbours to each
 * other, so every path has an equally cheap twin that climbs in rank and then descends. An edge is
 * such a join or a link, and belongs to its lower end. Terminal nodes have no edges.
 */
public final class Hierarchy {
  /** A hierarchy must not hold on to its graph, or its entry would never go. */
  private static final Map<Graph, Hierarchy> BUILT =
      Collections.synchronizedMap(new WeakHashMap<>());

  static final int NONE = -1;

  private final WeakReference<Graph> builtFor;

  /** By the graph's node number. */
  final int[] rankOf;

  /** Where each node's edges begin. They are in order of their upper ends. */
  final int[] firstUp;

  final int[] upperEnd;
  final int[] lowerEnd;

  /** Where each node's entries in {@link #edgesDown} begin. */
  final int[] firstDown;

  /** The edges in order of their upper ends. */
  final int[] edgesDown;

  /** The lowest higher neighbour, or NONE. All higher neighbours are ancestors in this tree. */
  final int[] parent;

  /** Each link's arc, or NONE for a loop or a link at a terminal node. */
  final int[] arcOfLink;

  private Hierarchy(RouteNetwork network, Progress progress) {
    Graph graph = network.graph();
    builtFor = new WeakReference<>(graph);
    int nodeCount = graph.nodeCount();
    rankOf = Dissection.ranks(network, progress);
    int[][] higher = contract(graph, progress);
    firstUp = new int[nodeCount + 1];
    parent = new int[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      firstUp[node + 1] = Math.addExact(firstUp[node], higher[node].length);
      parent[node] = higher[node].length == 0 ? NONE : higher[node][0];
    }
    upperEnd = new int[firstUp[nodeCount]];
    lowerEnd = new int[upperEnd.length];
    for (int node = 0; node < nodeCount; node++) {
      System.arraycopy(higher[node], 0, upperEnd, firstUp[node], higher[node].length);
      Arrays.fill(lowerEnd, firstUp[node], firstUp[node + 1], node);
    }
    Graph edges = new Graph(nodeCount, lowerEnd, upperEnd, new boolean[nodeCount]);
    firstDown = IntStream.rangeClosed(0, nodeCount).map(edges::firstIn).toArray();
    edgesDown = IntStream.range(0, upperEnd.length).map(edges::inLink).toArray();
    arcOfLink = new int[graph.linkCount()];
    for (int link = 0; link < arcOfLink.length; link++) {
      arcOfLink[link] =
          isEdge(graph, link) ? arc(rankOf[graph.tail(link)], rankOf[graph.head(link)]) : NONE;
    }
  }

  /**
   * The hierarchy of the network's graph. It is built on the first call, and kept for as long as
   * that {@link Graph} object is in use.
   */
  public static Hierarchy of(RouteNetwork network, Progress progress) {
    Hierarchy hierarchy = BUILT.get(network.graph());
    if (hierarchy == null) {
      hierarchy = new Hierarchy(network, progress);
      BUILT.put(network.graph(), hierarchy);
    }
    return hierarchy;
  }

  /** Applies the costs of a network that has this hierarchy's graph. */
  public PathFinder customise(RouteNetwork network) {
    if (!network.graph().equals(builtFor.get())) {
      throw new IllegalArgumentException("The hierarchy was built for another graph");
    }
    Frontier.checkCosts(network.graph(), network.costs());
    return new HierarchySearch(network, this, new Shortcuts(this, network.costs()));
  }

  /** An arc is an edge with a direction. This is the one from the lower end to the upper. */
  static int up(int edge) {
    return 2 * edge;
  }

  static int down(int edge) {
    return 2 * edge + 1;
  }

  private int arc(int tail, int head) {
    int lower = Math.min(tail, head);
    int edge =
        Arrays.binarySearch(upperEnd, firstUp[lower], firstUp[lower + 1], Math.max(tail, head));
    return tail < head ? up(edge) : down(edge);
  }

  private static boolean isEdge(Graph graph, int link) {
    int tail = graph.tail(link);
    int head = graph.head(link);
    return tail != head && !graph.isTerminal(tail) && !graph.isTerminal(head);
  }

  /** The higher neighbours of each node. A node need only hand its own on to its parent. */
  private int[][] contract(Graph graph, Progress progress) {
    Region whole = Region.of(graph);
    int[][] higher = new int[rankOf.length][];
    for (int node = 0; node < rankOf.length; node++) {
      int rank = rankOf[node];
      higher[rank] =
          graph.isTerminal(node)
              ? new int[0]
              : Arrays.stream(whole.neighbours(), whole.first()[node], whole.first()[node + 1])
                  .filter(other -> rankOf[other] > rank && !graph.isTerminal(other))
                  .map(other -> rankOf[other])
                  .sorted()
                  .toArray();
    }
    for (int[] own : higher) {
      progress.checkCancelled();
      if (own.length > 1) {
        higher[own[0]] = union(higher[own[0]], Arrays.copyOfRange(own, 1, own.length));
      }
    }
    return higher;
  }

  private static int[] union(int[] a, int[] b) {
    int[] merged = new int[a.length + b.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      int next = j == b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
      if (count == 0 || merged[count - 1] != next) {
        merged[count++] = next;
      }
    }
    return Arrays.copyOf(merged, count);
  }
}

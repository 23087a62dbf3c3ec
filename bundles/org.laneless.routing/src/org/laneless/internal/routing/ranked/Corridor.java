package org.laneless.internal.routing.ranked;

import java.util.Arrays;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.NodeHeap;

/**
 * The links of all paths between two nodes that add at most some detour to the cheapest. Its nodes
 * are numbered compactly, as places.
 */
final class Corridor {
  private final Graph graph;
  private final TargetTree tree;
  private final NodeHeap heap;

  /** The least detour of a path through each node; infinite outside. */
  private final double[] detourVia;

  private final int[] nodes;
  private final int[] placeOf;
  private final int[] firstIn;
  private final int[] inLinks;
  private int size;
  private double maxDetour;

  Corridor(Graph graph, TargetTree tree) {
    this.graph = graph;
    this.tree = tree;
    heap = new NodeHeap(graph.nodeCount());
    detourVia = new double[graph.nodeCount()];
    Arrays.fill(detourVia, Double.POSITIVE_INFINITY);
    nodes = new int[graph.nodeCount()];
    placeOf = new int[graph.nodeCount()];
    firstIn = new int[graph.nodeCount() + 1];
    inLinks = new int[graph.linkCount()];
  }

  /** Makes this the corridor from a node to the tree's target. */
  void span(int from, double width) {
    while (size > 0) {
      detourVia[nodes[--size]] = Double.POSITIVE_INFINITY;
    }
    maxDetour = width;
    detourVia[from] = 0;
    heap.add(from, 0);
    while (!heap.isEmpty()) {
      int node = heap.removeMin();
      placeOf[node] = size;
      nodes[size++] = node;
      for (int out = graph.firstOut(node); out < graph.firstOut(node + 1); out++) {
        int link = graph.outLink(out);
        int head = graph.head(link);
        double detour = detourVia[node] + tree.detour(link);
        if (detour <= maxDetour && detour < detourVia[head]) {
          if (heap.contains(head)) {
            heap.lower(head, detour);
          } else {
            heap.add(head, detour);
          }
          detourVia[head] = detour;
        }
      }
    }
    listLinks();
  }

  private void listLinks() {
    int count = 0;
    for (int place = 0; place < size; place++) {
      for (int in = graph.firstIn(nodes[place]); in < graph.firstIn(nodes[place] + 1); in++) {
        int link = graph.inLink(in);
        if (detourVia[graph.tail(link)] + tree.detour(link) <= maxDetour) {
          inLinks[count++] = link;
        }
      }
      firstIn[place + 1] = count;
    }
  }

  int size() {
    return size;
  }

  double maxDetour() {
    return maxDetour;
  }

  /** The node's place, or -1. */
  int place(int node) {
    return detourVia[node] < Double.POSITIVE_INFINITY ? placeOf[node] : -1;
  }

  int targetPlace() {
    return placeOf[tree.target()];
  }

  /** Of the cheapest path from the start. */
  double costTo(int place) {
    return tree.costFrom(nodes[0]) + detourTo(place) - tree.costFrom(nodes[place]);
  }

  double detourTo(int place) {
    return detourVia[nodes[place]];
  }

  /** Where the place's incoming links begin, as in {@link Graph}. */
  int firstIn(int place) {
    return firstIn[place];
  }

  int link(int in) {
    return inLinks[in];
  }

  int tail(int in) {
    return placeOf[graph.tail(inLinks[in])];
  }

  double detour(int in) {
    return tree.detour(inLinks[in]);
  }
}

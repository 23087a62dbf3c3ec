package org.laneless.internal.graph;

import java.util.Arrays;

/** A partition of a graph's nodes into components, numbered from 0. */
public final class Components {
  private final int[] componentOf;
  private final int[] sizes;

  private Components(int[] componentOf, int count) {
    this.componentOf = componentOf;
    sizes = new int[count];
    for (int component : componentOf) {
      sizes[component]++;
    }
  }

  /**
   * Finds the strongly connected components over the open links, by Kosaraju's algorithm. No route
   * passes through a terminal node, so each is a component by itself.
   */
  public static Components strong(Graph graph, boolean[] open) {
    if (open.length != graph.linkCount()) {
      throw new IllegalArgumentException("Need a flag for each link");
    }
    int[] finished = finishingOrder(graph, open);
    int[] componentOf = new int[graph.nodeCount()];
    Arrays.fill(componentOf, -1);
    int[] stack = new int[graph.nodeCount()];
    int count = 0;
    for (int i = finished.length - 1; i >= 0; i--) {
      if (componentOf[finished[i]] >= 0) {
        continue;
      }
      componentOf[finished[i]] = count;
      stack[0] = finished[i];
      int depth = 1;
      while (depth > 0) {
        int node = stack[--depth];
        for (int in = graph.firstIn(node); in < graph.firstIn(node + 1); in++) {
          int link = graph.inLink(in);
          if (componentOf[graph.tail(link)] < 0 && joins(graph, open, link)) {
            componentOf[graph.tail(link)] = count;
            stack[depth++] = graph.tail(link);
          }
        }
      }
      count++;
    }
    return new Components(componentOf, count);
  }

  private static int[] finishingOrder(Graph graph, boolean[] open) {
    int[] order = new int[graph.nodeCount()];
    int[] stack = new int[graph.nodeCount()];
    int[] nextOut = new int[graph.nodeCount()];
    Arrays.fill(nextOut, -1);
    int finished = 0;
    for (int root = 0; root < order.length; root++) {
      if (nextOut[root] >= 0) {
        continue;
      }
      nextOut[root] = graph.firstOut(root);
      stack[0] = root;
      int depth = 1;
      while (depth > 0) {
        int node = stack[depth - 1];
        if (nextOut[node] == graph.firstOut(node + 1)) {
          order[finished++] = node;
          depth--;
          continue;
        }
        int link = graph.outLink(nextOut[node]++);
        int head = graph.head(link);
        if (nextOut[head] < 0 && joins(graph, open, link)) {
          nextOut[head] = graph.firstOut(head);
          stack[depth++] = head;
        }
      }
    }
    return order;
  }

  private static boolean joins(Graph graph, boolean[] open, int link) {
    return open[link] && !graph.isTerminal(graph.tail(link)) && !graph.isTerminal(graph.head(link));
  }

  /** The component that holds the node. */
  public int of(int node) {
    return componentOf[node];
  }

  public int count() {
    return sizes.length;
  }

  /** The number of nodes in the component. */
  public int size(int component) {
    return sizes[component];
  }

  /** The component with most nodes, or -1 for an empty graph. */
  public int largest() {
    int largest = -1;
    for (int component = 0; component < sizes.length; component++) {
      if (largest < 0 || sizes[component] > sizes[largest]) {
        largest = component;
      }
    }
    return largest;
  }
}

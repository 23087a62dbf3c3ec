package org.laneless.internal.routing.shortest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.laneless.internal.graph.Graph;

/**
 * Part of a network with directions forgotten, and with no loops or parallel links. It numbers its
 * own nodes from zero.
 *
 * @param nodes the network's number for each node
 * @param first where each node's neighbours begin, and the last one's end
 */
record Region(int[] nodes, int[] first, int[] neighbours) {
  /** The whole graph, with closed links too. */
  static Region of(Graph graph) {
    int[] first = new int[graph.nodeCount() + 1];
    int[] neighbours = new int[2 * graph.linkCount()];
    int[] listedBy = new int[graph.nodeCount()];
    Arrays.fill(listedBy, -1);
    int count = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      listedBy[node] = node;
      int leaving = graph.firstOut(node + 1) - graph.firstOut(node);
      int entering = graph.firstIn(node + 1) - graph.firstIn(node);
      for (int i = -entering; i < leaving; i++) {
        int other =
            i < 0
                ? graph.tail(graph.inLink(graph.firstIn(node + 1) + i))
                : graph.head(graph.outLink(graph.firstOut(node) + i));
        if (listedBy[other] != node) {
          listedBy[other] = node;
          neighbours[count++] = other;
        }
      }
      first[node + 1] = count;
    }
    return new Region(IntStream.range(0, graph.nodeCount()).toArray(), first, neighbours);
  }

  int size() {
    return nodes.length;
  }

  /** The connected regions that are left when the marked nodes are taken out. */
  List<Region> without(boolean[] removed) {
    List<Region> parts = new ArrayList<>();
    int[] queue = new int[size()];
    int[] numberInPart = new int[size()];
    Arrays.fill(numberInPart, -1);
    int[] partFirst = new int[size() + 1];
    int[] partNeighbours = new int[neighbours.length];
    for (int seed = 0; seed < size(); seed++) {
      if (removed[seed] || numberInPart[seed] >= 0) {
        continue;
      }
      queue[0] = seed;
      numberInPart[seed] = 0;
      int found = 1;
      int count = 0;
      for (int next = 0; next < found; next++) {
        for (int i = first[queue[next]]; i < first[queue[next] + 1]; i++) {
          int other = neighbours[i];
          if (!removed[other]) {
            if (numberInPart[other] < 0) {
              numberInPart[other] = found;
              queue[found++] = other;
            }
            partNeighbours[count++] = numberInPart[other];
          }
        }
        partFirst[next + 1] = count;
      }
      int[] partNodes = new int[found];
      Arrays.setAll(partNodes, i -> nodes[queue[i]]);
      parts.add(
          new Region(
              partNodes,
              Arrays.copyOf(partFirst, found + 1),
              Arrays.copyOf(partNeighbours, count)));
    }
    return parts;
  }

  /** The fewest links between the root and each node of a connected region. */
  int[] hopsFrom(int root) {
    int[] hops = new int[size()];
    Arrays.fill(hops, -1);
    int[] queue = new int[size()];
    queue[0] = root;
    hops[root] = 0;
    int found = 1;
    for (int next = 0; next < found; next++) {
      int node = queue[next];
      for (int i = first[node]; i < first[node + 1]; i++) {
        if (hops[neighbours[i]] < 0) {
          hops[neighbours[i]] = hops[node] + 1;
          queue[found++] = neighbours[i];
        }
      }
    }
    return hops;
  }
}

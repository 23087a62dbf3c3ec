package org.laneless.internal.routing.diverse;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** Makes paths and orders them. */
final class Paths {
  private Paths() {}

  static Path of(RouteNetwork network, int[] links) {
    return new Path(links, sum(network.costs(), links));
  }

  static double sum(double[] costs, int[] links) {
    double sum = 0;
    for (int link : links) {
      sum += costs[link];
    }
    return sum;
  }

  /** The links from a tree's root to a node, given the link by which the tree enters each node. */
  static int[] treeLinks(Graph graph, int root, int node, IntUnaryOperator linkTo) {
    int count = 0;
    for (int at = node; at != root; at = graph.tail(linkTo.applyAsInt(at))) {
      count++;
    }
    int[] links = new int[count];
    for (int at = node; at != root; at = graph.tail(links[count])) {
      links[--count] = linkTo.applyAsInt(at);
    }
    return links;
  }

  static List<Path> cheapestFirst(List<Path> paths) {
    return paths.stream().sorted(Comparator.comparingDouble(Path::cost)).toList();
  }

  /** The most that a path may cost. An infinite ratio is no limit, even on a cost of zero. */
  static double costLimit(Path cheapest, RouteOptions options) {
    double ratio = options.maxLengthRatio();
    return Double.isInfinite(ratio) ? ratio : ratio * cheapest.cost();
  }
}

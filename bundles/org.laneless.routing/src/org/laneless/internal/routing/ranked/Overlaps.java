package org.laneless.internal.routing.ranked;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteNetwork;

/**
 * The cost that a candidate shares with each chosen path, in a step a sidetrack. Only the very same
 * link counts, not a copy of its street, so for a loopless path this is a lower bound.
 */
final class Overlaps {
  private final Graph graph;
  private final double[] costs;
  private final TargetTree tree;
  private final List<BitSet> chosenLinks = new ArrayList<>();

  /** What each node's tree path shares; valid where {@code knownAt} is the current version. */
  private final double[][] alongTree;

  private final long[] knownAt;
  private final int[] pending;
  private long version;

  Overlaps(RouteNetwork network, TargetTree tree) {
    graph = network.graph();
    costs = network.costs();
    this.tree = tree;
    alongTree = new double[graph.nodeCount()][];
    knownAt = new long[graph.nodeCount()];
    pending = new int[graph.nodeCount()];
  }

  void clear() {
    chosenLinks.clear();
  }

  void add(Path chosen) {
    BitSet links = new BitSet(graph.linkCount());
    for (int link : chosen.links()) {
      links.set(link);
    }
    chosenLinks.add(links);
    knownAt[tree.target()] = ++version;
    alongTree[tree.target()] = new double[chosenLinks.size()];
  }

  /** Whether the chosen path of that index takes the link. */
  boolean takes(int chosen, int link) {
    return chosenLinks.get(chosen).get(link);
  }

  double[] ofPrefix(Candidate path) {
    double[] shared = new double[chosenLinks.size()];
    for (Candidate part = path; part.deviates(); part = part.parent) {
      int link = part.sidetrack.link();
      double[] joined = ofTreePath(part.parent.node);
      double[] left = ofTreePath(graph.tail(link));
      for (int i = 0; i < shared.length; i++) {
        shared[i] += joined[i] - left[i] + (takes(i, link) ? costs[link] : 0);
      }
    }
    return shared;
  }

  double[] ofTreePath(int from) {
    int count = 0;
    for (int node = from; knownAt[node] != version; node = tree.next(node)) {
      pending[count++] = node;
    }
    while (count > 0) {
      int node = pending[--count];
      int link = tree.linkFrom(node);
      double[] shared = alongTree[tree.next(node)].clone();
      for (int i = 0; i < shared.length; i++) {
        shared[i] += takes(i, link) ? costs[link] : 0;
      }
      alongTree[node] = shared;
      knownAt[node] = version;
    }
    return alongTree[from];
  }
}

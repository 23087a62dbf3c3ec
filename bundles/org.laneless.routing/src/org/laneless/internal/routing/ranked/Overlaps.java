package org.laneless.internal.routing.ranked;

import java.util.ArrayList;
import java.util.Arrays;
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
  /** Keeps rounding from ruling out a path that is just dissimilar enough. */
  private static final double MARGIN = 1e-9;

  private final Graph graph;
  private final double[] costs;
  private final TargetTree tree;
  private final List<Path> chosen = new ArrayList<>();
  private final List<BitSet> chosenLinks = new ArrayList<>();

  /** What each node's tree path shares; valid where {@code knownAt} is the current version. */
  private final double[][] alongTree;

  private final long[] knownAt;
  private final int[] pending;
  private long version;
  private double maxSimilarity;

  Overlaps(RouteNetwork network, TargetTree tree) {
    graph = network.graph();
    costs = network.costs();
    this.tree = tree;
    alongTree = new double[graph.nodeCount()][];
    knownAt = new long[graph.nodeCount()];
    pending = new int[graph.nodeCount()];
  }

  void start(double minDissimilarity) {
    maxSimilarity = 1 - minDissimilarity + MARGIN;
    chosen.clear();
    chosenLinks.clear();
  }

  int count() {
    return chosen.size();
  }

  /** What a path may share with the chosen one of that index, if it costs no less. */
  double harmlessShare(int index) {
    return maxSimilarity * chosen.get(index).cost();
  }

  /** How much more a path of that cost may share with each chosen path. */
  double[] room(double[] shared, double cost) {
    double[] room = new double[shared.length];
    for (int i = 0; i < room.length; i++) {
      double other = chosen.get(i).cost();
      room[i] =
          other == 0
              ? Double.POSITIVE_INFINITY
              : 2 * maxSimilarity * cost * other / (cost + other) - shared[i];
    }
    return room;
  }

  /** The least cost at which a path that shares so much differs enough from all chosen paths. */
  double leastCost(double[] shared) {
    double least = 0;
    for (int i = 0; i < shared.length; i++) {
      least = Math.max(least, leastCost(shared[i], i));
    }
    return least;
  }

  /** Solves (shared / W + shared / W(q)) / 2 = maxSimilarity for W, where q has that index. */
  double leastCost(double shared, int index) {
    double other = chosen.get(index).cost();
    double room = 2 * maxSimilarity * other - shared;
    return shared <= 0 ? 0 : room <= 0 ? Double.POSITIVE_INFINITY : shared * other / room;
  }

  void add(Path path) {
    chosen.add(path);
    BitSet links = new BitSet(graph.linkCount());
    for (int link : path.links()) {
      links.set(link);
    }
    chosenLinks.add(links);
    knownAt[tree.target()] = ++version;
    alongTree[tree.target()] = new double[chosenLinks.size()];
  }

  /** Adds the link's cost for each chosen path that takes it. */
  void addLink(int link, double[] shared) {
    for (int i = 0; i < shared.length; i++) {
      if (chosenLinks.get(i).get(link)) {
        shared[i] += costs[link];
      }
    }
  }

  double[] ofPrefix(Candidate path) {
    double[] shared = new double[chosenLinks.size()];
    for (Candidate part = path; part.deviates(); part = part.parent) {
      int link = part.sidetrack.link();
      double[] joined = ofTreePath(part.parent.node);
      double[] left = ofTreePath(graph.tail(link));
      for (int i = 0; i < shared.length; i++) {
        shared[i] += joined[i] - left[i];
      }
      addLink(link, shared);
    }
    return shared;
  }

  double[] ofPath(Candidate path) {
    double[] shared = ofPrefix(path);
    double[] rest = ofTreePath(path.node);
    Arrays.setAll(shared, i -> shared[i] + rest[i]);
    return shared;
  }

  private double[] ofTreePath(int from) {
    int count = 0;
    for (int node = from; knownAt[node] != version; node = tree.next(node)) {
      pending[count++] = node;
    }
    while (count > 0) {
      int node = pending[--count];
      int link = tree.linkFrom(node);
      double[] shared = alongTree[tree.next(node)].clone();
      addLink(link, shared);
      alongTree[node] = shared;
      knownAt[node] = version;
    }
    return alongTree[from];
  }
}

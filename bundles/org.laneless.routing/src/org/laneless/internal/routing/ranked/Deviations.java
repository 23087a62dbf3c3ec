package org.laneless.internal.routing.ranked;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteNetwork;

/** One search's queue of Eppstein's candidates, and the steps of Alg. 4.6 that fill it. */
final class Deviations {
  /** The most nodes whose sidetracks are queued one node at a time, to keep the queue small. */
  private static final int SHORT_LOOP_NODES = 8;

  private final RouteNetwork network;
  private final Graph graph;
  private final TargetTree tree;
  private final SidetrackHeaps heaps;
  private final CandidateQueue queue = new CandidateQueue();
  private double maxCost = Double.POSITIVE_INFINITY;

  /** What a finder keeps from one search to the next. */
  static final class Source {
    final RouteNetwork network;
    final TargetTree tree;
    private final SidetrackHeaps heaps;

    Source(RouteNetwork network) {
      this(network, tree -> tree::detour);
    }

    private Source(RouteNetwork network, Function<TargetTree, IntToDoubleFunction> leastDetour) {
      this.network = network;
      tree = new TargetTree(network);
      heaps = new SidetrackHeaps(network.graph(), tree, leastDetour.apply(tree));
    }

    /** Keeps the order of loopless paths, but puts off or leaves out U-turns. */
    static Source avoidingUTurns(RouteNetwork network) {
      return new Source(network, tree -> new UTurns(network, tree)::leastDetour);
    }

    /** A queue that holds the shortest path, if there is one. */
    Deviations start(int from, int to) {
      if (tree.aimAt(to)) {
        heaps.reset();
      }
      return new Deviations(this, from);
    }
  }

  private Deviations(Source source, int from) {
    network = source.network;
    graph = network.graph();
    tree = source.tree;
    heaps = source.heaps;
    if (tree.reaches(from)) {
      add(new Candidate(from, tree.costFrom(from)));
    }
  }

  /** From now on, drops what costs more than this. */
  void limitCost(double cost) {
    maxCost = cost;
  }

  boolean hasNext() {
    return !queue.isEmpty();
  }

  /** No path that is still to come, and of use, costs less. */
  double level() {
    return queue.minKey();
  }

  Candidate next() {
    return queue.removeMin();
  }

  /** Queues a path for its own cost, or for later if nothing so cheap can come of its parent. */
  void add(Candidate path) {
    double key =
        Math.max(path.parent.cost + path.sidetrack.leastDetour(), path.parent.leastUsefulCost);
    if (key <= maxCost && key < Double.POSITIVE_INFINITY) {
      queue.add(path, key);
    }
  }

  /** Step 1: the path with one more sidetrack, the best there is after its last. */
  void addBestDeviation(Candidate path) {
    // A round trip may start at a terminal node, though it cannot pass through it.
    boolean roundTrip = !path.deviates() && path.node == tree.target();
    add(path, roundTrip ? heaps.at(path.node) : heaps.along(path.node));
  }

  /**
   * Step 1 for a path that runs back into its prefix. If it does so soon, as after a U-turn, the
   * many sidetracks beyond that point are left out.
   */
  void addDeviationsBeforeLoop(Candidate path) {
    int end = path.node;
    for (int steps = 0; !meets(path, end, end); steps++) {
      if (steps == SHORT_LOOP_NODES) {
        addBestDeviation(path);
        return;
      }
      end = tree.next(end);
    }
    for (int node = path.node; node != end; node = tree.next(node)) {
      add(path, heaps.at(node));
    }
  }

  /** Steps 2 and 3: the paths that take, instead of its last sidetrack, one of the next best. */
  void addSiblings(Candidate path) {
    add(path.parent, path.sidetrack.next());
    add(path.parent, path.sidetrack.left());
    add(path.parent, path.sidetrack.right());
  }

  private void add(Candidate parent, @Nullable Sidetrack sidetrack) {
    if (sidetrack != null) {
      int link = sidetrack.link();
      add(new Candidate(parent, sidetrack, graph.head(link), tree.detour(link)));
    }
  }

  /**
   * Whether the path has a loop before the end of its last sidetrack, or has passed the target by
   * then. Its parent must have been asked before.
   */
  boolean prefixLoops(Candidate path) {
    if (path.deviates()) {
      int turn = turn(path);
      path.prefixLoops =
          path.parent.prefixLoops
              || turn == tree.target()
              || meets(path.parent, path.parent.node, turn)
              || meets(path, path.node, path.node);
    }
    return path.prefixLoops;
  }

  /** Whether a path whose prefix has no loop runs back into that prefix. */
  boolean restLoops(Candidate path) {
    return meets(path, path.node, tree.target());
  }

  /**
   * Whether the path, before its last sidetrack, shares a node with a stretch of the tree. Two
   * stretches meet only if one ends on the other, so this takes a step a sidetrack, not a link.
   */
  private boolean meets(Candidate path, int first, int last) {
    for (Candidate part = path; part.deviates(); part = part.parent) {
      int turn = turn(part);
      if ((tree.passes(first, turn) && tree.passes(turn, last))
          || (tree.passes(part.parent.node, last) && tree.passes(last, turn))) {
        return true;
      }
    }
    return false;
  }

  private int turn(Candidate path) {
    return graph.tail(path.sidetrack.link());
  }

  /** The path link by link (Eq. 4.1). */
  Path spellOut(Candidate path) {
    int[] sidetracks = new int[path.sidetrackCount];
    Candidate part = path;
    for (; part.deviates(); part = part.parent) {
      sidetracks[part.sidetrackCount - 1] = part.sidetrack.link();
    }
    IntStream.Builder links = IntStream.builder();
    int node = part.node;
    for (int taken = 0; taken < sidetracks.length || node != tree.target(); ) {
      boolean turns = taken < sidetracks.length && graph.tail(sidetracks[taken]) == node;
      int link = turns ? sidetracks[taken++] : tree.linkFrom(node);
      links.add(link);
      node = graph.head(link);
    }
    return Findings.path(network, links.build().toArray());
  }
}

package org.laneless.internal.routing.diverse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;
import org.laneless.internal.routing.ShortestPathTree;

/**
 * The gateway method (§4.6.2): each candidate is the cheapest path through one gate. The thesis
 * leaves the choice of gates open; here every link is one, and they are tried cheapest first.
 */
final class Gateway implements PathFinder {
  private record Gate(int link, double cost) {}

  /** A gate's cost is summed in another order than its path's, which has the last word. */
  private static final double ROUNDING = 1 + 1e-9;

  private final RouteNetwork network;
  private final Graph graph;
  private final ShortestPathTree fromSource;
  private final TargetTree toTarget;

  Gateway(RouteNetwork network) {
    this.network = network;
    graph = network.graph();
    fromSource = new ShortestPathTree(graph);
    toTarget = new TargetTree(graph, network.costs());
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    progress.checkCancelled();
    fromSource.grow(from, network.costs(), new int[0]);
    if (fromSource.costTo(to) == Double.POSITIVE_INFINITY) {
      return PathSet.complete(List.of(), 0);
    }
    Path cheapest = Paths.of(network, Paths.treeLinks(graph, from, to, fromSource::linkTo));
    Selection selection = new Selection(network, cheapest, options);
    toTarget.grow(to, progress);
    PriorityQueue<Gate> gates = gates(from, to, selection.costLimit());
    while (selection.wantsMore() && !gates.isEmpty()) {
      progress.checkCancelled();
      through(from, gates.remove().link()).ifPresent(selection::offer);
    }
    return selection.result("Stopped after the cheapest path through every gate");
  }

  /** Leaves out the source tree's links: their paths are the cheapest, or a later gate's. */
  private PriorityQueue<Gate> gates(int from, int to, double costLimit) {
    PriorityQueue<Gate> gates =
        new PriorityQueue<>(Comparator.comparingDouble(Gate::cost).thenComparingInt(Gate::link));
    for (int link = 0; link < graph.linkCount(); link++) {
      int tail = graph.tail(link);
      int head = graph.head(link);
      double cost = fromSource.costTo(tail) + network.costs()[link] + toTarget.costFrom(head);
      if (Double.isFinite(cost)
          && cost <= costLimit * ROUNDING
          && (tail == from || !graph.isTerminal(tail))
          && (head == to || !graph.isTerminal(head))
          && head != from
          && fromSource.linkTo(head) != link) {
        gates.add(new Gate(link, cost));
      }
    }
    return gates;
  }

  /** Empty if the ways to and from the gate meet, and so make a loop. */
  private Optional<Path> through(int from, int gate) {
    int[] before = Paths.treeLinks(graph, from, graph.tail(gate), fromSource::linkTo);
    int[] after = toTarget.linksFrom(graph.head(gate));
    int[] links = Arrays.copyOf(before, before.length + 1 + after.length);
    links[before.length] = gate;
    System.arraycopy(after, 0, links, before.length + 1, after.length);
    BitSet left = new BitSet(graph.nodeCount());
    for (int link : links) {
      left.set(graph.tail(link));
      if (left.get(graph.head(link))) {
        return Optional.empty();
      }
    }
    return Optional.of(Paths.of(network, links));
  }
}

package org.laneless.benchmarks.routing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.NetworkFiles;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.shortest.TravelTimes;

/**
 * A network as every contestant gets it: free-flow times for cars. Links that a peer would treat
 * differently are closed: loops, links at zones, and all but the cheapest of parallel links.
 *
 * @param ends the largest set of nodes that can all reach each other
 */
record Instance(String name, RouteNetwork network, int[] ends) {
  /** The ends of a query. */
  record Pair(int from, int to) {}

  private static final long SEED = 1;

  static Instance read(String name, java.nio.file.Path file) throws InputException {
    Warnings warnings = new Warnings();
    RoadGraph roads =
        NetworkCompiler.compile(
            NetworkFiles.read(file, warnings, Progress.NONE), warnings, Progress.NONE);
    Graph graph = roads.graph();
    // A TNTP network has one class, whatever its name.
    boolean[] open = roads.openTo(Math.max(0, roads.classIndex("car")));
    double[] times = roads.perLink(link -> link.delay().freeFlowTime());
    Map<Pair, Integer> cheapest = new HashMap<>();
    for (int link = 0; link < times.length; link++) {
      int tail = graph.tail(link);
      int head = graph.head(link);
      if (open[link] && tail != head && !graph.isTerminal(tail) && !graph.isTerminal(head)) {
        cheapest.merge(new Pair(tail, head), link, (a, b) -> times[b] < times[a] ? b : a);
      }
    }
    double[] costs = new double[times.length];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    cheapest.values().forEach(link -> costs[link] = times[link]);
    RouteNetwork network =
        new RouteNetwork(
            graph,
            costs,
            List.of(),
            IntStream.range(0, costs.length).toArray(),
            roads.junctions().stream().mapToDouble(RoadGraph.Junction::x).toArray(),
            roads.junctions().stream().mapToDouble(RoadGraph.Junction::y).toArray());
    return new Instance(name, network, mainComponent(network));
  }

  /** The first strong component found that holds most of the nodes. */
  private static int[] mainComponent(RouteNetwork network) throws InputException {
    int nodeCount = network.graph().nodeCount();
    for (int root : new Random(SEED).ints(20, 0, nodeCount).toArray()) {
      double[] out = TravelTimes.from(network, root);
      double[] back = TravelTimes.to(network, root);
      int[] nodes =
          IntStream.range(0, nodeCount).filter(n -> Double.isFinite(out[n] + back[n])).toArray();
      if (nodes.length > nodeCount / 2) {
        return nodes;
      }
    }
    throw new InputException("Most nodes of the network cannot reach each other by car");
  }

  /** Seeded, so that a shorter list is the start of a longer one. */
  List<Pair> pairs(int count) {
    Random random = new Random(SEED);
    return Stream.generate(
            () -> new Pair(ends[random.nextInt(ends.length)], ends[random.nextInt(ends.length)]))
        .filter(pair -> pair.from() != pair.to())
        .limit(count)
        .toList();
  }

  int[] openLinks() {
    double[] costs = network.costs();
    return IntStream.range(0, costs.length).filter(link -> Double.isFinite(costs[link])).toArray();
  }

  /** The open link between two nodes, or -1. */
  int link(int tail, int head) {
    Graph graph = network.graph();
    return IntStream.range(graph.firstOut(tail), graph.firstOut(tail + 1))
        .map(graph::outLink)
        .filter(link -> graph.head(link) == head && Double.isFinite(network.costs()[link]))
        .findFirst()
        .orElse(-1);
  }

  /** A peer's path, with the cost of its links. */
  Path pathThrough(int[] nodes) {
    int[] links = IntStream.range(1, nodes.length).map(i -> link(nodes[i - 1], nodes[i])).toArray();
    return new Path(links, cost(links));
  }

  double cost(int[] links) {
    return Arrays.stream(links).mapToDouble(link -> network.costs()[link]).sum();
  }
}

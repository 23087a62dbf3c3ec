package org.laneless.internal.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.laneless.internal.graph.Graph;

/**
 * The smaller network that the solver works on. Each of its arcs is a chain of the problem's links
 * that all carry the same assigned flow; a link that is in no arc carries none.
 */
final class ArcNetwork {
  private static final int[] NONE = {};

  private final AssignmentProblem problem;
  private final Graph graph;
  private final int[] zoneNodes;
  private final int[] firstLink;
  private final int[] links;

  /** By link: the arcs that hold it or a copy of it, where there are several. */
  private final int[][] sharers;

  /** By arc: the arcs whose times its flow changes, where there are any but itself. */
  private final int[][] coupled;

  ArcNetwork(AssignmentProblem problem) {
    this.problem = problem;
    Graph full = problem.graph();
    boolean[] isZone = new boolean[full.nodeCount()];
    for (int node : problem.zoneNodes()) {
      isZone[node] = true;
    }
    List<int[]> chains = Contraction.chains(full, usableLinks(problem, isZone), isZone);
    links = chains.stream().flatMapToInt(Arrays::stream).toArray();
    firstLink = new int[chains.size() + 1];
    int[] tails = new int[chains.size()];
    int[] heads = new int[chains.size()];
    boolean[] remains = isZone.clone();
    for (int arc = 0; arc < chains.size(); arc++) {
      firstLink[arc + 1] = firstLink[arc] + chains.get(arc).length;
      tails[arc] = full.tail(links[firstLink[arc]]);
      heads[arc] = full.head(links[firstLink[arc + 1] - 1]);
      remains[tails[arc]] = true;
      remains[heads[arc]] = true;
    }
    int[] number = new int[full.nodeCount()];
    boolean[] terminal = new boolean[full.nodeCount()];
    int count = 0;
    for (int node = 0; node < number.length; node++) {
      if (remains[node]) {
        terminal[count] = full.isTerminal(node);
        number[node] = count++;
      }
    }
    graph =
        new Graph(
            count,
            renumber(tails, number),
            renumber(heads, number),
            Arrays.copyOf(terminal, count));
    zoneNodes = renumber(problem.zoneNodes(), number);
    sharers = new int[full.linkCount()][];
    coupled = new int[chains.size()][];
    findCopies(chains);
  }

  private void findCopies(List<int[]> chains) {
    int[] originals = problem.originals();
    Map<Integer, List<Integer>> holders = new HashMap<>();
    IntStream.range(0, originals.length)
        .filter(link -> originals[link] != link)
        .forEach(link -> holders.put(originals[link], new ArrayList<>()));
    for (int arc = 0; arc < chains.size() && !holders.isEmpty(); arc++) {
      for (int link : chains.get(arc)) {
        holders.getOrDefault(originals[link], new ArrayList<>()).add(arc);
      }
    }
    Arrays.fill(sharers, NONE);
    Arrays.fill(coupled, NONE);
    for (int arc : holders.values().stream().flatMap(List::stream).toList()) {
      for (int link : chains.get(arc)) {
        sharers[link] =
            holders.getOrDefault(originals[link], List.of()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
      }
      coupled[arc] =
          Arrays.stream(chains.get(arc))
              .flatMap(link -> Arrays.stream(sharers[link]))
              .distinct()
              .toArray();
    }
  }

  /** The arcs that share a street with this one, itself among them; or none. */
  int[] coupled(int arc) {
    return coupled[arc];
  }

  /** The total flow on a link of an arc. */
  private double load(int link, int arc, double[] flows) {
    double assigned = sharers[link].length == 0 ? flows[arc] : 0;
    for (int sharer : sharers[link]) {
      assigned += flows[sharer];
    }
    return Math.max(0, assigned) + problem.fixedFlow()[link];
  }

  private static int[] renumber(int[] nodes, int[] number) {
    return Arrays.stream(nodes).map(node -> number[node]).toArray();
  }

  private static boolean[] usableLinks(AssignmentProblem problem, boolean[] isZone) {
    Graph full = problem.graph();
    boolean[] usable = new boolean[full.linkCount()];
    for (TrafficClass traffic : problem.classes()) {
      for (int link = 0; link < usable.length; link++) {
        usable[link] |= traffic.open()[link];
      }
    }
    for (int link = 0; link < usable.length; link++) {
      int tail = full.tail(link);
      int head = full.head(link);
      usable[link] &=
          tail != head
              && (isZone[tail] || !full.isTerminal(tail))
              && (isZone[head] || !full.isTerminal(head))
              && Double.isFinite(problem.delays().time(link, problem.fixedFlow()[link]));
    }
    return usable;
  }

  /** The graph whose links are the arcs. */
  Graph graph() {
    return graph;
  }

  /** The links of an arc, in order of travel. */
  int[] links(int arc) {
    return Arrays.copyOfRange(links, firstLink[arc], firstLink[arc + 1]);
  }

  int zoneCount() {
    return zoneNodes.length;
  }

  int zoneNode(int zone) {
    return zoneNodes[zone];
  }

  double time(int arc, double[] flows) {
    double sum = 0;
    for (int i = firstLink[arc]; i < firstLink[arc + 1]; i++) {
      sum += problem.delays().time(links[i], load(links[i], arc, flows));
    }
    return sum;
  }

  double slope(int arc, double[] flows) {
    double sum = 0;
    for (int i = firstLink[arc]; i < firstLink[arc + 1]; i++) {
      sum += problem.delays().slope(links[i], load(links[i], arc, flows));
    }
    return sum;
  }

  /** What the class pays on each arc beside time: infinite where the arc is closed to it. */
  double[] extraCosts(TrafficClass traffic) {
    double[] costs = new double[graph.linkCount()];
    for (int arc = 0; arc < costs.length; arc++) {
      for (int i = firstLink[arc]; i < firstLink[arc + 1]; i++) {
        int link = links[i];
        costs[arc] += traffic.open()[link] ? traffic.extraCost()[link] : Double.POSITIVE_INFINITY;
      }
    }
    return costs;
  }

  /** Spreads flows on arcs over the problem's links. */
  double[] linkFlows(double[] arcFlows) {
    double[] flows = new double[problem.graph().linkCount()];
    for (int arc = 0; arc < arcFlows.length; arc++) {
      for (int i = firstLink[arc]; i < firstLink[arc + 1]; i++) {
        flows[links[i]] = arcFlows[arc];
      }
    }
    return flows;
  }
}

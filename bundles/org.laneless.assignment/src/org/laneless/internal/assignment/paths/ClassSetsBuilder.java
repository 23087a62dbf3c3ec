package org.laneless.internal.assignment.paths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.TrafficClass;
import org.laneless.internal.assignment.Workers;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;

/**
 * Finds the sets that one class lacks, a destination to a thread, and joins them to those it has.
 */
final class ClassSetsBuilder {
  private static final PathSet NO_ROUTE = PathSet.complete(List.of(), 0);
  private static final PathSet NO_JOURNEY = PathSet.complete(List.of(new Path(new int[0], 0)), 0);

  private final int[] zones;
  private final RouteNetwork network;
  private final PathSetOptions options;
  private final ClassSets kept;
  private final BitSet missing = new BitSet();
  private final ZoneTree[] trees;
  private final Arrivals[] arrivals;

  /**
   * Takes the class's earlier sets on the same graph and zones, and keeps them if they still fit.
   */
  ClassSetsBuilder(
      AssignmentProblem problem,
      TrafficClass traffic,
      RouteNetwork ranking,
      PathSetOptions options,
      Optional<ClassSets> earlier) {
    zones = problem.zoneNodes();
    double[] costs = new double[ranking.costs().length];
    Arrays.setAll(
        costs,
        link -> isOpen(problem, traffic, link) ? ranking.costs()[link] : Double.POSITIVE_INFINITY);
    network =
        new RouteNetwork(
            problem.graph(),
            costs,
            ranking.otherCosts(),
            ranking.streets(),
            ranking.x(),
            ranking.y());
    this.options = options.inEffect();
    String fingerprint = Fingerprints.ranking(network, this.options);
    kept =
        earlier
            .filter(sets -> sets.fingerprint().equals(fingerprint))
            .orElse(ClassSets.none(traffic.name(), fingerprint));
    tripCells(traffic, zones.length).forEach(missing::set);
    Arrays.stream(kept.cells()).forEach(missing::clear);
    trees = new ZoneTree[zones.length];
    arrivals = new Arrivals[zones.length];
  }

  static boolean isOpen(AssignmentProblem problem, TrafficClass traffic, int link) {
    return traffic.open()[link]
        && Double.isFinite(
            traffic.extraCost()[link] + problem.delays().time(link, problem.fixedFlow()[link]));
  }

  /** The cells of the matrix with trips from one zone to another, ascending. */
  static IntStream tripCells(TrafficClass traffic, int zoneCount) {
    return IntStream.range(0, traffic.trips().length)
        .filter(cell -> traffic.trips()[cell] > 0 && cell % (zoneCount + 1) != 0);
  }

  ClassSets build(int threads, Progress progress, double fractionBefore, double fractionAfter) {
    int[] origins = missing.stream().map(cell -> cell / zones.length).distinct().toArray();
    int[] destinations = missing.stream().map(cell -> cell % zones.length).distinct().toArray();
    if (origins.length > 0) {
      Relay relay = new Relay(progress);
      try (Workers<IntFunction<SetFinder>> workers =
          new Workers<>(threads, () -> SetFinder.prepare(network, options, relay), relay)) {
        workers.forEach(
            origins.length,
            (finders, i) -> trees[origins[i]] = ZoneTree.from(network, zones[origins[i]]));
        workers.forEach(
            destinations.length,
            (finders, i) -> {
              relay.announce(
                  "Finding paths for " + kept.name(),
                  fractionBefore + (fractionAfter - fractionBefore) * i / destinations.length);
              arrivals[destinations[i]] =
                  findSets(finders.apply(zones[destinations[i]]), destinations[i]);
            });
      }
    }
    return join(destinations);
  }

  private Arrivals findSets(SetFinder finder, int destination) {
    Arrivals.Builder sets = new Arrivals.Builder(network.graph());
    for (int origin = 0; origin < zones.length; origin++) {
      if (!missing.get(origin * zones.length + destination)) {
        sets.skip();
      } else if (zones[origin] == zones[destination]) {
        sets.add(trees[origin], NO_JOURNEY);
      } else {
        sets.add(
            trees[origin],
            trees[origin].link()[zones[destination]] < 0 ? NO_ROUTE : finder.find(trees[origin]));
      }
    }
    return sets.build();
  }

  private ClassSets join(int[] destinations) {
    Chains.Builder chains = new Chains.Builder();
    chains.addAll(kept.chains(), kept.generatedChains());
    int[] offset = new int[zones.length];
    for (int destination : destinations) {
      offset[destination] =
          chains.addAll(arrivals[destination].chains(), arrivals[destination].chains().count());
    }
    int[] cells =
        IntStream.concat(Arrays.stream(kept.cells()), missing.stream()).sorted().toArray();
    int[] firstPath = new int[cells.length + 1];
    Ints front = new Ints();
    Ints back = new Ints();
    BitSet cutShort = new BitSet();
    cutShort.or(kept.cutShort());
    Fronts fronts = new Fronts(network.graph(), chains);
    for (int set = 0; set < cells.length; set++) {
      int origin = cells[set] / zones.length;
      int destination = cells[set] % zones.length;
      if (missing.get(cells[set])) {
        Arrivals found = arrivals[destination];
        for (int path = found.firstPath()[origin]; path < found.firstPath()[origin + 1]; path++) {
          front.add(fronts.chainTo(trees[origin], found.fork()[path]));
          back.add(Chains.moved(found.back()[path], offset[destination]));
        }
        cutShort.set(cells[set], found.cutShort().get(origin));
      } else {
        kept.copyGenerated(kept.find(cells[set]), front, back);
      }
      firstPath[set + 1] = front.size();
    }
    Chains all = chains.build();
    return new ClassSets(
        kept.name(),
        kept.fingerprint(),
        all,
        all.count(),
        cells,
        firstPath,
        front.toArray(),
        back.toArray(),
        cutShort);
  }

  /** Makes chains of the parts of one origin's tree after another that paths use. */
  private static final class Fronts {
    private final Graph graph;
    private final Chains.Builder chains;
    private final int[] chainAt;
    private final Ints lacking = new Ints();
    private int root = -1;

    Fronts(Graph graph, Chains.Builder chains) {
      this.graph = graph;
      this.chains = chains;
      chainAt = new int[graph.nodeCount()];
    }

    int chainTo(ZoneTree tree, int fork) {
      if (root != tree.root()) {
        root = tree.root();
        Arrays.fill(chainAt, -1);
        chainAt[root] = Chains.EMPTY;
      }
      lacking.clear();
      for (int node = fork; chainAt[node] < 0; node = graph.tail(tree.link()[node])) {
        lacking.add(tree.link()[node]);
      }
      for (int i = lacking.size() - 1; i >= 0; i--) {
        int link = lacking.get(i);
        chainAt[graph.head(link)] = chains.extend(chainAt[graph.tail(link)], link);
      }
      return chainAt[fork];
    }
  }
}

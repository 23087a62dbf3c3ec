package org.laneless.internal.assignment.paths;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.assignment.ClassResult;
import org.laneless.internal.assignment.LinkDelays;
import org.laneless.internal.assignment.RandomProblems;
import org.laneless.internal.assignment.TrafficClass;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.RouteNetwork;

/** Problems, and short ways to run them and to read their paths. */
final class Examples {
  static final AssignmentSettings TIGHT = new AssignmentSettings(1e-10, 500, 1);

  /** One exported path. */
  record Row(
      int classIndex,
      int origin,
      int destination,
      List<Integer> links,
      double vehicles,
      double cost) {
    int[] linkArray() {
      return links.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  private Examples() {}

  /** A random town in which some links have a parallel copy, with those and two more selected. */
  static AssignmentProblem town(long seed, int side) {
    AssignmentProblem plain = RandomProblems.town(seed, side);
    Graph graph = plain.graph();
    int[] originals =
        IntStream.concat(
                IntStream.range(0, graph.linkCount()),
                new Random(seed).ints(4, 0, graph.linkCount()))
            .toArray();
    boolean[] terminal = new boolean[graph.nodeCount()];
    IntStream.range(0, terminal.length).forEach(node -> terminal[node] = graph.isTerminal(node));
    List<TrafficClass> classes = new ArrayList<>();
    for (TrafficClass each : plain.classes()) {
      boolean[] open = Arrays.copyOf(each.open(), originals.length);
      Arrays.fill(open, graph.linkCount(), open.length, true);
      classes.add(
          new TrafficClass(
              each.name(),
              each.weight(),
              open,
              Arrays.copyOf(each.extraCost(), open.length),
              each.trips()));
    }
    return new AssignmentProblem(
        new Graph(
            terminal.length,
            Arrays.stream(originals).map(graph::tail).toArray(),
            Arrays.stream(originals).map(graph::head).toArray(),
            terminal),
        plain.zoneNodes(),
        new CopiedDelays(plain.delays(), originals),
        Arrays.stream(originals).mapToDouble(link -> plain.fixedFlow()[link]).toArray(),
        classes,
        originals,
        Arrays.copyOfRange(originals, originals.length - 6, originals.length));
  }

  private record CopiedDelays(LinkDelays delays, int[] originals) implements LinkDelays {
    @Override
    public int linkCount() {
      return originals.length;
    }

    @Override
    public double time(int link, double flow) {
      return delays.time(originals[link], flow);
    }

    @Override
    public double slope(int link, double flow) {
      return delays.slope(originals[link], flow);
    }

    @Override
    public double integral(int link, double flow) {
      return delays.integral(originals[link], flow);
    }
  }

  /** 100 cars from the first node to the last, on links that take time + rise × flow. */
  static AssignmentProblem linear(int[] tails, int[] heads, double[] time, double[] rise) {
    int nodes = Arrays.stream(heads).max().orElseThrow() + 1;
    double[] ones = Arrays.stream(time).map(each -> 1).toArray();
    double[] factor =
        IntStream.range(0, time.length).mapToDouble(link -> rise[link] / time[link]).toArray();
    boolean[] open = new boolean[time.length];
    Arrays.fill(open, true);
    return new AssignmentProblem(
        new Graph(nodes, tails, heads, new boolean[nodes]),
        new int[] {0, nodes - 1},
        LinkDelays.bpr(time, ones, factor, ones),
        new double[time.length],
        List.of(
            new TrafficClass(
                "car", 1, open, new double[time.length], new double[] {0, 100, 0, 0})));
  }

  static AssignmentProblem withClasses(AssignmentProblem problem, List<TrafficClass> classes) {
    return new AssignmentProblem(
        problem.graph(),
        problem.zoneNodes(),
        problem.delays(),
        problem.fixedFlow(),
        classes,
        problem.originals(),
        problem.selectedLinks());
  }

  /** Multiplies each cell of the trip matrices by its factor. */
  static AssignmentProblem scaled(AssignmentProblem problem, IntToDoubleFunction factor) {
    return withClasses(
        problem,
        problem.classes().stream()
            .map(
                each ->
                    new TrafficClass(
                        each.name(),
                        each.weight(),
                        each.open(),
                        each.extraCost(),
                        IntStream.range(0, each.trips().length)
                            .mapToDouble(cell -> each.trips()[cell] * factor.applyAsDouble(cell))
                            .toArray()))
            .toList());
  }

  /** By free-flow time, with a second objective for Pareto sets. */
  static List<RouteNetwork> rankings(AssignmentProblem problem) {
    List<RouteNetwork> rankings = new ArrayList<>();
    for (TrafficClass traffic : problem.classes()) {
      double[] costs = new double[problem.originals().length];
      Arrays.setAll(
          costs,
          link -> traffic.open()[link] ? problem.delays().time(link, 0) : Double.POSITIVE_INFINITY);
      RouteNetwork plain = RouteNetwork.of(problem.graph(), costs);
      rankings.add(
          new RouteNetwork(
              problem.graph(),
              costs,
              List.of(new Random(1).ints(costs.length, 0, 9).asDoubleStream().toArray()),
              problem.originals(),
              plain.x(),
              plain.y()));
    }
    return rankings;
  }

  static PathSets sets(AssignmentProblem problem, PathSetOptions options) {
    return PathSets.build(problem, rankings(problem), options, List.of(), 1, Progress.NONE);
  }

  static PathSetOptions shortest(int k) {
    return new PathSetOptions(PathSetOptions.Kind.SHORTEST, k, 0, 1, PathSetOptions.Generator.FAST);
  }

  static PathResult solve(AssignmentProblem problem, PathSets sets) {
    return Guem.solve(
        problem, sets, Solver.GRADIENT_PROJECTION, TIGHT, Optional.empty(), Progress.NONE);
  }

  static List<Row> rows(PathResult run) {
    List<Row> rows = new ArrayList<>();
    run.flows()
        .forEach(
            (index, origin, destination, links, vehicles, cost) ->
                rows.add(
                    new Row(
                        index,
                        origin,
                        destination,
                        Arrays.stream(links).boxed().toList(),
                        vehicles,
                        cost)));
    return rows;
  }

  /** The rows of each class and pair. */
  static List<List<Row>> bySet(PathResult run) {
    Map<List<Integer>, List<Row>> sets = new LinkedHashMap<>();
    for (Row row : rows(run)) {
      sets.computeIfAbsent(
              List.of(row.classIndex, row.origin, row.destination), key -> new ArrayList<>())
          .add(row);
    }
    return List.copyOf(sets.values());
  }

  /** Checks that the paths carry all trips, and give the reported flows, costs and matrices. */
  static void audit(AssignmentProblem problem, PathResult run) {
    int zones = problem.zoneNodes().length;
    int[] originals = problem.originals();
    double[] flow = problem.fixedFlow().clone();
    List<Row> rows = rows(run);
    rows.forEach(
        row ->
            row.links.forEach(
                link ->
                    flow[originals[link]] +=
                        row.vehicles * problem.classes().get(row.classIndex).weight()));
    assertArrayEquals(
        Arrays.stream(originals).mapToDouble(link -> flow[link]).toArray(),
        run.result().flow(),
        1e-8);
    for (int index = 0; index < problem.classes().size(); index++) {
      TrafficClass traffic = problem.classes().get(index);
      ClassResult result = run.result().classes().get(index);
      double[] trips = new double[zones * zones];
      double[][] selected = new double[problem.selectedLinks().length][trips.length];
      for (Row row : rows) {
        if (row.classIndex == index) {
          assertTrue(row.vehicles >= 0);
          trips[row.origin * zones + row.destination] += row.vehicles;
          double cost = 0;
          for (int link : row.links) {
            cost += problem.delays().time(link, flow[originals[link]]) + traffic.extraCost()[link];
            for (int i = 0; i < selected.length; i++) {
              selected[i][row.origin * zones + row.destination] +=
                  originals[link] == problem.selectedLinks()[i] ? row.vehicles : 0;
            }
          }
          assertEquals(cost, row.cost, 1e-11 * cost);
        }
      }
      result
          .unreachablePairs()
          .forEach(pair -> trips[pair.origin() * zones + pair.destination()] += pair.trips());
      IntStream.range(0, zones)
          .forEach(zone -> trips[zone * (zones + 1)] += traffic.trips()[zone * (zones + 1)]);
      assertArrayEquals(traffic.trips(), trips, 1e-10);
      for (int i = 0; i < selected.length; i++) {
        assertArrayEquals(selected[i], result.selected().get(i), 1e-10);
      }
    }
  }
}

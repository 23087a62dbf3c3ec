package org.laneless.internal.routing;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Algorithm.Problem;
import org.laneless.internal.routing.RouteOptions.Parameter;
import org.laneless.internal.routing.ranked.RankedPaths;

/** Every algorithm against brute force, for all pairs of nodes, with one finder a network. */
class AlgorithmContractTest {
  private static final int NETWORKS = 120;
  private static final double ROUNDING = 1e-9;

  /** Enough for every loopless prefix of these networks, so only HEA and HMA can reach it. */
  private static final int MAX_VISITED = 20_000;

  private static final Set<String> VISIT_EVERY_LOOP = Set.of("hea", "hma");

  /** These choose among paths by spread alone. */
  private static final Set<String> NEED_NOT_START_SHORTEST = Set.of("p-dispersion");

  private record Query(
      int seed, RouteNetwork network, int from, int to, RouteOptions options, List<Path> loopless) {
    @Override
    public String toString() {
      return "seed " + seed + ", from " + from + " to " + to + ", " + options;
    }
  }

  private static final List<List<Query>> QUERIES =
      IntStream.range(0, NETWORKS).mapToObj(AlgorithmContractTest::queries).toList();

  /** Grouped by target on some networks and by source on the others, as finders keep either. */
  private static List<Query> queries(int seed) {
    RouteNetwork network = RandomNetworks.of(seed);
    Random random = new Random(seed);
    int nodes = network.graph().nodeCount();
    List<Query> queries = new ArrayList<>();
    for (int pair = 0; pair < nodes * nodes; pair++) {
      int from = seed % 3 == 0 ? pair / nodes : pair % nodes;
      int to = seed % 3 == 0 ? pair % nodes : pair / nodes;
      double ratio = new double[] {1, 1.5, 2, 4, Double.POSITIVE_INFINITY}[random.nextInt(5)];
      double bound = new double[] {0, 0.15, 0.3, 0.5, 0.75, 1}[random.nextInt(6)];
      RouteOptions options =
          new RouteOptions(1 + random.nextInt(12), bound, ratio, 0.3, MAX_VISITED);
      queries.add(
          new Query(seed, network, from, to, options, BruteForce.looplessPaths(network, from, to)));
    }
    return queries;
  }

  private static Stream<DynamicTest> forEachAlgorithm(Consumer<Algorithm> check) {
    return Stream.concat(Algorithms.ALL.stream(), Stream.of(RankedPaths.HELSF_UNFILTERED))
        .map(algorithm -> DynamicTest.dynamicTest(algorithm.id(), () -> check.accept(algorithm)));
  }

  @TestFactory
  Stream<DynamicTest> agreesWithBruteForce() {
    return forEachAlgorithm(
        algorithm -> {
          for (List<Query> queries : QUERIES) {
            PathFinder finder = algorithm.prepare().apply(queries.get(0).network());
            for (Query query : queries) {
              PathSet found =
                  finder.find(query.from(), query.to(), options(algorithm, query), Progress.NONE);
              assertAll(algorithm.id() + ", " + query, () -> check(algorithm, query, found));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> isFitForAnotherSearchAfterCancellation() {
    Random random = new Random(1);
    RouteNetwork grid = RandomNetworks.grid(6, () -> 1 + random.nextDouble());
    RouteNetwork network =
        new RouteNetwork(
            grid.graph(),
            grid.costs(),
            List.of(random.doubles(grid.costs().length).toArray()),
            grid.streets(),
            grid.x(),
            grid.y());
    return forEachAlgorithm(
        algorithm -> {
          PathSet expected =
              algorithm.prepare().apply(network).find(1, 35, RouteOptions.DEFAULT, Progress.NONE);
          PathFinder finder = algorithm.prepare().apply(network);
          for (int checks = 0; checks < 8; checks++) {
            boolean stopped = false;
            try {
              finder.find(0, 35 - checks % 2, RouteOptions.DEFAULT, cancelledAfter(checks));
            } catch (CancellationException e) {
              stopped = true;
            }
            assertTrue(
                stopped || checks > 0 || algorithm.problem() == Problem.SHORTEST, algorithm.id());
            PathSet found = finder.find(1, 35, RouteOptions.DEFAULT, Progress.NONE);
            assertArrayEquals(costs(expected.paths()), costs(found.paths()), algorithm.id());
          }
        });
  }

  private static Progress cancelledAfter(int checks) {
    return new Progress() {
      private int asked;

      @Override
      public void report(String message, double fraction) {
        assertFalse(fraction < 0 || fraction > 1);
      }

      @Override
      public boolean isCancelled() {
        return asked++ >= checks;
      }
    };
  }

  /** With fewer than k paths and a loop in reach, HEA and HMA go on to their limit. */
  private static RouteOptions options(Algorithm algorithm, Query query) {
    return VISIT_EVERY_LOOP.contains(algorithm.id())
        ? new RouteOptions(query.options().k(), 0, 1, 0, 100)
        : query.options();
  }

  private static void check(Algorithm algorithm, Query query, PathSet found) {
    List<Path> paths = found.paths();
    assertEquals(query.loopless().isEmpty(), paths.isEmpty());
    assertEquals(
        paths.size(), paths.stream().map(path -> Arrays.toString(path.links())).distinct().count());
    for (int i = 0; i < paths.size(); i++) {
      checkRoute(query, paths.get(i), algorithm.problem() == Problem.K_SHORTEST);
      assertTrue(i == 0 || paths.get(i - 1).cost() <= paths.get(i).cost(), "cheapest first");
    }
    if (query.from() == query.to()) {
      assertEquals(0, paths.get(0).links().length);
    }
    int k = query.options().k();
    switch (algorithm.problem()) {
      case SHORTEST -> checkCosts(costs(query.loopless()), 1, found);
      case K_SHORTEST ->
          checkCosts(BruteForce.walkCosts(query.network(), query.from(), query.to(), k), k, found);
      case K_LOOPLESS -> {
        if (found.cutShort().isPresent() && VISIT_EVERY_LOOP.contains(algorithm.id())) {
          assertEquals(options(algorithm, query).maxVisited(), found.visited());
          checkCosts(costs(query.loopless()), paths.size(), PathSet.complete(paths, 0));
        } else {
          checkCosts(costs(query.loopless()), k, found);
        }
      }
      case DISSIMILAR -> checkDissimilar(algorithm, query, found);
      case SEVERAL_OBJECTIVES -> assertTrue(paths.size() <= query.loopless().size());
    }
  }

  private static void checkRoute(Query query, Path path, boolean mayLoop) {
    Graph graph = query.network().graph();
    List<Integer> nodes = new ArrayList<>(List.of(query.from()));
    double cost = 0;
    for (int link : path.links()) {
      assertEquals(nodes.get(nodes.size() - 1), graph.tail(link));
      assertTrue(nodes.size() == 1 || !graph.isTerminal(graph.tail(link)), "passes a terminal");
      assertTrue(mayLoop || !nodes.contains(graph.head(link)), "has a loop");
      nodes.add(graph.head(link));
      cost += query.network().costs()[link];
    }
    assertEquals(query.to(), nodes.get(nodes.size() - 1));
    assertTrue(Double.isFinite(cost), "takes a closed link");
    assertEquals(cost, path.cost(), ROUNDING);
  }

  private static void checkCosts(double[] all, int k, PathSet found) {
    assertEquals(Optional.empty(), found.cutShort());
    assertArrayEquals(Arrays.copyOf(all, Math.min(k, all.length)), costs(found.paths()), ROUNDING);
  }

  private static void checkDissimilar(Algorithm algorithm, Query query, PathSet found) {
    List<Path> paths = found.paths();
    assertTrue(paths.size() <= query.options().k());
    if (!paths.isEmpty() && !NEED_NOT_START_SHORTEST.contains(algorithm.id())) {
      assertEquals(query.loopless().get(0).cost(), paths.get(0).cost(), ROUNDING);
    }
    for (int i = 0; i < paths.size(); i++) {
      if (algorithm.parameters().contains(Parameter.MAX_LENGTH_RATIO)) {
        assertTrue(keepsRatio(query, paths.get(i)), "too long");
      }
      if (algorithm.parameters().contains(Parameter.MIN_DISSIMILARITY)) {
        assertTrue(differs(query, paths.get(i), paths.subList(0, i)), "too similar");
      }
    }
    if (algorithm.id().startsWith("helsf")) {
      checkGreedy(query, found);
    }
  }

  /** Each path is a cheapest one that could follow those before it, whichever way ties fell. */
  private static void checkGreedy(Query query, PathSet found) {
    assertEquals(Optional.empty(), found.cutShort());
    List<Path> paths = found.paths();
    for (int i = 0; i <= paths.size() && i < query.options().k(); i++) {
      List<Path> before = paths.subList(0, i);
      double expected =
          query.loopless().stream()
              .filter(
                  path ->
                      before.stream().noneMatch(old -> Arrays.equals(old.links(), path.links())))
              .filter(path -> keepsRatio(query, path) && differs(query, path, before))
              .mapToDouble(Path::cost)
              .findFirst()
              .orElse(-1);
      assertEquals(expected, i < paths.size() ? paths.get(i).cost() : -1, ROUNDING);
    }
  }

  private static boolean keepsRatio(Query query, Path path) {
    double ratio = query.options().maxLengthRatio();
    return Double.isInfinite(ratio) || path.cost() <= ratio * query.loopless().get(0).cost();
  }

  private static boolean differs(Query query, Path path, List<Path> others) {
    Dissimilarity measure = new Dissimilarity(query.network());
    return others.stream()
        .allMatch(other -> measure.between(path, other) >= query.options().minDissimilarity());
  }

  private static double[] costs(List<Path> paths) {
    return paths.stream().mapToDouble(Path::cost).toArray();
  }
}

package org.laneless.internal.assignment.paths;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.RandomProblems;
import org.laneless.internal.assignment.paths.Examples.Row;
import org.laneless.internal.assignment.paths.PathSetOptions.Generator;
import org.laneless.internal.assignment.paths.PathSetOptions.Kind;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Dissimilarity;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.ShortestPathTree;

class PathSetsTest {
  @Test
  void everyKindAndGeneratorKeepsItsBounds() {
    for (int seed = 0; seed < 24; seed++) {
      AssignmentProblem problem =
          seed % 2 == 0 ? Examples.town(seed, 5) : RandomProblems.tangle(seed);
      for (Kind kind : Kind.values()) {
        for (Generator generator : Generator.values()) {
          check(problem, new PathSetOptions(kind, 5, 0.3, 1.5, generator));
        }
      }
    }
  }

  @Test
  void aSetMayHoldMoreThan64DissimilarPaths() {
    AssignmentProblem problem = Examples.scaled(Examples.town(1, 24), cell -> cell < 8 ? 1 : 0);
    assertEquals(
        80, check(problem, new PathSetOptions(Kind.DISSIMILAR, 80, 0.1, 1, Generator.FAST)));
  }

  /** Returns the size of the largest set. */
  private static int check(AssignmentProblem problem, PathSetOptions options) {
    PathSets sets = Examples.sets(problem, options);
    PathResult run = Examples.solve(problem, sets);
    assertEquals(Examples.rows(run).size(), sets.pathCount());
    assertEquals(0, sets.cutShortPairs());
    List<List<Row>> all = Examples.bySet(run);
    for (List<Row> set : all) {
      RouteNetwork network = Examples.rankings(problem).get(set.get(0).classIndex());
      ShortestPathTree tree = new ShortestPathTree(problem.graph());
      tree.grow(problem.zoneNodes()[set.get(0).origin()], network.costs(), new int[0]);
      double least = tree.costTo(problem.zoneNodes()[set.get(0).destination()]);
      assertEquals(least, sum(network.costs(), set.get(0)), 1e-12);
      assertTrue(set.size() <= options.k());
      assertEquals(set.size(), set.stream().map(Row::links).distinct().count());
      for (Row row : set) {
        checkLoopless(problem, row);
        if (Set.of(Kind.BOUNDED, Kind.DISSIMILAR_BOUNDED).contains(options.kind())) {
          assertTrue(sum(network.costs(), row) <= options.maxLengthRatio() * least + 1e-12);
        }
        set.subList(0, set.indexOf(row))
            .forEach(earlier -> checkAgainst(network, options, earlier, row));
      }
    }
    return all.stream().mapToInt(List::size).max().orElse(0);
  }

  private static void checkAgainst(
      RouteNetwork network, PathSetOptions options, Row earlier, Row row) {
    if (options.kind() == Kind.PARETO) {
      double[] second = network.otherCosts().get(0);
      assertTrue(sum(second, row) < sum(second, earlier));
    } else if (Set.of(Kind.DISSIMILAR, Kind.DISSIMILAR_BOUNDED).contains(options.kind())) {
      assertTrue(
          new Dissimilarity(network)
                  .between(new Path(earlier.linkArray(), 0), new Path(row.linkArray(), 0))
              >= options.minDissimilarity());
    }
  }

  private static void checkLoopless(AssignmentProblem problem, Row row) {
    Graph graph = problem.graph();
    int node = problem.zoneNodes()[row.origin()];
    Set<Integer> seen = new HashSet<>(Set.of(node));
    for (int link : row.links()) {
      assertEquals(node, graph.tail(link));
      assertTrue(seen.size() == 1 || !graph.isTerminal(node));
      assertTrue(problem.classes().get(row.classIndex()).open()[link]);
      node = graph.head(link);
      assertTrue(seen.add(node));
    }
    assertEquals(problem.zoneNodes()[row.destination()], node);
  }

  private static double sum(double[] costs, Row row) {
    return row.links().stream().mapToDouble(link -> costs[link]).sum();
  }

  @Test
  void thePlannersPathsAreKeptOnceAndNotPassedOn() {
    AssignmentProblem problem =
        Examples.linear(
            new int[3], new int[] {1, 1, 1}, new double[] {1, 1.5, 9}, new double[] {1, 1, 1});
    List<AddedPath> added =
        IntStream.of(2, 0, 2).mapToObj(link -> new AddedPath(0, 0, 1, new int[] {link})).toList();
    PathSets sets = build(problem, PathSetOptions.DEFAULT, added, Optional.empty());
    assertEquals(
        List.of(List.of(0), List.of(1), List.of(2)),
        Examples.rows(Examples.solve(problem, sets)).stream().map(Row::links).toList());
    assertEquals(3, build(problem, PathSetOptions.DEFAULT, added, Optional.of(sets)).pathCount());
    assertEquals(
        2, build(problem, PathSetOptions.DEFAULT, List.of(), Optional.of(sets)).pathCount());
    for (int[] links : new int[][] {{}, {0, 1}, {7}}) {
      assertThrows(
          IllegalArgumentException.class,
          () ->
              build(
                  problem,
                  PathSetOptions.DEFAULT,
                  List.of(new AddedPath(0, 0, 1, links)),
                  Optional.empty()));
    }
  }

  private static PathSets build(
      AssignmentProblem problem,
      PathSetOptions options,
      List<AddedPath> added,
      Optional<PathSets> earlier) {
    return PathSets.build(
        problem, Examples.rankings(problem), options, added, earlier, 2, Progress.NONE);
  }

  @Test
  void earlierSetsGiveThePathsOfAFreshBuild() throws IOException {
    AssignmentProblem problem = Examples.town(7, 9);
    PathSets half =
        Examples.sets(Examples.scaled(problem, cell -> cell % 2), PathSetOptions.DEFAULT);
    Optional<PathSets> earlier = Optional.of(PathSets.read(new ByteArrayInputStream(bytes(half))));
    assertEquals(half.pathCount(), earlier.get().pathCount());
    checkReuse(problem, PathSetOptions.DEFAULT, earlier);
    checkReuse(problem, Examples.shortest(3), earlier);
    checkReuse(Examples.town(8, 9), PathSetOptions.DEFAULT, earlier);
    Arrays.fill(problem.classes().get(1).open(), 100, 130, false);
    checkReuse(problem, PathSetOptions.DEFAULT, earlier);
  }

  private static void checkReuse(
      AssignmentProblem problem, PathSetOptions options, Optional<PathSets> earlier) {
    assertEquals(
        Examples.rows(Examples.solve(problem, Examples.sets(problem, options))).stream()
            .map(Row::links)
            .toList(),
        Examples.rows(Examples.solve(problem, build(problem, options, List.of(), earlier))).stream()
            .map(Row::links)
            .toList());
  }

  @Test
  void setsThatFitAreKeptForPairsWithoutTrips() throws IOException {
    AssignmentProblem problem = Examples.town(7, 9);
    PathSets all = Examples.sets(problem, PathSetOptions.DEFAULT);
    PathSets quiet =
        build(
            Examples.scaled(problem, cell -> 0),
            PathSetOptions.DEFAULT,
            List.of(),
            Optional.of(all));
    assertEquals(0, quiet.pathCount());
    assertArrayEquals(
        bytes(all), bytes(build(problem, PathSetOptions.DEFAULT, List.of(), Optional.of(quiet))));
    assertEquals(all.pathCount(), Examples.rows(Examples.solve(problem, quiet)).size());
  }

  @Test
  void anyDamageToAFileIsNoticed() throws IOException {
    byte[] sound = bytes(Examples.sets(Examples.town(1, 4), PathSetOptions.DEFAULT));
    for (int place = 0; place < sound.length; place++) {
      byte[] damaged = sound.clone();
      damaged[place] ^= 0x41;
      byte[] cut = Arrays.copyOf(sound, place);
      assertThrows(IOException.class, () -> PathSets.read(new ByteArrayInputStream(damaged)));
      assertThrows(IOException.class, () -> PathSets.read(new ByteArrayInputStream(cut)));
    }
  }

  private static byte[] bytes(PathSets sets) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    sets.write(out);
    return out.toByteArray();
  }
}

package org.laneless.internal.routing.diverse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneless.internal.routing.diverse.Sample.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.routing.Algorithm;
import org.laneless.internal.routing.Algorithms;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteOptions;

class SeveralObjectivesTest {
  /** Has the three paths of Fig. 4.7, at their costs. */
  private static final Sample FIGURE =
      Sample.of(
          link(0, 3, 2, 5),
          link(3, 1, 2, 4),
          link(0, 2, 3, 3),
          link(2, 1, 3, 3),
          link(2, 3, 0.5, 1));

  @Test
  void everyAlgorithmFindsOnlyNonDominatedPathsAndACompleteAnswerHasThemAll() {
    for (int seed = 0; seed < 1200; seed++) {
      Sample sample = Sample.random(seed, 1 + seed / 2 % 4);
      List<Path> all = sample.allPaths();
      Set<List<Double>> front = front(vectors(sample, all));
      RouteOptions options = new RouteOptions(1 + seed % 5, 0, 1, 0, 1_000_000);
      for (Algorithm algorithm : Algorithms.ALL) {
        if (algorithm.problem() == Algorithm.Problem.SEVERAL_OBJECTIVES) {
          String name = algorithm.id() + ", " + sample.name();
          PathSet found = sample.find(algorithm.id(), options);
          sample.assertAmong(all, found.paths());
          List<List<Double>> vectors = vectors(sample, found.paths());
          assertTrue(front.containsAll(vectors), name);
          assertEquals(Set.copyOf(vectors).size(), vectors.size(), name);
          boolean takesK = algorithm.parameters().contains(RouteOptions.Parameter.K);
          if (!takesK || found.cutShort().isEmpty()) {
            assertEquals(
                takesK ? Math.min(options.k(), front.size()) : front.size(), vectors.size(), name);
            assertEquals(Optional.empty(), found.cutShort(), name);
          }
        }
      }
    }
  }

  @Test
  void onlyParetoFindsTheUnsupportedPathOfTheFigure() {
    assertEquals(
        List.of(List.of(4.0, 9.0), List.of(5.5, 8.0), List.of(6.0, 6.0)),
        vectors(FIGURE, FIGURE.find("pareto", RouteOptions.DEFAULT).paths()));
    assertEquals(
        List.of(List.of(4.0, 9.0), List.of(6.0, 6.0)),
        vectors(FIGURE, FIGURE.find("hmoco", RouteOptions.DEFAULT).paths()));
  }

  @Test
  void paretoSaysWhenItsLimitStopsIt() {
    PathSet found = FIGURE.find("pareto", new RouteOptions(5, 0, 2, 0, 1));
    assertEquals(List.of(List.of(4.0, 9.0)), vectors(FIGURE, found.paths()));
    assertTrue(found.cutShort().isPresent());
  }

  @Test
  void roundingMakesNoTradeOff() {
    Sample sample = Sample.of(link(0, 2, 0.1, 1), link(2, 1, 0.2, 1), link(0, 1, 0.3, 9));
    List<Path> paths = sample.find("pareto", RouteOptions.DEFAULT).paths();
    assertEquals(List.of(List.of(0, 1)), paths.stream().map(Sample::links).toList());
  }

  @Test
  void hmocoDoesNotDependOnUnits() {
    Sample sample = Sample.of(link(0, 1, 4000, 9), link(0, 1, 6000, 6));
    assertEquals(2, sample.find("hmoco", RouteOptions.DEFAULT).paths().size());
  }

  private static Set<List<Double>> front(List<List<Double>> vectors) {
    Set<List<Double>> front = new HashSet<>(vectors);
    front.removeIf(vector -> vectors.stream().anyMatch(other -> dominates(other, vector)));
    return front;
  }

  private static boolean dominates(List<Double> first, List<Double> second) {
    return !first.equals(second)
        && IntStream.range(0, first.size()).allMatch(i -> first.get(i) <= second.get(i));
  }

  private static List<List<Double>> vectors(Sample sample, List<Path> paths) {
    List<double[]> objectives = new ArrayList<>(sample.network().otherCosts());
    objectives.add(0, sample.network().costs());
    return paths.stream()
        .map(path -> objectives.stream().map(costs -> total(costs, path)).toList())
        .toList();
  }

  private static Double total(double[] costs, Path path) {
    return Arrays.stream(path.links()).mapToDouble(link -> costs[link]).sum();
  }
}

package org.laneless.internal.assignment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.assignment.links.AllOrNothing;
import org.laneless.internal.assignment.links.FrankWolfe;
import org.laneless.internal.assignment.links.FrankWolfe.Variant;
import org.laneless.internal.assignment.links.Incremental;
import org.laneless.internal.assignment.links.SystemOptimum;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

/** Cases worked on paper. */
class ClassicExamplesTest {
  private static final AssignmentSettings SETTINGS = new AssignmentSettings(1e-10, 1000, 1);
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  @Test
  void allOrNothingTakesTheFastestRoadAndReportsItsGap() {
    AssignmentResult result =
        AllOrNothing.solve(twoRoads(0), Optional.empty(), SETTINGS, Progress.NONE);
    assertArrayEquals(new double[] {100, 0}, result.flow());
    assertEquals(1 - 15.0 / 30, result.relativeGap(), 1e-15);
    assertTrue(result.converged());
  }

  @Test
  void allOrNothingByLengthIgnoresTimeButNotBans() {
    AssignmentProblem problem = twoRoads(0);
    assertArrayEquals(new double[] {0, 100}, byLength(problem, 2, 1).flow());
    problem.classes().get(0).open()[1] = false;
    assertArrayEquals(new double[] {100, 0}, byLength(problem, 2, 1).flow());
    AssignmentResult cutOff = byLength(problem, INFINITE, 1);
    assertEquals(
        List.of(new UnreachablePair(0, 1, 100)), cutOff.classes().get(0).unreachablePairs());
    assertThrows(IllegalArgumentException.class, () -> byLength(problem, -1, 1));
    assertThrows(IllegalArgumentException.class, () -> byLength(problem, 1));
  }

  /** The times before each step are (10, 15), (18, 15), (18, 18.6) and (22, 18.6). */
  @Test
  void incrementalLoadsEachShareOnTheRoadThatIsThenFastest() {
    AssignmentResult result =
        Incremental.solve(twoRoads(0), Incremental.DEFAULT_SHARES, SETTINGS, Progress.NONE);
    assertArrayEquals(new double[] {60, 40}, result.flow(), 1e-12);
    assertEquals(1 - 1980 / (60 * 22 + 40 * 19.8), result.relativeGap(), 1e-14);
    assertEquals(1 - 15.0 / 18, result.iterations().get(0).relativeGap(), 1e-14);
    assertTrue(result.converged());
  }

  @Test
  void sharesMustBePositiveAndAddUpToOne() {
    for (double[] shares : new double[][] {{}, {0.5, 0.4}, {1.5, -0.5}, {Double.NaN}}) {
      assertThrows(
          IllegalArgumentException.class,
          () -> Incremental.solve(twoRoads(0), shares, SETTINGS, Progress.NONE));
    }
  }

  /** The loadings go on roads 0, 1 and 0. */
  @Test
  void successiveAveragesIsTheMeanOfTheLoadings() {
    AssignmentResult result =
        FrankWolfe.solve(
            twoRoads(0),
            Variant.SUCCESSIVE_AVERAGES,
            new AssignmentSettings(0, 3, 1),
            Progress.NONE);
    assertArrayEquals(new double[] {200.0 / 3, 100.0 / 3}, result.flow(), 1e-12);
    assertFalse(result.converged());
  }

  /** 10 + 0.2 x = 15 + 0.12 (100 - x). */
  @Test
  void oneExactStepBalancesTwoRoads() {
    AssignmentResult result = FrankWolfe.solve(twoRoads(0), Variant.PLAIN, SETTINGS, Progress.NONE);
    assertArrayEquals(new double[] {53.125, 46.875}, result.flow(), 1e-10);
    assertEquals(2, result.iterations().size());
  }

  /** With 20 buses on the first road, 14 + 0.4 x = 15 + 0.24 (100 - x). */
  @Test
  void theSystemOptimumDoesNotCountTheTimeOfFixedFlow() {
    AssignmentResult result = optimum(twoRoads(20));
    assertArrayEquals(new double[] {59.0625, 60.9375}, result.flow(), 1e-7);
    assertArrayEquals(new double[] {21.8125, 22.3125}, result.time(), 1e-7);
  }

  @Test
  void braessCosts552AtEquilibriumAnd498AtBest() {
    Graph graph =
        new Graph(4, new int[] {0, 0, 2, 2, 3}, new int[] {2, 3, 1, 3, 1}, new boolean[4]);
    LinkDelays delays = linear(new double[] {1e-9, 50, 50, 10, 1e-9}, 10, 1, 1, 1, 10);
    AssignmentProblem braess =
        new AssignmentProblem(graph, new int[] {0, 1}, delays, new double[5], cars(5, 6));
    for (Variant variant : Variant.values()) {
      assertEquals(
          552, FrankWolfe.solve(braess, variant, SETTINGS, Progress.NONE).totalTravelTime(), 1e-4);
    }
    assertEquals(498, optimum(braess).totalTravelTime(), 1e-6);
    assertEquals(498, optimum(braess).objective(), 1e-6);
  }

  /** Cars can use only a copy of the first road, which vans alone may use and leave congested. */
  @Test
  void aCopySharesCongestionAndSelectionWithItsOriginal() {
    double[] trips = {0, 20, 0, 0};
    List<TrafficClass> classes =
        List.of(
            new TrafficClass("van", 1, new boolean[] {true, false, false}, new double[3], trips),
            new TrafficClass("car", 4, new boolean[] {false, true, true}, new double[3], trips));
    AssignmentProblem problem =
        new AssignmentProblem(
            parallel(3),
            new int[] {0, 1},
            linear(new double[] {10, 15, 10}, 0.2, 0.12, 0.2),
            new double[3],
            classes,
            new int[] {0, 1, 0},
            new int[] {0});
    AssignmentResult result =
        FrankWolfe.solve(problem, Variant.BICONJUGATE, SETTINGS, Progress.NONE);
    assertArrayEquals(new double[] {53.125, 46.875, 53.125}, result.flow(), 1e-9);
    assertArrayEquals(
        new double[] {0, 33.125 / 4, 0, 0}, result.classes().get(1).selected().get(0), 1e-9);
    assertEquals(45.3125, optimum(problem).flow()[0], 1e-7);
  }

  private static AssignmentResult byLength(AssignmentProblem problem, double... lengths) {
    return AllOrNothing.solve(problem, Optional.of(lengths), SETTINGS, Progress.NONE);
  }

  private static AssignmentResult optimum(AssignmentProblem problem) {
    return SystemOptimum.actual(
        problem, UserEquilibrium.solve(SystemOptimum.marginal(problem), SETTINGS, Progress.NONE));
  }

  /** 100 cars choose between 10 + 0.2 x and 15 + 0.12 x. */
  private static AssignmentProblem twoRoads(double buses) {
    return new AssignmentProblem(
        parallel(2),
        new int[] {0, 1},
        linear(new double[] {10, 15}, 0.2, 0.12),
        new double[] {buses, 0},
        cars(2, 100));
  }

  private static Graph parallel(int links) {
    return new Graph(
        2, new int[links], IntStream.range(0, links).map(link -> 1).toArray(), new boolean[2]);
  }

  private static LinkDelays linear(double[] times, double... slopes) {
    double[] ones = new double[times.length];
    Arrays.fill(ones, 1);
    return LinkDelays.bpr(times, times, slopes, ones);
  }

  private static List<TrafficClass> cars(int links, double trips) {
    boolean[] open = new boolean[links];
    Arrays.fill(open, true);
    return List.of(
        new TrafficClass("car", 1, open, new double[links], new double[] {0, trips, 0, 0}));
  }
}

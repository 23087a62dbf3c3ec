package org.laneless.internal.assignment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

class UserEquilibriumTest {
  private static final AssignmentSettings TIGHT = new AssignmentSettings(1e-12, 500, 2);

  @Test
  void randomTanglesReachEquilibrium() {
    for (int seed = 0; seed < 500; seed++) {
      assertEquilibrium(RandomProblems.tangle(seed), seed);
    }
  }

  @Test
  void congestedTownsReachEquilibrium() {
    for (int seed = 0; seed < 20; seed++) {
      assertEquilibrium(RandomProblems.town(seed, 12), seed);
    }
  }

  /** In these, each bush looks balanced long before the exchanges between them are over. */
  @Test
  void townsWhoseOriginsMustSwapRoutesReachEquilibrium() {
    for (int seed : new int[] {1295, 1410}) {
      assertEquilibrium(RandomProblems.town(seed, 9), seed);
    }
  }

  @Test
  void neitherThreadsNorTheOrderOfClassesChangeABit() {
    AssignmentProblem problem = RandomProblems.town(1, 16);
    List<TrafficClass> classes = problem.classes();
    AssignmentProblem reversed =
        new AssignmentProblem(
            problem.graph(),
            problem.zoneNodes(),
            problem.delays(),
            problem.fixedFlow(),
            List.of(classes.get(2), classes.get(1), classes.get(0)));
    AssignmentResult one = solve(problem, new AssignmentSettings(1e-8, 100, 1));
    AssignmentResult other = solve(reversed, new AssignmentSettings(1e-8, 100, 4));
    assertArrayEquals(one.flow(), other.flow());
    assertEquals(one.relativeGap(), other.relativeGap());
    assertEquals(one.objective(), other.objective());
    for (int i = 0; i < 3; i++) {
      assertArrayEquals(one.classes().get(i).vehicles(), other.classes().get(2 - i).vehicles());
    }
  }

  @Test
  void aRunCutShortIsFeasibleAndGivesItsTrueGap() {
    AssignmentProblem problem = RandomProblems.town(2, 12);
    for (int limit = 1; limit <= 3; limit++) {
      AssignmentResult result = solve(problem, new AssignmentSettings(1e-12, limit, 2));
      assertFalse(result.converged());
      assertEquals(limit, result.iterations().size());
      assertEquals(limit, result.iterations().get(limit - 1).number());
      assertEquals(result.relativeGap(), result.iterations().get(limit - 1).relativeGap());
      Audit.check(problem, result);
    }
  }

  @Test
  void aGapOfZeroEndsOnceOnlyRoundingErrorIsLeft() {
    for (int seed = 0; seed < 5; seed++) {
      AssignmentResult result =
          solve(RandomProblems.town(seed, 8), new AssignmentSettings(0, 1000, 1));
      assertTrue(result.iterations().size() < 1000);
      assertEquals(0, result.relativeGap(), 1e-14);
      assertEquals(result.relativeGap() == 0, result.converged());
    }
  }

  @Test
  void reportsEachIterationAndEndsAtOne() {
    Listener listener = new Listener(Integer.MAX_VALUE);
    AssignmentResult result = UserEquilibrium.solve(RandomProblems.town(3, 12), TIGHT, listener);
    assertEquals(result.iterations().size(), listener.fractions.size());
    assertEquals(listener.fractions.stream().sorted().toList(), listener.fractions);
    assertTrue(listener.fractions.get(0) >= 0);
    assertEquals(1, listener.fractions.get(listener.fractions.size() - 1));
  }

  @Test
  void cancellingStopsTheRunWithinTheIteration() {
    for (int reports = 0; reports < 3; reports++) {
      Listener listener = new Listener(reports);
      assertThrows(
          CancellationException.class,
          () -> UserEquilibrium.solve(RandomProblems.town(3, 12), TIGHT, listener));
      assertEquals(reports, listener.fractions.size());
    }
  }

  @Test
  void anEmptyProblemIsInEquilibrium() {
    double[] none = {};
    Graph graph = new Graph(0, new int[0], new int[0], new boolean[0]);
    TrafficClass cars = new TrafficClass("car", 1, new boolean[0], none, none);
    for (List<TrafficClass> classes : List.of(List.of(cars), List.<TrafficClass>of())) {
      assertEquilibrium(
          new AssignmentProblem(
              graph, new int[0], LinkDelays.bpr(none, none, none, none), none, classes),
          0);
    }
  }

  private static AssignmentResult solve(AssignmentProblem problem, AssignmentSettings settings) {
    return UserEquilibrium.solve(problem, settings, Progress.NONE);
  }

  private static void assertEquilibrium(AssignmentProblem problem, int seed) {
    AssignmentResult result = solve(problem, TIGHT);
    assertTrue(
        result.converged() && result.relativeGap() <= 1e-12,
        "Seed " + seed + " ended at " + result.relativeGap());
    Audit.check(problem, result);
  }

  private static final class Listener implements Progress {
    private final List<Double> fractions = new ArrayList<>();
    private final int reportsBeforeCancelling;

    Listener(int reportsBeforeCancelling) {
      this.reportsBeforeCancelling = reportsBeforeCancelling;
    }

    @Override
    public void report(String message, double fraction) {
      fractions.add(fraction);
    }

    @Override
    public boolean isCancelled() {
      return fractions.size() >= reportsBeforeCancelling;
    }
  }
}

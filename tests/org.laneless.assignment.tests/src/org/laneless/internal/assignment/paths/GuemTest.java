package org.laneless.internal.assignment.paths;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.assignment.ClassResult;
import org.laneless.internal.assignment.RandomProblems;
import org.laneless.internal.assignment.TrafficClass;
import org.laneless.internal.assignment.UserEquilibrium;
import org.laneless.internal.assignment.paths.Examples.Row;
import org.laneless.internal.graph.Progress;

class GuemTest {
  @Test
  void noDriverOfAnyClassHasACheaperPathInTheirSet() {
    for (int seed = 0; seed < 200; seed++) {
      AssignmentProblem problem =
          seed % 4 == 0 ? Examples.town(seed, 8) : RandomProblems.tangle(seed);
      PathResult run = Examples.solve(problem, Examples.sets(problem, PathSetOptions.DEFAULT));
      assertTrue(run.result().converged(), "seed " + seed + ": " + run.result().relativeGap());
      Examples.audit(problem, run);
      double excess = 0;
      double incurred = 0;
      for (List<Row> set : Examples.bySet(run)) {
        double least = set.stream().mapToDouble(Row::cost).min().orElseThrow();
        for (Row row : set) {
          double flow = row.vehicles() * problem.classes().get(row.classIndex()).weight();
          excess += flow * (row.cost() - least);
          incurred += flow * row.cost();
        }
      }
      assertTrue(excess <= 1e-10 * incurred, "seed " + seed);
      assertEquals(excess, run.result().relativeGap() * incurred, 1e-14 * incurred);
    }
  }

  @Test
  void completeSetsGiveTheUserEquilibrium() {
    for (int seed = 0; seed < 30; seed++) {
      AssignmentProblem problem = Examples.town(seed, 4);
      AssignmentResult guem =
          Examples.solve(problem, Examples.sets(problem, Examples.shortest(100_000))).result();
      AssignmentResult free = UserEquilibrium.solve(problem, Examples.TIGHT, Progress.NONE);
      assertEquals(free.objective(), guem.objective(), 1e-9 * free.objective(), "seed " + seed);
      assertArrayEquals(free.time(), guem.time(), 1e-4, "seed " + seed);
      assertEquals(guem.relativeGap(), guem.networkGap(), 1e-13);
    }
  }

  @Test
  void theNetworkGapSeesAPathThatTheSetsLack() {
    // All 100 take 10 + 0.1 x = 20, where the other road takes 15. With both, they share equally.
    AssignmentProblem problem =
        Examples.linear(new int[2], new int[] {1, 1}, new double[] {10, 15}, new double[] {0.1, 0});
    AssignmentResult one =
        Examples.solve(problem, Examples.sets(problem, Examples.shortest(1))).result();
    assertEquals(0, one.relativeGap());
    assertEquals(0.25, one.networkGap(), 1e-14);
    assertArrayEquals(
        new double[] {50, 50},
        Examples.solve(problem, Examples.sets(problem, PathSetOptions.DEFAULT)).result().flow(),
        1e-8);
  }

  @Test
  void frankWolfeEndsWithinItsGapOfGradientProjection() {
    for (int seed = 0; seed < 8; seed++) {
      AssignmentProblem problem = Examples.town(seed, 6);
      PathSets sets = Examples.sets(problem, PathSetOptions.DEFAULT);
      PathResult run =
          Guem.solve(
              problem,
              sets,
              Solver.FRANK_WOLFE,
              new AssignmentSettings(1e-4, 20_000, 1),
              Optional.empty(),
              Progress.NONE);
      assertTrue(run.result().converged());
      Examples.audit(problem, run);
      double incurred =
          Examples.rows(run).stream()
              .mapToDouble(
                  row ->
                      row.vehicles()
                          * row.cost()
                          * problem.classes().get(row.classIndex()).weight())
              .sum();
      assertEquals(
          Examples.solve(problem, sets).result().objective(),
          run.result().objective(),
          1e-4 * incurred);
    }
  }

  @Test
  void selectedTripsAddUpToTheFlowOnALinkAndItsCopies() {
    AssignmentProblem problem = Examples.town(3, 8);
    double seen = 0;
    for (ClassResult each :
        Examples.solve(problem, Examples.sets(problem, PathSetOptions.DEFAULT))
            .result()
            .classes()) {
      for (int i = 0; i < problem.selectedLinks().length; i++) {
        int selected = problem.selectedLinks()[i];
        double vehicles =
            IntStream.range(0, each.vehicles().length)
                .filter(link -> problem.originals()[link] == selected)
                .mapToDouble(link -> each.vehicles()[link])
                .sum();
        assertEquals(vehicles, Arrays.stream(each.selected().get(i)).sum(), 1e-9);
        seen += vehicles;
      }
    }
    assertTrue(seen > 0);
  }

  @Test
  void threadsAndTheOrderOfClassesChangeNoDigit() {
    AssignmentProblem problem = Examples.town(5, 12);
    List<TrafficClass> classes = new ArrayList<>(problem.classes());
    Collections.reverse(classes);
    AssignmentProblem reversed = Examples.withClasses(problem, classes);
    PathSets sets = Examples.sets(problem, PathSetOptions.DEFAULT);
    PathSets parallel =
        PathSets.build(
            reversed,
            Examples.rankings(reversed),
            PathSetOptions.DEFAULT,
            List.of(),
            4,
            Progress.NONE);
    List<AssignmentResult> firsts = everyModel(problem, sets, 1);
    List<AssignmentResult> seconds = everyModel(reversed, parallel, 4);
    for (int i = 0; i < firsts.size(); i++) {
      assertArrayEquals(firsts.get(i).flow(), seconds.get(i).flow());
      assertArrayEquals(
          firsts.get(i).classes().get(0).vehicles(), seconds.get(i).classes().get(2).vehicles());
      assertEquals(firsts.get(i).networkGap(), seconds.get(i).networkGap());
    }
  }

  private static List<AssignmentResult> everyModel(
      AssignmentProblem problem, PathSets sets, int threads) {
    AssignmentSettings settings = new AssignmentSettings(1e-8, 20, threads);
    return Stream.concat(
            Stream.of(Solver.values())
                .map(
                    solver ->
                        Guem.solve(
                            problem, sets, solver, settings, Optional.empty(), Progress.NONE)),
            Stream.of(
                StochasticEquilibrium.solve(
                    problem, sets, 0.5, 1, settings, Optional.empty(), Progress.NONE)))
        .map(PathResult::result)
        .toList();
  }

  @Test
  void noTripsGiveNoGapAndOnlyFixedFlow() {
    AssignmentProblem problem = Examples.scaled(Examples.town(1, 5), cell -> 0);
    for (AssignmentResult result :
        everyModel(problem, Examples.sets(problem, PathSetOptions.DEFAULT), 2)) {
      assertEquals(0, result.relativeGap());
      assertEquals(0, result.networkGap());
      assertArrayEquals(problem.fixedFlow(), result.flow());
    }
  }

  @Test
  void aWarmStartKeepsSharesAcrossDemandsAndSets() {
    AssignmentProblem problem = Examples.town(2, 10);
    PathResult cold = Examples.solve(problem, Examples.sets(problem, PathSetOptions.DEFAULT));
    PathSets rebuilt = Examples.sets(problem, PathSetOptions.DEFAULT);
    PathResult again =
        Guem.solve(
            problem,
            rebuilt,
            Solver.GRADIENT_PROJECTION,
            Examples.TIGHT,
            Optional.of(cold.flows()),
            Progress.NONE);
    assertTrue(cold.result().iterations().size() > 1);
    assertEquals(1, again.result().iterations().size());

    AssignmentProblem fewer = Examples.scaled(problem, cell -> cell % 3 * 0.6);
    PathResult earlier = Examples.solve(fewer, Examples.sets(fewer, Examples.shortest(4)));
    PathResult warm =
        Guem.solve(
            problem,
            rebuilt,
            Solver.GRADIENT_PROJECTION,
            Examples.TIGHT,
            Optional.of(earlier.flows()),
            Progress.NONE);
    Examples.audit(problem, warm);
    assertEquals(
        cold.result().objective(), warm.result().objective(), 1e-9 * cold.result().objective());
  }

  @Test
  void setsOfAnotherProblemAreRefused() {
    AssignmentProblem problem = Examples.town(1, 5);
    PathSets otherTown = Examples.sets(Examples.town(2, 5), PathSetOptions.DEFAULT);
    PathSets otherTrips =
        Examples.sets(Examples.scaled(problem, cell -> cell % 2), PathSetOptions.DEFAULT);
    assertThrows(IllegalArgumentException.class, () -> Examples.solve(problem, otherTown));
    assertThrows(IllegalArgumentException.class, () -> Examples.solve(problem, otherTrips));
    PathSets sets = Examples.sets(problem, PathSetOptions.DEFAULT);
    Arrays.fill(problem.classes().get(0).open(), false);
    assertThrows(IllegalArgumentException.class, () -> Examples.solve(problem, sets));
  }

  @Test
  void everyStepCanBeCancelled() {
    AssignmentProblem problem = Examples.town(4, 10);
    PathSets sets = Examples.sets(problem, PathSetOptions.DEFAULT);
    assertThrows(
        CancellationException.class,
        () ->
            PathSets.build(
                problem,
                Examples.rankings(problem),
                Examples.shortest(9),
                List.of(),
                2,
                new Impatient()));
    for (Solver solver : Solver.values()) {
      assertThrows(
          CancellationException.class,
          () ->
              Guem.solve(problem, sets, solver, Examples.TIGHT, Optional.empty(), new Impatient()));
    }
    assertThrows(
        CancellationException.class,
        () ->
            StochasticEquilibrium.solve(
                problem, sets, 1, 1, Examples.TIGHT, Optional.empty(), new Impatient()));
  }

  /** Cancels the second time that it is asked. */
  private static final class Impatient implements Progress {
    private final Thread caller = Thread.currentThread();
    private int asked;

    @Override
    public void report(String message, double fraction) {
      assertSame(caller, Thread.currentThread());
    }

    @Override
    public boolean isCancelled() {
      assertSame(caller, Thread.currentThread());
      return ++asked > 1;
    }
  }
}

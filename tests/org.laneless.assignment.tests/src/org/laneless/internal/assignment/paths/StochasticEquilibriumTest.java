package org.laneless.internal.assignment.paths;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.assignment.RandomProblems;
import org.laneless.internal.assignment.paths.Examples.Row;
import org.laneless.internal.graph.Progress;

class StochasticEquilibriumTest {
  private static PathResult solve(
      AssignmentProblem problem, double dispersion, double pathSizeWeight) {
    return StochasticEquilibrium.solve(
        problem,
        Examples.sets(problem, PathSetOptions.DEFAULT),
        dispersion,
        pathSizeWeight,
        new AssignmentSettings(1e-9, 200, 1),
        Optional.empty(),
        Progress.NONE);
  }

  @Test
  void overlappingPathsCountForLess() {
    // Three paths cost 10. Two share a link of 6, so each has a size of 0.6 / 2 + 0.4 = 0.7.
    AssignmentProblem problem =
        Examples.linear(
            new int[] {0, 0, 1, 1},
            new int[] {2, 1, 2, 2},
            new double[] {10, 6, 4, 4},
            new double[4]);
    assertArrayEquals(
        new double[] {100 / 2.4, 140 / 2.4, 70 / 2.4, 70 / 2.4},
        solve(problem, 0.3, 1).result().flow(),
        1e-10);
    assertEquals(100 / 3.0, solve(problem, 0.3, 0).result().flow()[0], 1e-10);
  }

  @Test
  void congestionSettlesWhereSharesMatchTimes() {
    // At 75 and 25 the roads take 17.5 and 18.5, and a dispersion of ln 3 makes that 3 to 1.
    AssignmentProblem problem =
        Examples.linear(
            new int[2], new int[] {1, 1}, new double[] {10, 13.5}, new double[] {0.1, 0.2});
    assertArrayEquals(new double[] {75, 25}, solve(problem, Math.log(3), 1).result().flow(), 1e-7);
  }

  @Test
  void exportedFlowsAreTheLogitSharesOfExportedCosts() {
    for (int seed = 0; seed < 120; seed++) {
      AssignmentProblem problem =
          seed % 4 == 0 ? Examples.town(seed, 7) : RandomProblems.tangle(seed);
      double dispersion = new double[] {0.05, 0.5, 5}[seed % 3];
      PathResult run = solve(problem, dispersion, 0);
      assertTrue(run.result().converged(), "seed " + seed + ": " + run.result().relativeGap());
      Examples.audit(problem, run);
      for (List<Row> set : Examples.bySet(run)) {
        double least = set.stream().mapToDouble(Row::cost).min().orElseThrow();
        double trips = set.stream().mapToDouble(Row::vehicles).sum();
        double total =
            set.stream().mapToDouble(row -> Math.exp(dispersion * (least - row.cost()))).sum();
        for (Row row : set) {
          assertEquals(
              trips * Math.exp(dispersion * (least - row.cost())) / total, row.vehicles(), 1e-5);
        }
      }
    }
  }

  @Test
  void aWarmStartFindsTheSameFlowsSooner() {
    AssignmentProblem problem = Examples.town(6, 9);
    AssignmentProblem busier = Examples.scaled(problem, cell -> 1.02);
    AssignmentResult cold = solve(busier, 1, 1).result();
    AssignmentResult warm =
        StochasticEquilibrium.solve(
                busier,
                Examples.sets(busier, PathSetOptions.DEFAULT),
                1,
                1,
                new AssignmentSettings(1e-9, 200, 1),
                Optional.of(solve(problem, 1, 1).flows()),
                Progress.NONE)
            .result();
    assertArrayEquals(cold.flow(), warm.flow(), 1e-5);
    assertTrue(warm.iterations().size() < cold.iterations().size());
  }
}

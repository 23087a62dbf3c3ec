package org.laneless.internal.assignment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

class SelectedLinksTest {
  private static final AssignmentSettings TIGHT = new AssignmentSettings(1e-12, 500, 2);

  @Test
  void eachMatrixAddsUpToItsLinkAndNoCellExceedsItsTrips() {
    for (int seed = 0; seed < 60; seed++) {
      AssignmentProblem base =
          seed < 4 ? RandomProblems.town(seed, 8) : RandomProblems.tangle(seed);
      int[] all = base.originals();
      AssignmentResult result =
          UserEquilibrium.solve(
              new AssignmentProblem(
                  base.graph(),
                  base.zoneNodes(),
                  base.delays(),
                  base.fixedFlow(),
                  base.classes(),
                  all,
                  all),
              TIGHT,
              Progress.NONE);
      for (int i = 0; i < base.classes().size(); i++) {
        ClassResult loaded = result.classes().get(i);
        double[] trips = base.classes().get(i).trips();
        for (int link : all) {
          double[] matrix = loaded.selected().get(link);
          assertEquals(loaded.vehicles()[link], Arrays.stream(matrix).sum(), 1e-10);
          assertTrue(
              IntStream.range(0, trips.length)
                  .allMatch(cell -> matrix[cell] >= 0 && matrix[cell] <= trips[cell] + 1e-10));
        }
      }
    }
  }

  /**
   * Links 0 and 1 join nodes 0 and 1, and link 1 has three times the capacity, so it takes three
   * quarters of the trips. Link 3, from node 1 to node 3, is a copy of link 2, to node 2.
   */
  @Test
  void tripsShareParallelLinksInProportionAndACopyCountsAsItsOriginal() {
    double[] ones = {1, 1, 1, 1};
    Graph graph = new Graph(4, new int[] {0, 0, 1, 1}, new int[] {1, 1, 2, 3}, new boolean[4]);
    TrafficClass cars =
        new TrafficClass(
            "car",
            2,
            new boolean[] {true, true, true, true},
            new double[4],
            new double[] {5, 40, 80, 0, 0, 0, 0, 0, 0});
    AssignmentProblem problem =
        new AssignmentProblem(
            graph,
            new int[] {0, 2, 3},
            LinkDelays.bpr(ones, new double[] {100, 300, 100, 100}, ones, ones),
            new double[4],
            List.of(cars),
            new int[] {0, 1, 2, 2},
            new int[] {1, 2});
    List<double[]> selected =
        UserEquilibrium.solve(problem, TIGHT, Progress.NONE).classes().get(0).selected();
    assertArrayEquals(new double[] {0, 30, 60, 0, 0, 0, 0, 0, 0}, selected.get(0), 1e-9);
    assertArrayEquals(new double[] {0, 40, 80, 0, 0, 0, 0, 0, 0}, selected.get(1), 1e-9);
  }
}

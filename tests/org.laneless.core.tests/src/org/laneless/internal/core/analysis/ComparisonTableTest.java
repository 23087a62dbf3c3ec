package org.laneless.internal.core.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.results.RunGeometry;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.Run;
import org.laneless.model.Units;
import org.laneless.testing.results.ResultBuilder;

class ComparisonTableTest {
  /** 2 km in 6 minutes, 1 km in 2 minutes, a closed link, and a connector. */
  private static RunResult run(String name, double cars) {
    return new ResultBuilder(name)
        .vehicleClass("motorcycle", 1, 1000)
        .vehicleClass("car", 4, cars)
        .link("a", 1, 2, 2000, 1000, 360, 600, cars)
        .link("b", 2, 3, 1000, 150, 120, 300, 0)
        .link("c", 3, 4, 500, 0, Double.POSITIVE_INFINITY, 0, 0)
        .link("d", 9, 1, 700, 1, 99, 900, cars)
        .connector()
        .build();
  }

  @Test
  void totalsLeaveOutConnectorsAndClosedLinks() {
    Totals totals = Totals.of(run("base", 100));
    assertEquals(new Totals.Travel("motorcycle", 1000, 0, 70, 1500), totals.classes().get(0));
    assertEquals(new Totals.Travel(Totals.ALL, 1100, 0, 80, 1700), totals.all());
    assertEquals(21.25, totals.all().meanSpeed());
  }

  @Test
  void aBinHoldsItsLowerEdge() {
    RatioHistogram histogram = RatioHistogram.of(run("base", 100));
    assertArrayEquals(
        new int[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1},
        IntStream.range(0, RatioHistogram.BINS).map(histogram::count).toArray());
    assertEquals(1.0 / 3, histogram.share(10));
    assertEquals(1, RatioHistogram.of(run("base", 0)).count(3));
  }

  @Test
  void changesAreAgainstTheFirstRun() {
    ComparisonTable table =
        ComparisonTable.of(List.of(run("base", 100), run("more", 200), run("none", 0)));
    List<List<String>> rows = table.rows().stream().map(ComparisonTable.Row::texts).toList();
    assertEquals(List.of("Figure", "base", "more", "none"), table.headings());
    assertTrue(
        rows.contains(List.of("Vehicle-km", "1,700", "1,900 (+11.8%)", "1,500 (−11.8%)")),
        rows::toString);
    assertTrue(
        rows.contains(List.of("Mean speed (km/h), car", "20.0", "20.0", "–")), rows::toString);
  }

  private static RunResult poor(Units units) {
    return new RunResult(
        new RunResult.About("poor", "", Method.UE, Run.Labels.NONE, units, false),
        new RunResult.Ending(false, 0.025, new double[] {0.025}),
        List.of(new RunResult.ClassResult("car", 3, 500, 120, new double[0])),
        List.of(),
        RunGeometry.unknown(List.of()));
  }

  @Test
  void cautionsNameTheirRuns() {
    String cautions =
        String.join(
            "\n", ComparisonTable.of(List.of(run("base", 100), poor(Units.METRIC))).cautions());
    for (String part :
        List.of(
            "“poor” is not converged (relative gap 2.5e-2)",
            "“poor” leaves out 120 of its 500 trips",
            "no class “motorcycle” in “poor”",
            "class “car” does not count for the same flow",
            "Synthetic demand in “base”")) {
      assertTrue(cautions.contains(part), cautions);
    }
  }

  @Test
  void differentUnitsAreRefused() {
    List<RunResult> runs = List.of(run("base", 100), poor(Units.UNNAMED));
    assertTrue(
        Comparability.refusal(runs).orElseThrow().contains("“base” and “poor” cannot be compared"));
    assertThrows(IllegalArgumentException.class, () -> ComparisonTable.of(runs));
  }
}

package org.laneless.internal.core.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.analysis.DifferenceTest.Town;
import org.laneless.internal.core.results.RunResult;
import org.laneless.model.Count;
import org.laneless.model.ModelFactory;
import org.laneless.testing.results.ResultBuilder;

class CountFitTest {
  private static Count count(String link, String className, double vehicles) {
    Count count = ModelFactory.eINSTANCE.createCount();
    count.setLinkId(link);
    count.setClassName(className);
    count.setVehicles(vehicles);
    return count;
  }

  /** NaN where the count matches nothing. */
  private static double modelled(Town town, String link) {
    return CountFit.of(town.run(), List.of(count(link, "", 1))).points().stream()
        .mapToDouble(CountFit.Point::modelled)
        .findFirst()
        .orElse(Double.NaN);
  }

  @Test
  void agreesWithACaseWorkedOnPaper() {
    RunResult run =
        new ResultBuilder("run")
            .vehicleClass("motorcycle", 1, 9)
            .vehicleClass("car", 3, 9)
            .link("a", 1, 2, 1, 1, 1, 100, 10)
            .link("b", 2, 3, 1, 1, 1, 999, 190)
            .link("c", 3, 4, 1, 1, 1, 400, 20)
            .build();
    CountFit fit =
        CountFit.of(
            run,
            List.of(
                count("a", "", 100),
                count("b", "car", 200),
                count("c", "", 300),
                count("z", "", 5),
                count("a", "tram", 5)));
    // About the means 200 and 240, counts are −100, 0, 100 and flows −130, −50, 180.
    assertEquals(31_000.0 * 31_000 / (20_000.0 * 51_800), fit.rSquared(), 1e-12);
    assertEquals(69.7615, fit.rmse(), 1e-4);
    assertEquals(34.8807, fit.percentRmse(), 1e-4);
    assertArrayEquals(
        new double[] {0.9759, 0.7161, 6.3246},
        fit.points().stream().mapToDouble(CountFit.Point::geh).toArray(),
        1e-4);
    assertEquals(2.0 / 3, fit.shareUnderGeh5(), 1e-12);
    assertEquals(
        List.of("the run has no such link", "the run has no such class"),
        fit.unmatched().stream().map(CountFit.Unmatched::reason).toList());
  }

  @Test
  void tooFewCountsGiveDashes() {
    RunResult run = new Town().link("w5_1_2", 0, 0, 0, 9, 0).run();
    assertEquals(
        "R² – · RMSE 0 (–) · GEH under 5: 100.0% of 1",
        CountFit.of(run, List.of(count("w5_1_2", "", 0))).summary());
    assertEquals("R² – · RMSE – (–) · GEH under 5: – of 0", CountFit.of(run, List.of()).summary());
  }

  @Test
  void aCutLinkHasTheMeanOfItsPieces() {
    Town cut =
        new Town()
            .link("w5_1_9", 100, 0, 0, 750, 0)
            .link("w5_1_9r", 10, 750, 0, 0, 0)
            .link("w6_9_2", 200, 750, 0, 1000, 0)
            .link("w6_9_2r", 50, 1000, 0, 750, 0);
    assertEquals(125, modelled(cut, "w5_1_2"), 1e-9);
    assertEquals(20, modelled(cut, "w5_1_2r"), 1e-9);
  }

  @Test
  void mergedAndReversedLinksKeepTheirCounts() {
    Town street = new Town().link("w5_1_2", 100, 0, 0, 1000, 0).link("w5_1_2r", 10, 1000, 0, 0, 0);
    assertEquals(100, modelled(street, "w5_1_9"));
    assertEquals(100, modelled(street, "w5_9_2"));
    assertEquals(10, modelled(street, "w5_9_2r"));
    assertEquals(10, modelled(street, "w5_2_1"));
  }

  @Test
  void aClosedDirectionIsNotFoundRoundTheBlock() {
    Town block =
        new Town()
            .link("w5_1_2", 100, 0, 0, 100, 0)
            .link("w6_2_3", 7, 100, 0, 50, 80)
            .link("w7_3_1", 7, 50, 80, 0, 0);
    assertEquals(Double.NaN, modelled(block, "w5_1_2r"));
    assertEquals(Double.NaN, modelled(block, "w4_2_1"));
  }
}

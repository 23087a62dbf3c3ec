package org.laneless.internal.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.results.LinkResult;
import org.laneless.internal.core.results.RunGeometry;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.Run;
import org.laneless.model.Units;

class StreetNamesTest {
  private static final List<LinkResult> LINKS =
      List.of(
          link("Ring", 1, 2, 100, 900),
          link("Ring", 2, 3, 100, 800),
          link("Alley", 3, 4, 100, 10),
          link("", 3, 5, 200, 700),
          link("", 6, 5, 200, 600),
          link("", 6, 7, 900, 500),
          link("", 7, 8, 900, 400),
          link("", 8, 9, 900, 300),
          link("", 9, 4, 900, 20));

  private static LinkResult link(String name, long from, long to, double length, double flow) {
    return new LinkResult(
        from + "-" + to, from, to, name, "primary_link", length, 1000, 10, flow, 10);
  }

  private static IntStream all() {
    return IntStream.range(0, LINKS.size());
  }

  private final RunResult run =
      new RunResult(
          new RunResult.About("run", "", Method.UE, Run.Labels.NONE, Units.METRIC, true),
          new RunResult.Ending(true, 0, new double[0]),
          List.of(),
          LINKS,
          RunGeometry.unknown(LINKS));
  private final StreetNames streets = StreetNames.of(run, all().toArray());

  @Test
  void aRoadWithoutANameIsNearTheBusiestStreetThatItSoonMeets() {
    String far = "unnamed primary link";
    assertEquals(
        List.of("Ring", "Ring", "Alley", "near Ring", "near Ring", far, far, far, "near Alley"),
        all().mapToObj(streets::name).toList());
  }

  @Test
  void eachStreetHasOneRowAndRoadsFarFromAnyNameStayApart() {
    assertArrayEquals(new int[] {0, 3, 5, 6, 7, 8, 2}, streets.top(all(), run::flow, 10));
    assertArrayEquals(new int[] {2, 8}, streets.top(all(), link -> -run.flow(link), 2));
  }
}

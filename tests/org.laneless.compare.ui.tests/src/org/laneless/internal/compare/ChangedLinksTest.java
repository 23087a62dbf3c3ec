package org.laneless.internal.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.analysis.Difference;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.report.StreetNames;
import org.laneless.internal.ui.tables.Column;
import org.laneless.testing.results.ResultBuilder;

class ChangedLinksTest {
  private static ResultBuilder run(String name, double motorcyclesOnA, double carsOnB) {
    return new ResultBuilder(name)
        .vehicleClass("motorcycle", 1, 1000)
        .vehicleClass("car", 4, 100)
        .link("a", 1, 2, 100, 1000, 10, motorcyclesOnA, 0)
        .link("b", 2, 3, 100, 1000, 10, 0, carsOnB)
        .link("same", 3, 4, 100, 1000, 10, 5, 5);
  }

  private static List<String> listed(String className, double leastChange) {
    Difference difference =
        Difference.of(
            run("A", 100, 50).build(),
            run("B", 130, 40).link("new", 4, 5, 100, 1000, 10, 0, 0).build());
    return Arrays.stream(
            new ChangedLinks(difference, StreetNames.of(difference), className, leastChange).rows())
        .mapToObj(difference::id)
        .toList();
  }

  @Test
  void theLargestChangeComesFirstAndAnUnusedNewLinkIsListed() {
    assertEquals(List.of("b", "a", "new"), listed("", 0));
    assertEquals(List.of("b", "new"), listed("", 35));
  }

  @Test
  void aStreetIsListedOnceAtItsLargestChangeInTheClassShown() {
    Difference difference = Difference.of(ring("A", 100, 50), ring("B", 130, 45));
    StreetNames streets = StreetNames.of(difference);
    ChangedLinks all = new ChangedLinks(difference, streets, "", 0);
    ChangedLinks cars = new ChangedLinks(difference, streets, "car", 0);
    assertArrayEquals(new int[] {0, 1}, all.rows());
    assertArrayEquals(new int[] {0}, all.byStreet(all.rows()));
    assertArrayEquals(new int[] {1}, cars.byStreet(cars.rows()));
    assertArrayEquals(new int[] {0}, all.onStreetOf(1, all.byStreet(all.rows())));

    for (boolean byStreet : List.of(true, false)) {
      assertEquals(
          List.of("Street", "Change", "Flow A", "Flow B", "Status", "Change %", "Link"),
          all.columns(byStreet).stream().map(Column::heading).toList());
    }
  }

  /** Two links of one way. */
  private static RunResult ring(String name, double motorcycles, double cars) {
    return new ResultBuilder(name)
        .vehicleClass("motorcycle", 1, 1000)
        .vehicleClass("car", 4, 100)
        .link("a", 1, 2, 100, 1000, 10, motorcycles, 0)
        .along(7, 0, 0, 100, 0)
        .link("b", 2, 3, 100, 1000, 10, 0, cars)
        .along(7, 100, 0, 200, 0)
        .build();
  }

  @Test
  void aLimitMayHaveADecimalComma() {
    assertEquals(OptionalDouble.of(0.8), Limits.parse("0,8"));
    assertEquals(OptionalDouble.of(0), Limits.parse(" "));
    for (String text : List.of("1,200", "-1", "many")) {
      assertEquals(OptionalDouble.empty(), Limits.parse(text), text);
    }
  }

  @Test
  void aClassIsJudgedInItsOwnVehicles() {
    assertEquals(List.of("b", "new"), listed("car", 10));
    assertEquals(List.of("new"), listed("car", 11));
  }
}

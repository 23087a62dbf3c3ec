package org.laneless.internal.flows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Run;
import org.laneless.testing.results.ResultBuilder;

class CoursesTest {
  /** A two-way street along the x axis, a one-way street north from its end, and a connector. */
  private static RunResult town(boolean leftHand) {
    return new ResultBuilder("town")
        .labelled(new Run.Labels("", "", "", leftHand))
        .vehicleClass("car", 1, 10)
        .link("east", 1, 2, 100, 900, 10, 5)
        .along(7, 0, 0, 100, 0)
        .link("west", 2, 1, 100, 900, 10, 5)
        .along(7, 100, 0, 0, 0)
        .link("north", 2, 3, 100, 900, 10, 5)
        .along(8, 100, 0, 100, 100)
        .link("feeder", 9, 1, 50, 900, 10, 5)
        .along(9, 0, 50, 0, 0)
        .connector()
        .build();
  }

  private static String at(RunResult run, double x, double y) {
    return Courses.nearest(run, x, y, 10).stream().mapToObj(run::id).findFirst().orElse("none");
  }

  @Test
  void theSideOfTheStreetGivesTheDirection() {
    assertEquals("east", at(town(false), 50, -2));
    assertEquals("west", at(town(false), 50, 2));
    assertEquals("west", at(town(true), 50, -2));
    assertEquals("east", at(town(true), 50, 2));
  }

  @Test
  void aOneWayStreetIsFoundFromEitherSide() {
    assertEquals("north", at(town(false), 97, 50));
    assertEquals("north", at(town(false), 103, 50));
  }

  @Test
  void connectorsAndFarStreetsAreNotFound() {
    assertEquals("none", at(town(false), 0, 40));
    assertEquals("none", at(town(false), 50, 11));
  }

  @Test
  void onlyATwoWayStreetHasAnOpposite() {
    assertEquals(OptionalInt.of(1), Courses.opposite(town(false), 0));
    assertEquals(OptionalInt.empty(), Courses.opposite(town(false), 2));
  }

  @Test
  void headingsFollowTheCompass() {
    assertEquals("westbound", Courses.heading(town(false), 1).word());
    assertEquals("N", Courses.heading(town(false), 2).letters());
    assertEquals("SW", Heading.of(-1, -1.2).letters());
    assertEquals("SE", Heading.of(1, -1).letters());
  }
}

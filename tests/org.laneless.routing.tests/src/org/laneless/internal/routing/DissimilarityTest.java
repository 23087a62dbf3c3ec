package org.laneless.internal.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laneless.internal.graph.Graph;

class DissimilarityTest {
  /** Link 3 is a copy of link 0, link 4 is a turn, and links 5 and 6 cost nothing. */
  private final Dissimilarity measure =
      new Dissimilarity(
          new RouteNetwork(
              new Graph(1, new int[7], new int[7], new boolean[1]),
              new double[] {2, 2, 6, 2, 0, 0, 0},
              List.of(),
              new int[] {0, 1, 2, 0, -1, 5, 6},
              new double[1],
              new double[1]));

  @Test
  void isOneLessTheMeanShareOfCost() {
    assertBothWays(1 - (2.0 / 4 + 2.0 / 8) / 2, path(0, 1), path(2, 0));
    assertBothWays(0, path(0, 1), path(0, 1));
    assertBothWays(1, path(0, 4), path(4, 1));
  }

  @Test
  void copiesAreSharedAsOftenAsBothPathsUseThem() {
    assertBothWays(0, path(0, 1), path(3, 4, 1));
    assertBothWays(1 - (2.0 / 4 + 2.0 / 8) / 2, path(0, 3), path(0, 2));
  }

  @Test
  void aPathOfNoCostCountsItsStreets() {
    assertBothWays(0, path(), path());
    assertBothWays(1, path(), path(0));
    assertBothWays(1, path(5), path(6));
    assertBothWays(0.25, path(5), path(5, 6));
    assertBothWays(0.5, path(5), path(5, 0));
  }

  private void assertBothWays(double expected, Path first, Path second) {
    assertEquals(expected, measure.between(first, second));
    assertEquals(expected, measure.between(second, first));
  }

  private static Path path(int... links) {
    return new Path(links, Double.NaN);
  }
}

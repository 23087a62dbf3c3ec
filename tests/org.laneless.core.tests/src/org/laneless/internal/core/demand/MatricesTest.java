package org.laneless.internal.core.demand;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.laneless.internal.core.demand.Town.assertRefused;
import static org.laneless.internal.core.demand.Town.assertWarned;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.model.values.TripMatrix;

class MatricesTest {
  private static final TripMatrix A = TripMatrix.valueOf("1: 1 2\n2: 3 4");
  private static final TripMatrix B = TripMatrix.valueOf("3: 10 20\n2: 30 40");

  private final Warnings warnings = new Warnings();

  @Test
  void zonesAreMatchedById() throws InputException {
    assertEquals("1: 1 2 0\n2: 3 44 30\n3: 0 20 10\n", Matrices.add(A, B, warnings).toString());
    assertWarned(warnings, "no trips in the other: 1, 3");
  }

  @Test
  void negativeTripsAreRefusedOrClippedAloud() throws InputException {
    assertRefused(
        "4 zone pairs, -96.0 in all, most from zone 2 to zone 2",
        () -> Matrices.subtract(A, B, Matrices.Negatives.REFUSE, warnings));
    assertEquals(6, Matrices.subtract(A, B, Matrices.Negatives.CLIP, warnings).total());
    assertWarned(warnings, "They were set to 0");
    assertRefused("at least 0", () -> Matrices.scale(A, -1));
    assertRefused("too large", () -> Matrices.scale(A, Double.MAX_VALUE));
  }

  @Test
  void transposesAggregatesAndGrows() throws InputException {
    assertEquals("1: 1 3\n2: 2 4\n", Matrices.transpose(A).toString());
    TripMatrix three = TripMatrix.valueOf("1: 1 2 3\n2: 4 5 6\n3: 7 8 9");
    assertEquals(
        "2: 5 10\n9: 10 20\n",
        Matrices.aggregate(three, Map.of(1L, 9L, 3L, 9L), warnings).toString());
    assertWarned(warnings, "keep their own numbers: 2");
    assertEquals(
        "1: 2 12\n2: 3 12\n",
        Matrices.grow(A, Map.of(1L, 2.0, 7L, 2.0), Map.of(2L, 3.0), warnings).toString());
    assertWarned(warnings, "were not used: 7");
  }

  @Test
  void sharesCannotExceedTheWhole() throws InputException {
    assertEquals(2.5, Matrices.split(A, Map.of("car", 0.25), warnings).get("car").total());
    assertWarned(warnings, "25.0%");
    assertRefused(
        "110.0%", () -> Matrices.split(A, Map.of("car", 0.3, "motorcycle", 0.8), warnings));
    assertRefused("from 0 to 1", () -> Matrices.peakHour(A, 10));
  }

  @Test
  void balancingScalesTheDestinationsToTheOrigins() throws InputException {
    TripMatrix trips =
        balance("2: 4 1\n1: 1 1", Map.of(1L, 30.0, 2L, 30.0), Map.of(1L, 5.0, 2L, 5.0)).trips();
    assertArrayEquals(new double[] {20, 10, 10, 20}, trips.copyOfCells(), 1e-4);
    assertWarned(warnings, "scaled to 60.0");
  }

  @Test
  void balancingNamesTheZoneThatItCannotMeet() throws InputException {
    Map<Long, Double> even = Map.of(1L, 50.0, 2L, 50.0);
    assertRefused("no trips from these zones", () -> balance("1: 0 0\n2: 1 1", even, even));
    assertFalse(
        balance("1: 1 0\n2: 1 1", Map.of(1L, 90.0, 2L, 10.0), Map.of(1L, 60.0, 2L, 40.0))
            .converged());
    assertWarned(warnings, "zone 2 receives 10.0 trips for a total of 40.0");
  }

  private Balancing.Result balance(
      String seed, Map<Long, Double> origins, Map<Long, Double> destinations)
      throws InputException {
    return Balancing.run(
        TripMatrix.valueOf(seed),
        new Balancing.Settings(
            origins,
            destinations,
            Balancing.Keep.ORIGINS,
            Balancing.Settings.TOLERANCE,
            Balancing.Settings.MAX_ITERATIONS),
        warnings,
        Progress.NONE);
  }
}

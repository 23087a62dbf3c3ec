package org.laneless.internal.assignment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class LinkDelaysTest {
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  @Test
  void timeSlopeAndIntegralFollowTheFormulaAtEveryPower() {
    for (double power : new double[] {0, 0.5, 1, 2, 3, 4, 4.5, 5, 6, 7, 8, 16.83}) {
      LinkDelays delays = bpr(2, 100, 0.15, power);
      double time = 2 * (1 + 0.15 * Math.pow(1.2, power));
      double slope = (delays.time(0, 120.0001) - delays.time(0, 119.9999)) / 0.0002;
      double rate = (delays.integral(0, 120.0001) - delays.integral(0, 119.9999)) / 0.0002;
      assertEquals(time, delays.time(0, 120), 1e-13);
      assertEquals(slope, delays.slope(0, 120), 1e-9);
      assertEquals(time, rate, 1e-8);
      assertEquals(0, delays.integral(0, 0));
      assertTrue(Double.isFinite(delays.slope(0, 0)));
    }
  }

  @Test
  void linksThatCannotCongestKeepTheirTime() {
    for (double flow : new double[] {0, 1e30}) {
      assertEquals(2, bpr(2, 1, 0, 16).time(0, flow));
      assertEquals(3, bpr(2, 1, 0.5, 0).time(0, flow));
      assertEquals(2, bpr(2, INFINITE, 1, 0.5).time(0, flow));
      assertEquals(0, bpr(0, 1, 1, 16).time(0, flow));
      assertEquals(0, bpr(2, INFINITE, 1, 0.5).slope(0, flow));
    }
  }

  @Test
  void noCapacityOrAnInfiniteTimeClosesALink() {
    assertEquals(INFINITE, bpr(0, 0, 0, 4).time(0, 0));
    assertEquals(INFINITE, bpr(INFINITE, 1, 0.15, 4).time(0, 0));
  }

  @Test
  void refusesParametersOutOfRange() {
    assertThrows(IllegalArgumentException.class, () -> bpr(-1, 1, 1, 1));
    assertThrows(IllegalArgumentException.class, () -> bpr(1, Double.NaN, 1, 1));
    assertThrows(IllegalArgumentException.class, () -> bpr(1, 1, -1, 1));
    assertThrows(IllegalArgumentException.class, () -> bpr(1, 1, 1, INFINITE));
  }

  private static LinkDelays bpr(double time, double capacity, double factor, double power) {
    return LinkDelays.bpr(
        new double[] {time}, new double[] {capacity}, new double[] {factor}, new double[] {power});
  }
}

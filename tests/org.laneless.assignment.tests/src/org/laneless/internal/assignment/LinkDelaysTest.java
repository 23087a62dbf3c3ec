package org.laneless.internal.assignment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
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

  @Test
  void conicalTimesFollowSpiessAndDoubleAtCapacity() {
    for (double a : new double[] {1.1, 2, 4, 12}) {
      LinkDelays delays = conical(2, 100, a);
      double b = (2 * a - 1) / (2 * a - 2);
      for (double flow : new double[] {0, 1, 60, 100, 170, 900}) {
        double u = a * (1 - flow / 100);
        assertEquals(2 * (2 + Math.hypot(u, b) - u - b), delays.time(0, flow), 1e-12);
        assertSlopeAndIntegral(delays, flow + 0.5);
      }
      assertEquals(4, delays.time(0, 100), 1e-14);
      assertEquals(2e-12, delays.integral(0, 1e-12), 1e-24);
    }
  }

  @Test
  void conicalLinksCloseAndStayConstantAsOthersDo() {
    assertEquals(INFINITE, conical(2, 0, 4).time(0, 0));
    assertEquals(INFINITE, conical(INFINITE, 1, 4).time(0, 0));
    assertEquals(10, conical(2, INFINITE, 4).integral(0, 5));
    assertEquals(0, conical(0, 1, 4).time(0, 5));
    assertThrows(IllegalArgumentException.class, () -> conical(1, 1, 1));
  }

  @Test
  void onlyMarkedLinksAreConical() {
    double[] ones = {1, 1};
    LinkDelays delays =
        LinkDelays.mixed(
            ones, ones, new double[] {0.5, 0.5}, new double[] {4, 4}, new boolean[] {false, true});
    assertEquals(1.5, delays.time(0, 1));
    assertEquals(2, delays.time(1, 1), 1e-15);
  }

  @Test
  void marginalTimeIsTheDerivativeOfTheAssignedFlowsTime() {
    for (LinkDelays actual :
        List.of(bpr(2, 100, 1, 0.5), bpr(2, 100, 0.15, 4), conical(2, 100, 4))) {
      for (double fixed : new double[] {0, 30}) {
        LinkDelays marginal = actual.marginal(new double[] {fixed});
        assertEquals(actual.time(0, fixed), marginal.time(0, fixed));
        assertTrue(Double.isFinite(marginal.slope(0, fixed)));
        assertEquals(
            (120 - fixed) * actual.time(0, 120),
            marginal.integral(0, 120) - marginal.integral(0, fixed),
            1e-12);
        assertSlopeAndIntegral(marginal, 20);
        assertSlopeAndIntegral(marginal, 120);
      }
    }
  }

  private static void assertSlopeAndIntegral(LinkDelays delays, double flow) {
    double above = flow + 0.001;
    double below = flow - 0.001;
    assertEquals(0, delays.integral(0, 0));
    assertEquals(
        (delays.time(0, above) - delays.time(0, below)) / 0.002, delays.slope(0, flow), 1e-9);
    assertEquals(
        (delays.integral(0, above) - delays.integral(0, below)) / 0.002,
        delays.time(0, flow),
        1e-7);
  }

  private static LinkDelays conical(double time, double capacity, double a) {
    return LinkDelays.mixed(
        new double[] {time},
        new double[] {capacity},
        new double[1],
        new double[] {a},
        new boolean[] {true});
  }

  private static LinkDelays bpr(double time, double capacity, double factor, double power) {
    return LinkDelays.bpr(
        new double[] {time}, new double[] {capacity}, new double[] {factor}, new double[] {power});
  }
}

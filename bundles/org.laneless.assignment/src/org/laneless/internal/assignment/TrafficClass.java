package org.laneless.internal.assignment;

import java.util.Arrays;

/**
 * Vehicles that share their access, costs and effect on congestion.
 *
 * @param weight flow units for each vehicle
 * @param open for each link, whether the class may use it
 * @param extraCost for each link, what the class pays beside time, in time units
 * @param trips vehicles between zones, with a row for each origin
 */
public record TrafficClass(
    String name, double weight, boolean[] open, double[] extraCost, double[] trips) {
  /** Refuses values for which there is no equilibrium to find. */
  public TrafficClass {
    if (!Double.isFinite(weight) || weight <= 0) {
      throw new IllegalArgumentException("The weight of " + name + " must be above zero");
    }
    if (!Arrays.stream(extraCost).allMatch(cost -> cost >= 0)) {
      throw new IllegalArgumentException("The link costs of " + name + " must be zero or more");
    }
    if (!Arrays.stream(trips).allMatch(count -> count >= 0 && Double.isFinite(count))) {
      throw new IllegalArgumentException("The trips of " + name + " must be finite, zero or more");
    }
  }
}

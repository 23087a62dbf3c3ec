package org.laneless.internal.assignment.paths;

import java.util.Arrays;

/**
 * The flows and times of original links while flow shifts between paths. Most shifts are tiny, so a
 * time follows its tangent until the flow has moved a few per cent, or {@link #settle} is called.
 */
final class Streets {
  private static final double TANGENT_RANGE = 0.02;

  private final PathLoading loading;
  private final double[] flow;
  private final double[] time;
  private final double[] slope;

  /** The flow at which the time and slope were last exact. */
  private final double[] anchor;

  Streets(PathLoading loading) {
    this.loading = loading;
    flow = loading.assigned.clone();
    time = new double[flow.length];
    slope = new double[flow.length];
    anchor = new double[flow.length];
    Arrays.fill(anchor, Double.NaN);
    settle();
  }

  /** The time of the links from {@code split} on, less that of those before. */
  double difference(int[] links, int split) {
    double sum = 0;
    for (int i = 0; i < split; i++) {
      sum -= time[links[i]];
    }
    for (int i = split; i < links.length; i++) {
      sum += time[links[i]];
    }
    return sum;
  }

  double slope(int[] links) {
    double sum = 0;
    for (int link : links) {
      sum += slope[link];
    }
    return sum;
  }

  /**
   * Moves flow to the links from {@code split} on, from those before; returns the new difference.
   */
  double shift(int[] links, int split, double amount) {
    double sum = 0;
    for (int i = 0; i < split; i++) {
      sum -= add(links[i], -amount);
    }
    for (int i = split; i < links.length; i++) {
      sum += add(links[i], amount);
    }
    return sum;
  }

  private double add(int link, double change) {
    flow[link] += change;
    if (Math.abs(flow[link] - anchor[link]) < TANGENT_RANGE * anchor[link]) {
      time[link] += slope[link] * change;
    } else {
      evaluate(link);
    }
    return time[link];
  }

  /** Makes every time exact. */
  void settle() {
    for (int link = 0; link < flow.length; link++) {
      if (flow[link] != anchor[link]) {
        evaluate(link);
      }
    }
  }

  private void evaluate(int link) {
    anchor[link] = flow[link];
    time[link] = loading.timeAt(link, flow[link]);
    slope[link] = loading.slopeAt(link, flow[link]);
  }
}

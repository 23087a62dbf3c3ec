package org.laneless.internal.assignment;

import java.util.Arrays;

/**
 * The flow of all classes on each arc, and the time that it causes.
 *
 * <p>Most shifts of flow are tiny, so a time follows its tangent until the flow has moved a few per
 * cent or {@link #settle} is called. That keeps the delay function, whatever it costs, out of the
 * innermost loop.
 */
final class Congestion {
  private static final double TANGENT_RANGE = 0.02;

  private final ArcNetwork network;
  private final double[] flow;
  private final double[] time;
  private final double[] slope;

  /** The flow at which the time and slope were last exact. */
  private final double[] anchor;

  Congestion(ArcNetwork network) {
    this.network = network;
    int arcs = network.graph().linkCount();
    flow = new double[arcs];
    time = new double[arcs];
    slope = new double[arcs];
    anchor = new double[arcs];
    Arrays.fill(anchor, Double.NaN);
    settle();
  }

  double time(int arc) {
    return time[arc];
  }

  double slope(int arc) {
    return slope[arc];
  }

  /** Adds flow, or takes it away, and returns the new time. */
  double add(int arc, double change) {
    flow[arc] += change;
    if (Math.abs(flow[arc] - anchor[arc]) < TANGENT_RANGE * anchor[arc]) {
      time[arc] += slope[arc] * change;
    } else {
      evaluate(arc);
    }
    return time[arc];
  }

  /** Makes every time exact. */
  void settle() {
    for (int arc = 0; arc < flow.length; arc++) {
      if (flow[arc] != anchor[arc]) {
        evaluate(arc);
      }
    }
  }

  /** Starts again from the given flows, free of the rounding errors that shifts leave. */
  void reset(double[] flows) {
    System.arraycopy(flows, 0, flow, 0, flow.length);
    for (int arc = 0; arc < flow.length; arc++) {
      evaluate(arc);
      if (!Double.isFinite(flow[arc] * time[arc])) {
        throw new IllegalArgumentException(
            "A link's time overflows at a flow of " + flow[arc] + "; check capacities and powers");
      }
    }
  }

  private void evaluate(int arc) {
    int[] coupled = network.coupled(arc);
    // An arc that shares a street has no tangent of its own to follow.
    anchor[arc] = coupled.length == 0 ? flow[arc] : Double.NaN;
    time[arc] = network.time(arc, flow);
    slope[arc] = network.slope(arc, flow);
    for (int other : coupled) {
      time[other] = network.time(other, flow);
      slope[other] = network.slope(other, flow);
    }
  }
}

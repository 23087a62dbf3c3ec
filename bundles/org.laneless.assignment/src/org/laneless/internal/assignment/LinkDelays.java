package org.laneless.internal.assignment;

import java.util.stream.IntStream;

/** The time that each link takes, as a function of its total flow that never decreases. */
public interface LinkDelays {
  /**
   * The BPR function, t = t0 (1 + factor (x / capacity)^power). A link with an infinite free-flow
   * time or no capacity is closed.
   */
  static LinkDelays bpr(double[] freeFlowTime, double[] capacity, double[] factor, double[] power) {
    return new BprDelays(freeFlowTime, capacity, factor, power);
  }

  /**
   * BPR, or on the marked links Spiess's conical function (thesis Eq. 6.3). There the power is its
   * steepness a, above 1, and the factor is not used: the time doubles at capacity.
   */
  static LinkDelays mixed(
      double[] freeFlowTime,
      double[] capacity,
      double[] factor,
      double[] power,
      boolean[] conical) {
    LinkDelays bpr = bpr(freeFlowTime, capacity, factor, power);
    if (conical.length != bpr.linkCount()) {
      throw new IllegalArgumentException("Need a kind of delay function for each link");
    }
    return IntStream.range(0, conical.length).anyMatch(link -> conical[link])
        ? new ConicalDelays(bpr, freeFlowTime, capacity, power, conical)
        : bpr;
  }

  /** What one more flow unit adds to the total time of all flow but the fixed flow. */
  default LinkDelays marginal(double[] fixedFlow) {
    return new MarginalDelays(this, fixedFlow);
  }

  int linkCount();

  /** The time at a flow of zero or more; infinite at every flow if the link is closed. */
  double time(int link, double flow);

  /** The derivative of the time. It is finite: a steep slope stands in for a vertical one. */
  double slope(int link, double flow);

  /** The integral of an open link's time from zero to the flow. */
  double integral(int link, double flow);
}

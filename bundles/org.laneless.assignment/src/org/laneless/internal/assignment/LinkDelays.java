package org.laneless.internal.assignment;

/** The time that each link takes, as a function of its total flow that never decreases. */
public interface LinkDelays {
  /**
   * The BPR function, t = t0 (1 + factor (x / capacity)^power). A link with an infinite free-flow
   * time or no capacity is closed.
   */
  static LinkDelays bpr(double[] freeFlowTime, double[] capacity, double[] factor, double[] power) {
    return new BprDelays(freeFlowTime, capacity, factor, power);
  }

  int linkCount();

  /** The time at a flow of zero or more; infinite at every flow if the link is closed. */
  double time(int link, double flow);

  /** The derivative of the time. It is finite: a steep slope stands in for a vertical one. */
  double slope(int link, double flow);

  /** The integral of an open link's time from zero to the flow. */
  double integral(int link, double flow);
}

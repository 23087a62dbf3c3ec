package org.laneless.internal.assignment;

/** The derivative of (x - fixed flow) t(x); below the fixed flow, just t(x). */
final class MarginalDelays implements LinkDelays {
  /** The relative step of a central difference that is good to about ten digits. */
  private static final double STEP = 1e-5;

  private final LinkDelays actual;
  private final double[] fixedFlow;

  MarginalDelays(LinkDelays actual, double[] fixedFlow) {
    if (fixedFlow.length != actual.linkCount()) {
      throw new IllegalArgumentException("Need a fixed flow for each link");
    }
    this.actual = actual;
    this.fixedFlow = fixedFlow.clone();
  }

  @Override
  public int linkCount() {
    return fixedFlow.length;
  }

  @Override
  public double time(int link, double flow) {
    double assigned = flow - fixedFlow[link];
    return actual.time(link, flow) + (assigned > 0 ? assigned * actual.slope(link, flow) : 0);
  }

  /** This only sizes a solver's steps, so the second derivative in it need not be exact. */
  @Override
  public double slope(int link, double flow) {
    double assigned = flow - fixedFlow[link];
    double slope = actual.slope(link, flow);
    if (assigned <= 0) {
      return assigned < 0 ? slope : 2 * slope;
    }
    double change = actual.slope(link, flow * (1 + STEP)) - actual.slope(link, flow * (1 - STEP));
    return 2 * slope + assigned / flow * change / (2 * STEP);
  }

  @Override
  public double integral(int link, double flow) {
    double fixed = Math.min(flow, fixedFlow[link]);
    return actual.integral(link, fixed) + (flow - fixed) * actual.time(link, flow);
  }
}

package org.laneless.internal.assignment;

import java.util.Arrays;

/**
 * Carries a bush's flows on in the direction in which they last moved.
 *
 * <p>Where two origins gain by swapping routes over congested links, each can move only a little
 * before the other must answer, so plain shifts creep for thousands of passes. Extrapolating all
 * bushes at once makes the swap as a whole.
 */
final class Momentum {
  private final Congestion congestion;

  /** By junction: how much more flow its later segments now take from it. */
  private final double[] gain;

  Momentum(Congestion congestion, int nodeCount) {
    this.congestion = congestion;
    gain = new double[nodeCount + 1];
  }

  /** Repeats a share of the change in flows since the last call, as far as flows stay feasible. */
  void push(Choices choices, double share) {
    Arrays.fill(gain, 0, choices.junctionCount(), 0);
    double[] flow = choices.flow();
    double[] earlier = choices.earlierFlow();
    for (int junction = choices.junctionCount() - 1; junction > 0; junction--) {
      int first = choices.firstSegment()[junction];
      int end = choices.firstSegment()[junction + 1];
      double through = 0;
      double aimed = 0;
      for (int segment = first; segment < end; segment++) {
        through += flow[segment];
        aimed += aim(flow[segment], earlier[segment], share);
      }
      through = Math.max(0, through + gain[junction]);
      for (int segment = first; segment < end; segment++) {
        double next;
        if (aimed > 0) {
          next = aim(flow[segment], earlier[segment], share) * (through / aimed);
        } else {
          next = segment == first ? through : 0;
        }
        earlier[segment] = flow[segment];
        if (next != flow[segment]) {
          gain[choices.tail()[segment]] += next - flow[segment];
          choices.add(segment, next - flow[segment], congestion);
        }
      }
    }
  }

  private static double aim(double flow, double earlier, double share) {
    double aim = flow + share * (flow - earlier);
    return aim > 0 ? aim : 0;
  }
}

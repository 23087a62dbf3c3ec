package org.laneless.internal.assignment;

import java.util.List;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

/**
 * Shifts flow within all bushes, in a fixed order, until new arcs would do more good. The excess of
 * some flow is what it costs above its cheapest paths.
 */
final class Balancer {
  /** Balancing ends when the excess within bushes is this share of that in the whole network. */
  private static final double REDUCTION = 0.05;

  /** An iteration was slow if it left more than this share of the network's excess. */
  private static final double SLOW = 0.6;

  /** It ends too at this share of the excess at which the run will stop. */
  private static final double MARGIN = 0.2;

  private static final int ROUGH_ROUNDS = 3;
  private static final int FEWEST_ROUNDS = 2;
  private static final int USUAL_ROUND_LIMIT = 100;
  private static final int MOST_ROUNDS = 256;

  /** After its pass over all bushes, a round makes this many over those far from balance. */
  private static final int EXTRA_PASSES = 2;

  /** A bush is far from balance when its excess is above this share of the mean. */
  private static final double FAR = 0.5;

  /**
   * A cost difference is worth a shift, however little flow it has, at this multiple of the mean.
   */
  private static final double GLARING = 5;

  private final List<Bush> bushes;
  private final Congestion congestion;
  private final FlowShifter shifter;
  private final Momentum momentum;
  private final double flowUnits;
  private double excess;
  private long segments;
  private double lastNetworkExcess = Double.POSITIVE_INFINITY;
  private int minRounds = FEWEST_ROUNDS;

  /** The bushes must be loaded already. */
  Balancer(List<Bush> bushes, Congestion congestion, Graph graph) {
    this.bushes = bushes;
    this.congestion = congestion;
    shifter = new FlowShifter(congestion, graph);
    momentum = new Momentum(congestion, graph.nodeCount());
    flowUnits = bushes.stream().mapToDouble(bush -> bush.demand.totalFlowUnits()).sum();
  }

  /** Of all trips that use the network. */
  double flowUnits() {
    return flowUnits;
  }

  /**
   * Balances the bushes after an update.
   *
   * @param networkExcess the excess over the cheapest paths in the whole network
   * @param wantedExcess the network excess at which the run will stop
   */
  void balance(double networkExcess, double wantedExcess, Progress progress) {
    adaptEffort(networkExcess);
    double earlyGoal = minRounds == FEWEST_ROUNDS ? MARGIN * wantedExcess : 0;
    double lateGoal = Math.max(earlyGoal, REDUCTION * networkExcess);
    begin(bushes, networkExcess);
    for (int round = 0; ; round++) {
      progress.checkCancelled();
      pass(bushes, Double.NEGATIVE_INFINITY);
      if (excess <= (round < minRounds ? earlyGoal : lateGoal)
          || round == Math.max(minRounds, USUAL_ROUND_LIMIT)) {
        return;
      }
      endRound(bushes, round);
    }
  }

  /** Makes a few rounds over some of the bushes, given their excess at their last update. */
  void balanceRoughly(List<Bush> some, double theirExcess) {
    begin(some, theirExcess);
    for (int round = 0; ; round++) {
      pass(some, Double.NEGATIVE_INFINITY);
      if (excess <= REDUCTION * theirExcess || round == ROUGH_ROUNDS - 1) {
        return;
      }
      endRound(some, round);
    }
  }

  private void begin(List<Bush> some, double theirExcess) {
    segments = some.stream().mapToLong(bush -> bush.choices.tail().length).sum();
    excess = theirExcess;
  }

  private void endRound(List<Bush> some, int round) {
    for (int pass = 0; pass < EXTRA_PASSES; pass++) {
      pass(some, FAR * excess / some.size());
    }
    // Nesterov's schedule.
    double share = round / (round + 3.0);
    for (Bush bush : some) {
      momentum.push(bush.choices, share);
    }
    congestion.settle();
  }

  /**
   * Bushes that are swapping routes can each look balanced while the gap stays put. Only momentum
   * cures that, and it takes rounds to build up.
   */
  private void adaptEffort(double networkExcess) {
    if (networkExcess > SLOW * lastNetworkExcess) {
      minRounds = Math.min(MOST_ROUNDS, 4 * minRounds);
    } else {
      minRounds = Math.max(FEWEST_ROUNDS, minRounds / 2);
    }
    lastNetworkExcess = networkExcess;
  }

  private void pass(List<Bush> some, double leastImbalance) {
    double meanExcess = excess / Math.max(1, segments);
    double glaringDifference = GLARING * excess / flowUnits;
    excess = 0;
    for (Bush bush : some) {
      if (bush.imbalance > leastImbalance) {
        bush.imbalance = shifter.shift(bush.choices, meanExcess, glaringDifference);
      }
      excess += bush.imbalance;
    }
    congestion.settle();
  }
}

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
  private final double[] bushExcess;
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
    bushExcess = new double[bushes.size()];
    flowUnits = bushes.stream().mapToDouble(bush -> bush.demand.totalFlowUnits()).sum();
  }

  /**
   * Balances the bushes after an update.
   *
   * @param networkExcess the excess over the cheapest paths in the whole network
   * @param wantedExcess the network excess at which the run will stop
   */
  void balance(double networkExcess, double wantedExcess, Progress progress) {
    segments = bushes.stream().mapToLong(bush -> bush.choices.tail().length).sum();
    excess = networkExcess;
    adaptEffort(networkExcess);
    double earlyGoal = minRounds == FEWEST_ROUNDS ? REDUCTION * wantedExcess : 0;
    for (int round = 0; ; round++) {
      progress.checkCancelled();
      pass(Double.NEGATIVE_INFINITY);
      double goal = round < minRounds ? earlyGoal : REDUCTION * networkExcess;
      if (excess <= goal || round == Math.max(minRounds, USUAL_ROUND_LIMIT)) {
        return;
      }
      for (int pass = 0; pass < EXTRA_PASSES; pass++) {
        pass(FAR * excess / bushes.size());
      }
      // Nesterov's schedule.
      push(round / (round + 3.0));
    }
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

  private void pass(double leastBushExcess) {
    double meanExcess = excess / Math.max(1, segments);
    double glaringDifference = GLARING * excess / flowUnits;
    excess = 0;
    for (int i = 0; i < bushExcess.length; i++) {
      if (bushExcess[i] > leastBushExcess) {
        bushExcess[i] = shifter.shift(bushes.get(i).choices, meanExcess, glaringDifference);
      }
      excess += bushExcess[i];
    }
    congestion.settle();
  }

  private void push(double share) {
    for (Bush bush : bushes) {
      momentum.push(bush.choices, share);
    }
    congestion.settle();
  }
}

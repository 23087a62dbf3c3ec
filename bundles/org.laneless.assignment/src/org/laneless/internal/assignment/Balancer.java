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

  private static final int MIN_ROUNDS = 2;
  private static final int MAX_ROUNDS = 100;

  /** After its pass over all bushes, a round makes this many over those far from balance. */
  private static final int EXTRA_PASSES = 2;

  /** A bush is far from balance when its excess is above this share of the mean. */
  private static final double FAR = 0.5;

  /**
   * A cost difference is worth a shift, however little flow it has, at this multiple of the mean.
   */
  private static final double GLARING = 5;

  /** Momentum is dropped when the excess has risen to this multiple of its lowest value. */
  private static final double SETBACK = 10;

  private final List<Bush> bushes;
  private final Congestion congestion;
  private final FlowShifter shifter;
  private final Momentum momentum;
  private final double[] bushExcess;
  private final double flowUnits;
  private double excess;
  private long segments;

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
    double lowest = networkExcess;
    int streak = 0;
    for (int round = 0; ; round++) {
      progress.checkCancelled();
      pass(Double.NEGATIVE_INFINITY);
      double goal = REDUCTION * (round < MIN_ROUNDS ? wantedExcess : networkExcess);
      if (excess <= goal || round == MAX_ROUNDS) {
        return;
      }
      streak = excess > SETBACK * lowest ? 0 : streak;
      lowest = streak == 0 ? excess : Math.min(lowest, excess);
      for (int pass = 0; pass < EXTRA_PASSES; pass++) {
        pass(FAR * excess / bushes.size());
      }
      // Nesterov's schedule.
      push(streak / (streak + 3.0));
      streak++;
    }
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

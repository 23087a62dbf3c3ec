package org.laneless.internal.assignment;

import java.util.List;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

/** Shifts flow within all bushes, in a fixed order, until new arcs would do more good. */
final class Balancer {
  private static final double REDUCTION = 0.02;
  private static final int MIN_PASSES = 8;
  private static final int MAX_PASSES = 60;

  private final List<Bush> bushes;
  private final Congestion congestion;
  private final FlowShifter shifter;

  Balancer(List<Bush> bushes, Congestion congestion, Graph graph) {
    this.bushes = bushes;
    this.congestion = congestion;
    shifter = new FlowShifter(congestion, graph);
  }

  void balance(double networkExcess, double wantedExcess, Progress progress) {
    for (int pass = 1; pass <= MAX_PASSES; pass++) {
      progress.checkCancelled();
      double excess = 0;
      for (Bush bush : bushes) {
        excess += shifter.shift(bush.choices);
      }
      congestion.settle();
      if (pass >= MIN_PASSES && excess <= REDUCTION * Math.max(networkExcess, wantedExcess)) {
        return;
      }
    }
  }
}

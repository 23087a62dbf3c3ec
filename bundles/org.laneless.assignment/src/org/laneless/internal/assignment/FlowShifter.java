package org.laneless.internal.assignment;

import org.laneless.internal.graph.Graph;

/**
 * Dial's flow shift: at each junction of a bush, moves flow from the dearest used path by each way
 * in to the cheapest path, between the junction and the point where the two divide.
 */
final class FlowShifter {
  /** Cost differences below this share of the cost are rounding error. */
  private static final double NOISE = 1e-15;

  /** A step that leaves this share of the difference, the other way round, went too far. */
  private static final double OVERSHOOT = 0.95;

  private static final int MAX_HALVINGS = 60;

  private final Congestion congestion;

  // By junction: the cheapest path and the dearest used one, as a cost and a last segment.
  private final double[] least;
  private final double[] most;
  private final int[] cheapest;
  private final int[] dearest;

  /** By segment: the cost of the dearest used path that ends with it. */
  private final double[] mostVia;

  private final Side cheap;
  private final Side dear;

  FlowShifter(Congestion congestion, Graph graph) {
    int nodeCount = graph.nodeCount();
    mostVia = new double[graph.linkCount()];
    this.congestion = congestion;
    least = new double[nodeCount + 1];
    most = new double[nodeCount + 1];
    cheapest = new int[nodeCount + 1];
    dearest = new int[nodeCount + 1];
    cheap = new Side(congestion, nodeCount);
    dear = new Side(congestion, nodeCount);
  }

  /**
   * Makes one pass, and returns what the bush's flow cost above its cheapest paths before it. A
   * shift is made only where it passes one of the two limits, since most would gain next to
   * nothing.
   *
   * @param leastExcess a limit on cost difference times flow
   * @param leastDifference a limit on the cost difference alone
   */
  double shift(Choices choices, double leastExcess, double leastDifference) {
    double excess = label(choices);
    for (int junction = choices.junctionCount() - 1; junction > 0; junction--) {
      int end = choices.firstSegment()[junction + 1];
      for (int segment = choices.firstSegment()[junction]; segment < end; segment++) {
        double flow = choices.flow()[segment];
        double difference = mostVia[segment] - least[junction];
        if ((difference * flow > leastExcess || difference > leastDifference)
            && segment != cheapest[junction]
            && flow > 0) {
          trace(choices, cheapest[junction], segment);
          equalise(choices);
        }
      }
    }
    return excess;
  }

  private double label(Choices choices) {
    int[] firstSegment = choices.firstSegment();
    double[] flow = choices.flow();
    double excess = 0;
    for (int junction = 1; junction < choices.junctionCount(); junction++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      double flowSoFar = 0;
      for (int segment = firstSegment[junction]; segment < firstSegment[junction + 1]; segment++) {
        double cost = cost(choices, segment);
        int tail = choices.tail()[segment];
        double reached = least[tail] + cost;
        if (reached < low) {
          excess += flowSoFar > 0 ? flowSoFar * (low - reached) : 0;
          low = reached;
          cheapest[junction] = segment;
        } else {
          excess += flow[segment] * (reached - low);
        }
        flowSoFar += flow[segment];
        mostVia[segment] = most[tail] + cost;
        if (flow[segment] > 0 && mostVia[segment] > high) {
          high = mostVia[segment];
          dearest[junction] = segment;
        }
      }
      least[junction] = low;
      most[junction] = high;
    }
    return excess;
  }

  private double cost(Choices choices, int segment) {
    double cost = choices.extraCost()[segment];
    int[] arcs = choices.arcs();
    int end = choices.firstArc()[segment + 1];
    for (int i = choices.firstArc()[segment]; i < end; i++) {
      cost += congestion.time(arcs[i]);
    }
    return cost;
  }

  /** Follows both paths back from the junction until they meet. */
  private void trace(Choices choices, int cheapSegment, int dearSegment) {
    cheap.clear();
    dear.clear();
    int onCheap = cheap.extend(choices, cheapSegment);
    int onDear = dear.extend(choices, dearSegment);
    while (onCheap != onDear) {
      if (onCheap > onDear) {
        onCheap = cheap.extend(choices, cheapest[onCheap]);
      } else {
        onDear = dear.extend(choices, dearest[onDear]);
      }
    }
  }

  /** Takes a Newton step, and halves it for as long as it makes matters no better. */
  private void equalise(Choices choices) {
    double difference = dear.cost - cheap.cost;
    double noise = NOISE * dear.cost;
    if (difference <= noise || dear.leastFlow == 0) {
      return;
    }
    double step = Math.min(dear.leastFlow, difference / (dear.slope + cheap.slope));
    double left = dear.add(choices, -step) - cheap.add(choices, step);
    for (int i = 0; i < MAX_HALVINGS && left < -OVERSHOOT * difference - noise; i++) {
      step /= 2;
      left = dear.add(choices, step) - cheap.add(choices, -step);
    }
  }

  /** One of the two paths of a shift, at current times. */
  private static final class Side {
    private final Congestion congestion;
    private final int[] segments;
    private int count;
    private double cost;
    private double slope;
    private double leastFlow;

    Side(Congestion congestion, int nodeCount) {
      this.congestion = congestion;
      segments = new int[nodeCount];
    }

    void clear() {
      count = 0;
      cost = 0;
      slope = 0;
      leastFlow = Double.POSITIVE_INFINITY;
    }

    /** Puts a segment at the start of the path, and returns the junction that it leaves. */
    int extend(Choices choices, int segment) {
      segments[count++] = segment;
      if (choices.flow()[segment] < leastFlow) {
        leastFlow = choices.flow()[segment];
      }
      double costSum = choices.extraCost()[segment];
      double slopeSum = 0;
      int[] arcs = choices.arcs();
      int end = choices.firstArc()[segment + 1];
      for (int i = choices.firstArc()[segment]; i < end; i++) {
        costSum += congestion.time(arcs[i]);
        slopeSum += congestion.slope(arcs[i]);
      }
      cost += costSum;
      slope += slopeSum;
      return choices.tail()[segment];
    }

    /** Adds flow along the path, and returns its new cost. */
    double add(Choices choices, double change) {
      double sum = 0;
      for (int i = 0; i < count; i++) {
        sum += choices.add(segments[i], change, congestion);
      }
      return sum;
    }
  }
}

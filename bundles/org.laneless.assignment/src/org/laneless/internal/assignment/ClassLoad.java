package org.laneless.internal.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One class during a run: its bushes, its flow on each arc, and what each arc costs it. */
final class ClassLoad {
  final TrafficClass traffic;
  final List<Bush> bushes = new ArrayList<>();
  final double[] extraCost;

  /** Time plus extra cost, as of the last {@link #price}. */
  final double[] cost;

  /** In flow units, as of the last {@link #sumFlows}. */
  final double[] flow;

  /** Makes an empty bush for each zone that trips leave. */
  ClassLoad(TrafficClass traffic, ArcNetwork network) {
    this.traffic = traffic;
    extraCost = network.extraCosts(traffic);
    cost = new double[extraCost.length];
    flow = new double[extraCost.length];
    for (int origin = 0; origin < network.zoneCount(); origin++) {
      OriginDemand demand = new OriginDemand(traffic, origin, network);
      if (demand.count() > 0) {
        bushes.add(new Bush(this, demand));
      }
    }
  }

  void price(Congestion congestion) {
    for (int arc = 0; arc < cost.length; arc++) {
      cost[arc] = congestion.time(arc) + extraCost[arc];
    }
  }

  void sumFlows() {
    Arrays.fill(flow, 0);
    for (Bush bush : bushes) {
      bush.addFlowsTo(flow);
    }
  }

  /** The sum of the class's flow times a cost for each arc. */
  double total(double[] arcCosts) {
    Sum sum = new Sum();
    for (int arc = 0; arc < flow.length; arc++) {
      if (flow[arc] > 0) {
        sum.add(flow[arc] * arcCosts[arc]);
      }
    }
    return sum.value();
  }

  ClassResult result(ArcNetwork network, List<double[]> selected) {
    double[] vehicles = network.linkFlows(flow);
    for (int link = 0; link < vehicles.length; link++) {
      vehicles[link] /= traffic.weight();
    }
    List<UnreachablePair> pairs = new ArrayList<>();
    for (Bush bush : bushes) {
      pairs.addAll(bush.demand.unreachable());
    }
    return ClassResult.of(traffic, vehicles, pairs, selected);
  }
}

package org.laneless.internal.assignment.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.LinkLoads;
import org.laneless.internal.assignment.Sum;
import org.laneless.internal.assignment.TrafficClass;

/** Flows, and the times and costs that they cause. */
final class Traffic {
  final AssignmentProblem problem;
  final Flows flows;
  final LinkLoads loads;

  /** By class, then link: time plus extra cost. */
  final double[][] costs;

  /** What all vehicles pay, in flow units. */
  final double incurredCost;

  Traffic(AssignmentProblem problem, Flows flows) {
    this.problem = problem;
    this.flows = flows;
    loads = loads(problem, flows.vehicles());
    costs = costs(problem, loads.time());
    incurredCost = costOf(problem, flows.vehicles(), costs);
    if (!Double.isFinite(incurredCost)) {
      throw new IllegalArgumentException("A link's time overflows; check capacities and powers");
    }
  }

  static LinkLoads loads(AssignmentProblem problem, double[][] vehicles) {
    List<double[]> flowUnits = new ArrayList<>();
    for (int index = 0; index < vehicles.length; index++) {
      double weight = problem.classes().get(index).weight();
      flowUnits.add(Arrays.stream(vehicles[index]).map(count -> count * weight).toArray());
    }
    return LinkLoads.of(problem, flowUnits);
  }

  /** Adds each class's extra cost to the times; infinite where a link is closed to the class. */
  static double[][] costs(AssignmentProblem problem, double[] time) {
    double[][] costs = new double[problem.classes().size()][time.length];
    for (int index = 0; index < costs.length; index++) {
      TrafficClass traffic = problem.classes().get(index);
      for (int link = 0; link < time.length; link++) {
        costs[index][link] =
            traffic.open()[link]
                ? time[link] + traffic.extraCost()[link]
                : Double.POSITIVE_INFINITY;
      }
    }
    return costs;
  }

  /** What vehicles pay at given costs, in flow units. */
  static double costOf(AssignmentProblem problem, double[][] vehicles, double[][] costs) {
    Sum sum = new Sum();
    for (int index : problem.classesByName()) {
      double weight = problem.classes().get(index).weight();
      for (int link = 0; link < costs[index].length; link++) {
        if (vehicles[index][link] > 0) {
          sum.add(weight * vehicles[index][link] * costs[index][link]);
        }
      }
    }
    return sum.value();
  }

  /** What other flows would pay at these costs. */
  double costOf(Flows other) {
    return costOf(problem, other.vehicles(), costs);
  }

  /** The relative gap, given what the same trips would pay on their cheapest paths. */
  double gap(double leastCost) {
    return incurredCost > leastCost ? (incurredCost - leastCost) / incurredCost : 0;
  }
}

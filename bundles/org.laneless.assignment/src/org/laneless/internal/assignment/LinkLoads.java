package org.laneless.internal.assignment;

import java.util.List;

/**
 * What follows from the flows of the classes, with the meanings that {@link AssignmentResult}
 * gives.
 *
 * @param flow for each link, with its fixed flow and the flows of all links that share its original
 */
public record LinkLoads(double[] flow, double[] time, double objective, double totalTravelTime) {
  /**
   * Adds up the classes in the order of their names, so that their order changes no digit.
   *
   * @param flowUnits for each class in the problem's order, its flow on each link
   */
  public static LinkLoads of(AssignmentProblem problem, List<double[]> flowUnits) {
    int[] originals = problem.originals();
    double[] assigned = new double[originals.length];
    Sum objective = new Sum();
    for (int index : problem.classesByName()) {
      double[] flows = flowUnits.get(index);
      double[] extraCost = problem.classes().get(index).extraCost();
      for (int link = 0; link < flows.length; link++) {
        if (flows[link] > 0) {
          assigned[originals[link]] += flows[link];
          objective.add(flows[link] * extraCost[link]);
        }
      }
    }
    LinkDelays delays = problem.delays();
    double[] flow = new double[originals.length];
    double[] time = new double[originals.length];
    Sum travelTime = new Sum();
    for (int link = 0; link < flow.length; link++) {
      double fixed = problem.fixedFlow()[link];
      flow[link] = assigned[originals[link]] + fixed;
      time[link] = delays.time(link, flow[link]);
      if (assigned[link] > 0) {
        objective.add(delays.integral(link, flow[link]) - delays.integral(link, fixed));
        travelTime.add(assigned[link] * time[link]);
      }
    }
    return new LinkLoads(flow, time, objective.value(), travelTime.value());
  }
}

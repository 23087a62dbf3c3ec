package org.laneless.internal.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The state in which a run ended.
 *
 * @param flow for each link, in flow units, with the fixed flow
 * @param time for each link at that flow; infinite where the link is closed
 * @param classes in the problem's order
 * @param relativeGap 1 - (cost if every trip took its class's cheapest path) / (cost incurred)
 * @param networkGap the same gap with the cheapest paths of the whole network, where the method
 *     looks only at some paths or has another aim; otherwise the relative gap
 * @param objective the integral of each link's time from its fixed flow to its total flow, plus the
 *     classes' extra costs, in flow units
 * @param totalTravelTime the sum of assigned flow units times link time, without the fixed flow
 */
public record AssignmentResult(
    double[] flow,
    double[] time,
    List<ClassResult> classes,
    boolean converged,
    double relativeGap,
    double networkGap,
    double objective,
    double totalTravelTime,
    List<Iteration> iterations,
    double seconds) {
  /**
   * Works out flows, times and totals from the vehicles of the classes.
   *
   * @param classes in the problem's order
   */
  public static AssignmentResult of(
      AssignmentProblem problem,
      List<ClassResult> classes,
      Convergence convergence,
      double networkGap) {
    List<double[]> flowUnits = new ArrayList<>();
    for (ClassResult each : classes) {
      double weight = problem.classes().get(flowUnits.size()).weight();
      flowUnits.add(Arrays.stream(each.vehicles()).map(vehicles -> vehicles * weight).toArray());
    }
    LinkLoads loads = LinkLoads.of(problem, flowUnits);
    return new AssignmentResult(
        loads.flow(),
        loads.time(),
        List.copyOf(classes),
        convergence.converged(),
        convergence.gap(),
        networkGap,
        loads.objective(),
        loads.totalTravelTime(),
        convergence.iterations(),
        convergence.seconds());
  }

  /**
   * Cuts off the flows and times of later links, such as the turns that a graph adds to its roads.
   */
  public AssignmentResult firstLinks(int count) {
    return new AssignmentResult(
        Arrays.copyOf(flow, count),
        Arrays.copyOf(time, count),
        classes,
        converged,
        relativeGap,
        networkGap,
        objective,
        totalTravelTime,
        iterations,
        seconds);
  }

  /** Counts work that came before the solver, such as finding paths, in all its times. */
  public AssignmentResult after(double earlier) {
    List<Iteration> later =
        iterations.stream()
            .map(each -> new Iteration(each.number(), each.relativeGap(), each.seconds() + earlier))
            .toList();
    return new AssignmentResult(
        flow,
        time,
        classes,
        converged,
        relativeGap,
        networkGap,
        objective,
        totalTravelTime,
        later,
        seconds + earlier);
  }
}

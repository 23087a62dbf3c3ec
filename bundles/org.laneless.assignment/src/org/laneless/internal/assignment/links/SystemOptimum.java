package org.laneless.internal.assignment.links;

import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.assignment.ClassResult;
import org.laneless.internal.assignment.LinkLoads;

/**
 * The flows with the least total cost of assigned flow units, which are the user equilibrium under
 * marginal costs (thesis §2.6.2). Fixed flow congests, but its own time is not counted.
 */
public final class SystemOptimum {
  private SystemOptimum() {}

  /** The problem whose user equilibrium is this one's system optimum. */
  public static AssignmentProblem marginal(AssignmentProblem problem) {
    return new AssignmentProblem(
        problem.graph(),
        problem.zoneNodes(),
        problem.delays().marginal(problem.fixedFlow()),
        problem.fixedFlow(),
        problem.classes(),
        problem.originals(),
        problem.selectedLinks());
  }

  /**
   * Gives the marginal problem's result its real times, and the total cost as its objective. The
   * gaps stay those of the marginal costs.
   */
  public static AssignmentResult actual(AssignmentProblem original, AssignmentResult solved) {
    double[][] vehicles =
        solved.classes().stream().map(ClassResult::vehicles).toArray(double[][]::new);
    LinkLoads loads = Traffic.loads(original, vehicles);
    return new AssignmentResult(
        loads.flow(),
        loads.time(),
        solved.classes(),
        solved.converged(),
        solved.relativeGap(),
        solved.networkGap(),
        Traffic.costOf(original, vehicles, Traffic.costs(original, loads.time())),
        loads.totalTravelTime(),
        solved.iterations(),
        solved.seconds());
  }
}

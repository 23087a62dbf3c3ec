package org.laneless.internal.assignment.links;

import java.util.Arrays;
import java.util.Optional;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.graph.Progress;

/** Every trip takes its cheapest path, and congestion changes nobody's mind (thesis §2.6.2). */
public final class AllOrNothing {
  private AllOrNothing() {}

  /**
   * Has no target, so the result counts as converged; its gap is by the congested costs.
   *
   * @param costs for each link of the graph, what to choose routes by, such as lengths; else
   *     free-flow time plus extra cost. Closed links stay closed, and an infinite cost closes one.
   * @param settings gives only the threads
   * @throws java.util.concurrent.CancellationException if progress says to stop
   */
  public static AssignmentResult solve(
      AssignmentProblem problem,
      Optional<double[]> costs,
      AssignmentSettings settings,
      Progress progress) {
    double[] freeFlowTime = new double[problem.graph().linkCount()];
    Arrays.setAll(freeFlowTime, link -> problem.delays().time(link, 0));
    double[][] classCosts = Traffic.costs(problem, freeFlowTime);
    if (costs.isPresent()) {
      double[] given = costs.get();
      ZoneTree.requireCosts(problem.graph(), given);
      for (double[] own : classCosts) {
        Arrays.setAll(own, link -> Double.isFinite(own[link]) ? given[link] : own[link]);
      }
    }
    return Incremental.load(problem, classCosts, new double[] {1}, settings.threads(), progress);
  }
}

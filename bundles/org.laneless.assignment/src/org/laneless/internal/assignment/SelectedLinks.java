package org.laneless.internal.assignment;

import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.graph.Graph;

/**
 * Traces the flow on selected links to its pairs of zones. A bush does not say which of the trips
 * through a node came by which way, so all are taken to have come in the same proportions.
 */
final class SelectedLinks {
  private SelectedLinks() {}

  /** A matrix of the class's vehicles for each selected link. */
  static List<double[]> matrices(
      AssignmentProblem problem, ArcNetwork network, ClassLoad load, Workers<BushUpdater> workers) {
    List<double[]> matrices = new ArrayList<>();
    for (int selected : problem.selectedLinks()) {
      int[] passes = new int[network.graph().linkCount()];
      for (int arc = 0; arc < passes.length; arc++) {
        for (int link : network.links(arc)) {
          passes[arc] += problem.originals()[link] == selected ? 1 : 0;
        }
      }
      double[] matrix = new double[load.traffic.trips().length];
      workers.forEach(
          load.bushes, (updater, bush) -> fillRow(network.graph(), bush, passes, matrix));
      matrices.add(matrix);
    }
    return matrices;
  }

  /**
   * Finds how often the mean trip to each node has passed the link, which copies may make twice.
   */
  private static void fillRow(Graph graph, Bush bush, int[] passes, double[] matrix) {
    double[] inflow = new double[graph.nodeCount()];
    double[] passed = new double[graph.nodeCount()];
    for (int i = 0; i < bush.arcs.length; i++) {
      inflow[graph.head(bush.arcs[i])] += bush.flows[i];
    }
    for (int i = 0; i < bush.arcs.length; i++) {
      int arc = bush.arcs[i];
      if (bush.flows[i] > 0) {
        double share = bush.flows[i] / inflow[graph.head(arc)];
        passed[graph.head(arc)] += share * (passed[graph.tail(arc)] + passes[arc]);
      }
    }
    double[] trips = bush.owner.traffic.trips();
    for (int destination = 0; destination < bush.demand.count(); destination++) {
      int cell = bush.demand.cell(destination);
      matrix[cell] = trips[cell] * passed[bush.demand.node(destination)];
    }
  }
}

package org.laneless.internal.routing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.laneless.internal.graph.Graph;

/**
 * What routes are searched in. Nobody changes its arrays. No route passes through a terminal node.
 *
 * @param costs of each link, zero or more; positive infinity closes it
 * @param otherCosts further objectives, finite on open links, for the searches that weigh several
 * @param streets links with the same number are copies of one street, as turn bans make them, and
 *     count as shared between paths. A number is less than the graph's link count, or -1 for a link
 *     that is only a turn and costs nothing.
 * @param x a node's position on a plane, in any unit. It is a hint only: it may be NaN, or wrong.
 */
public record RouteNetwork(
    Graph graph, double[] costs, List<double[]> otherCosts, int[] streets, double[] x, double[] y) {
  /** With one objective, no copies and no positions. */
  public static RouteNetwork of(Graph graph, double[] costs) {
    double[] unknown = new double[graph.nodeCount()];
    Arrays.fill(unknown, Double.NaN);
    return new RouteNetwork(
        graph, costs, List.of(), IntStream.range(0, costs.length).toArray(), unknown, unknown);
  }
}

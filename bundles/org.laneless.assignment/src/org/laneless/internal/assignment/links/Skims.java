package org.laneless.internal.assignment.links;

import java.util.List;
import org.laneless.internal.assignment.Workers;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

/** What it takes to travel between every two zones. */
public final class Skims {
  /** Progress is reported after this many origins. */
  private static final int BATCH = 64;

  private Skims() {}

  /**
   * Sums values along the cheapest path of each pair of zones.
   *
   * @param costs for each link, zero or more; infinity closes it
   * @param along more values for each link, such as time, length and toll
   * @return a matrix of the cost, then one for each of the other values, with a row for each
   *     origin: zero within a zone, and infinite where there is no route
   * @throws java.util.concurrent.CancellationException if progress says to stop
   */
  public static List<double[]> of(
      Graph graph,
      int[] zoneNodes,
      double[] costs,
      List<double[]> along,
      int threads,
      Progress progress) {
    ZoneTree.requireCosts(graph, costs);
    if (along.stream().anyMatch(values -> values.length != costs.length)) {
      throw new IllegalArgumentException("Need a value to skim for each link");
    }
    int zones = zoneNodes.length;
    double[][] matrices = new double[1 + along.size()][zones * zones];
    try (Workers<ZoneTree> workers = new Workers<>(threads, () -> new ZoneTree(graph), progress)) {
      for (int done = 0; done < zones; done += BATCH) {
        int first = done;
        progress.report("Skimming between zones", (double) done / zones);
        workers.forEach(
            Math.min(BATCH, zones - done),
            (tree, i) -> {
              tree.grow(zoneNodes[first + i], costs, ZoneTree.NO_ORDER);
              fillRows(tree, zoneNodes, along, matrices, (first + i) * zones);
            });
      }
    }
    return List.of(matrices);
  }

  private static void fillRows(
      ZoneTree tree, int[] zoneNodes, List<double[]> along, double[][] matrices, int row) {
    for (int zone = 0; zone < zoneNodes.length; zone++) {
      matrices[0][row + zone] = tree.costTo(zoneNodes[zone]);
      if (Double.isFinite(matrices[0][row + zone])) {
        tree.follow(zoneNodes[zone], 0);
      }
    }
    for (int i = 0; i < along.size(); i++) {
      double[] values = along.get(i);
      double[] sums = tree.sumAlong(link -> values[link]);
      for (int zone = 0; zone < zoneNodes.length; zone++) {
        double cost = matrices[0][row + zone];
        matrices[i + 1][row + zone] = Double.isFinite(cost) ? sums[zoneNodes[zone]] : cost;
      }
    }
  }
}

package org.laneless.internal.assignment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.laneless.internal.assignment.links.Skims;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

class SkimsTest {
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  @Test
  void matchesFloydWarshall() {
    for (int seed = 0; seed < 40; seed++) {
      Graph graph =
          (seed == 0 ? RandomProblems.town(seed, 9) : RandomProblems.tangle(seed)).graph();
      Random random = new Random(seed);
      double[] costs =
          random.doubles(graph.linkCount()).map(x -> x < 0.05 ? INFINITE : x).toArray();
      double[] lengths = random.doubles(graph.linkCount()).toArray();
      int[] zones = random.ints(seed == 0 ? 70 : 8, 0, graph.nodeCount()).toArray();
      List<double[]> skims =
          Skims.of(graph, zones, costs, List.of(lengths, costs), 2, Progress.NONE);
      double[][][] expected = floydWarshall(graph, costs, lengths);
      for (int cell = 0; cell < zones.length * zones.length; cell++) {
        double[] pair = expected[zones[cell / zones.length]][zones[cell % zones.length]];
        assertEquals(pair[0], skims.get(0)[cell], 1e-12);
        assertEquals(pair[1], skims.get(1)[cell], 1e-12);
      }
      assertArrayEquals(skims.get(0), skims.get(2));
    }
  }

  /** The cost and length between each two nodes. */
  private static double[][][] floydWarshall(Graph graph, double[] costs, double[] lengths) {
    int nodes = graph.nodeCount();
    double[][][] best = new double[nodes][nodes][];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(best[node], new double[] {INFINITE, INFINITE});
      best[node][node] = new double[2];
    }
    for (int link = 0; link < costs.length; link++) {
      offer(best[graph.tail(link)], graph.head(link), costs[link], lengths[link]);
    }
    for (int via = 0; via < nodes; via++) {
      for (int from = 0; from < nodes && !graph.isTerminal(via); from++) {
        double[] first = best[from][via];
        for (int to = 0; to < nodes; to++) {
          offer(best[from], to, first[0] + best[via][to][0], first[1] + best[via][to][1]);
        }
      }
    }
    return best;
  }

  private static void offer(double[][] row, int to, double cost, double length) {
    if (cost < row[to][0]) {
      row[to] = new double[] {cost, length};
    }
  }
}

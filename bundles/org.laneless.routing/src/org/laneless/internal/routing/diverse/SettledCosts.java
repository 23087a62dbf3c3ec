package org.laneless.internal.routing.diverse;

import java.util.Arrays;

/**
 * The cost vectors settled at each node, without their first objective: labels come in its order,
 * so it need not be compared. With two objectives that leaves one number a node.
 */
final class SettledCosts {
  private static final double[] NONE = {};

  private final int width;

  /** For each node, its non-dominated vectors end to end. */
  private final double[][] vectors;

  private final int[] counts;

  SettledCosts(int nodeCount, int objectiveCount) {
    width = objectiveCount - 1;
    vectors = new double[nodeCount][];
    Arrays.fill(vectors, NONE);
    counts = new int[nodeCount];
  }

  /** Whether a vector settled at the node is no worse than this one. */
  boolean covers(int node, double[] costs) {
    for (int i = counts[node] - 1; i >= 0; i--) {
      if (noWorse(vectors[node], i * width, costs, 1)) {
        return true;
      }
    }
    return false;
  }

  /** Adds a vector that is not covered, in place of those that it covers. */
  void add(int node, double[] costs) {
    double[] known = vectors[node];
    int kept = 0;
    for (int i = 0; i < counts[node]; i++) {
      if (!noWorse(costs, 1, known, i * width)) {
        System.arraycopy(known, i * width, known, kept++ * width, width);
      }
    }
    if (known.length < (kept + 1) * width) {
      vectors[node] = Arrays.copyOf(known, (2 * kept + 1) * width);
    }
    System.arraycopy(costs, 1, vectors[node], kept * width, width);
    counts[node] = kept + 1;
  }

  private boolean noWorse(double[] first, int firstStart, double[] second, int secondStart) {
    for (int i = 0; i < width; i++) {
      if (first[firstStart + i] > second[secondStart + i]) {
        return false;
      }
    }
    return true;
  }
}

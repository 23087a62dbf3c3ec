package org.laneless.internal.core.run;

import java.util.List;

/**
 * Some of a run's trips, and where they drive. Links are indexed as in the run.
 *
 * @param flow of those trips on each link, in flow units
 * @param vehicles by class, then link
 * @param pairs with the most vehicles first
 * @param paths of a zone pair, with the most vehicles first; none for a selected link
 */
public record Traced(double[] flow, double[][] vehicles, List<Pair> pairs, List<UsedPath> paths) {
  /** The vehicles of a class between two zones, which are named by id. */
  public record Pair(String className, long origin, long destination, double vehicles) {}

  /** A path, with the time that it takes in the run's traffic. */
  public record UsedPath(
      String className, double vehicles, double time, double length, List<Integer> links) {}
}

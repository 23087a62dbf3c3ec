package org.laneless.internal.routing;

/**
 * What is asked of a search. Each algorithm reads only the options that it lists.
 *
 * @param k the most paths wanted
 * @param minDissimilarity between any two paths, from 0 to 1
 * @param maxLengthRatio of a path's cost to the cheapest path's; may be infinite
 * @param penalty the share by which a used link's cost is raised
 * @param maxVisited the paths that a heuristic may look at before it gives up, and says so
 */
public record RouteOptions(
    int k, double minDissimilarity, double maxLengthRatio, double penalty, int maxVisited) {
  public static final RouteOptions DEFAULT = new RouteOptions(5, 0.15, 2, 0.1, 2_000_000);

  /** Names one of the options. */
  public enum Parameter {
    K,
    MIN_DISSIMILARITY,
    MAX_LENGTH_RATIO,
    PENALTY,
    MAX_VISITED
  }
}

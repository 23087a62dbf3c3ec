package org.laneless.internal.assignment;

/**
 * When a run stops, and what it may use.
 *
 * @param relativeGap the gap at or below which the run has converged
 * @param threads changes how long a run takes, never its result
 */
public record AssignmentSettings(double relativeGap, int maxIterations, int threads) {
  /** Refuses settings that no run could follow. */
  public AssignmentSettings {
    if (Double.isNaN(relativeGap) || relativeGap < 0) {
      throw new IllegalArgumentException("The relative gap must be zero or more");
    }
    if (maxIterations < 1 || threads < 1) {
      throw new IllegalArgumentException("Need at least one iteration and one thread");
    }
  }
}

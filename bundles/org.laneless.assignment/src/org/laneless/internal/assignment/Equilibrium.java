package org.laneless.internal.assignment;

/**
 * The result of a run, and the routes behind it.
 *
 * @param warmStart takes no time to make, but holds most of the run's memory while it is kept
 */
public record Equilibrium(AssignmentResult result, WarmStart warmStart) {}

package org.laneless.internal.assignment;

/**
 * The gap after one iteration.
 *
 * @param number counted from 1
 * @param seconds since the run began
 */
public record Iteration(int number, double relativeGap, double seconds) {}

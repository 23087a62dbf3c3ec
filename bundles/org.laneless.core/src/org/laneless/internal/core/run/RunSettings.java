package org.laneless.internal.core.run;

import org.laneless.internal.assignment.AssignmentSettings;

/**
 * How to assign.
 *
 * @param tollWeight time units that one unit of toll is worth
 * @param distanceWeight time units that one unit of length is worth
 */
public record RunSettings(
    String method, AssignmentSettings solver, double tollWeight, double distanceWeight) {}

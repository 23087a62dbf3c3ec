package org.laneless.internal.assignment;

import java.util.List;

/**
 * Where one class's trips went, in vehicles: total = assigned + intrazonal + unreachable.
 *
 * @param vehicles for each link
 * @param unreachablePairs by origin, then by destination
 */
public record ClassResult(
    String name,
    double[] vehicles,
    double total,
    double assigned,
    double intrazonal,
    double unreachable,
    List<UnreachablePair> unreachablePairs) {}

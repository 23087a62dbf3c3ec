package org.laneless.internal.assignment;

/** Trips that have no route open to their class, between zones given by their indexes. */
public record UnreachablePair(int origin, int destination, double trips) {}

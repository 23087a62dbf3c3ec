package org.laneless.internal.routing;

/** A route as its links in order of travel; it has none when it ends where it starts. */
public record Path(int[] links, double cost) {}

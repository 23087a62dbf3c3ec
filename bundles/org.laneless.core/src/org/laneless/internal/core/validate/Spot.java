package org.laneless.internal.core.validate;

/** Where to draw a mark, in the network's coordinates. */
public record Spot(double x, double y) {}

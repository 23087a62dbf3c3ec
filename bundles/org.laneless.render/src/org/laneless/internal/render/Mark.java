package org.laneless.internal.render;

/** Where validation found something, in the network's coordinates. */
public record Mark(double x, double y, boolean error) {}

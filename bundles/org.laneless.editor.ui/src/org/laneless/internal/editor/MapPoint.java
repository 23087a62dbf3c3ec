package org.laneless.internal.editor;

/**
 * Where the user pointed, in the network's coordinates.
 *
 * @param reach how far off a thing may lie and still be under the pointer, as {@code Geometry}
 *     measures
 */
public record MapPoint(double x, double y, double reach) {}

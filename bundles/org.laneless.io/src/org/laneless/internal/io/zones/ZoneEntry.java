package org.laneless.internal.io.zones;

import java.util.List;
import java.util.OptionalLong;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;

/**
 * A zone as a file gives it. {@code inDegrees} says that the file calls x and y longitude and
 * latitude.
 */
public record ZoneEntry(
    String place,
    OptionalLong id,
    String name,
    double x,
    double y,
    boolean inDegrees,
    List<Outline> outlines,
    Tags tags) {}

package org.laneless.internal.core.run;

import java.nio.file.Path;
import java.util.List;

/**
 * A path that the planner adds to a path set.
 *
 * @param linkIds in order; the connectors at its ends may be left out
 * @param place in the file, for messages
 */
public record PlannedPath(
    String className,
    long origin,
    long destination,
    List<String> linkIds,
    Path file,
    String place) {}

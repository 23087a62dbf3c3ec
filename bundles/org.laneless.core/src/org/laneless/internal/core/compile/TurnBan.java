package org.laneless.internal.core.compile;

import java.util.List;

/**
 * Links that may not be driven one after the other.
 *
 * @param links two or more indexes into {@link RoadGraph#links}
 * @param binds for each vehicle class
 */
public record TurnBan(List<Integer> links, List<Boolean> binds) {}

package org.laneless.internal.routing;

import java.util.Set;
import java.util.function.Function;
import org.laneless.internal.routing.RouteOptions.Parameter;

/**
 * A routing algorithm, as users choose it.
 *
 * @param id its name on the command line
 * @param summary one sentence for a planner
 * @param parameters the options that it reads
 */
public record Algorithm(
    String id,
    String name,
    String summary,
    Problem problem,
    Set<Parameter> parameters,
    Function<RouteNetwork, PathFinder> prepare) {
  /** What an algorithm finds. */
  public enum Problem {
    SHORTEST,
    K_SHORTEST,
    K_LOOPLESS,
    DISSIMILAR,
    SEVERAL_OBJECTIVES
  }
}

package org.laneless.internal.routes.search;

import java.util.List;
import java.util.OptionalDouble;
import org.laneless.internal.core.run.RouteCosts.Objective;
import org.laneless.internal.routing.Algorithm;
import org.laneless.internal.routing.RouteOptions;

/**
 * All of a question but its ends.
 *
 * @param bandWidth of a tree, in minutes or kilometres; empty for one that suits
 */
public record Choices(
    String className,
    Objective cost,
    Traffic traffic,
    Goal goal,
    Algorithm algorithm,
    RouteOptions options,
    OptionalDouble bandWidth) {
  /** What to find. */
  public enum Goal {
    ROUTES,
    TREE_FROM_START,
    TREE_TO_END
  }

  public boolean isPareto() {
    return goal == Goal.ROUTES && algorithm.problem() == Algorithm.Problem.SEVERAL_OBJECTIVES;
  }

  List<Objective> objectives() {
    return isPareto()
        ? List.of(cost, cost == Objective.LENGTH ? Objective.TIME : Objective.LENGTH)
        : List.of(cost);
  }
}

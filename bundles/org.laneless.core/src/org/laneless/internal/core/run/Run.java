package org.laneless.internal.core.run;

import java.util.List;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.core.compile.RoadGraph;

/**
 * A finished assignment.
 *
 * @param result its arrays are indexed like the graph's links
 * @param classes one for each of the graph's classes, in the same order
 * @param period its hour in a sequence of static runs, or empty
 */
public record Run(
    RoadGraph graph,
    RunSettings settings,
    AssignmentResult result,
    List<ClassFlows> classes,
    boolean syntheticDemand,
    Tables tables,
    String period) {

  public Run in(HourlyProfile.Hour hour) {
    return new Run(graph, settings, result, classes, syntheticDemand, tables, hour.label());
  }

  /**
   * Where the trips of a class went: total = assigned + intrazonal + unreachable.
   *
   * @param vehicles on each link
   */
  public record ClassFlows(
      String name,
      double[] vehicles,
      double total,
      double assigned,
      double intrazonal,
      double unreachable,
      List<LostTrips> unreachablePairs) {}

  /** Trips that could not be assigned, between zones named by id. */
  public record LostTrips(long origin, long destination, double trips, String reason) {}

  public boolean loadedNothing() {
    return classes.stream().allMatch(each -> each.assigned() == 0);
  }
}

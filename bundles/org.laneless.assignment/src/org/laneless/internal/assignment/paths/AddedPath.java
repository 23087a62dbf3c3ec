package org.laneless.internal.assignment.paths;

import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.TrafficClass;
import org.laneless.internal.graph.Graph;

/**
 * A path that the planner knows drivers to use. It joins its pair's set whatever the bounds.
 *
 * @param origin a zone's index, as is the destination
 * @param links in order of travel
 */
public record AddedPath(int classIndex, int origin, int destination, int[] links) {
  /** Refuses a path that its class could not drive from its origin to its destination. */
  void check(AssignmentProblem problem) {
    int[] zones = problem.zoneNodes();
    require(classIndex >= 0 && classIndex < problem.classes().size(), "is of no class");
    require(
        Math.min(origin, destination) >= 0
            && Math.max(origin, destination) < zones.length
            && origin != destination,
        "does not join two zones");
    Graph graph = problem.graph();
    TrafficClass traffic = problem.classes().get(classIndex);
    int node = zones[origin];
    for (int i = 0; i < links.length; i++) {
      int link = links[i];
      require(
          link >= 0 && link < graph.linkCount() && graph.tail(link) == node,
          "breaks off before its link " + (i + 1));
      require(i == 0 || !graph.isTerminal(node), "passes through a zone");
      require(
          ClassSetsBuilder.isOpen(problem, traffic, link),
          "uses a link that is closed to " + traffic.name());
      node = graph.head(link);
    }
    require(node == zones[destination], "does not end at its destination");
  }

  private void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(
          "The added path from zone index " + origin + " to " + destination + " " + fault);
    }
  }
}

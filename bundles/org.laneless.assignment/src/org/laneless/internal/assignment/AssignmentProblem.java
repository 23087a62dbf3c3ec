package org.laneless.internal.assignment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.laneless.internal.graph.Graph;

/**
 * A network and the trips to load on it. The arrays must not change during a run.
 *
 * @param zoneNodes the node of each zone, which may or may not be terminal
 * @param fixedFlow for each link, flow units that do not choose a route, such as buses
 * @param originals for each link, itself or the link that it is a copy of, as turn bans make them.
 *     A copy has its original's delay and fixed flow, and the flows of both congest both.
 * @param selectedLinks the originals whose flows are to be traced to their pairs of zones; flow on
 *     a copy counts as flow on its original
 */
public record AssignmentProblem(
    Graph graph,
    int[] zoneNodes,
    LinkDelays delays,
    double[] fixedFlow,
    List<TrafficClass> classes,
    int[] originals,
    int[] selectedLinks) {
  /** With no selected links. */
  public AssignmentProblem(
      Graph graph,
      int[] zoneNodes,
      LinkDelays delays,
      double[] fixedFlow,
      List<TrafficClass> classes,
      int[] originals) {
    this(graph, zoneNodes, delays, fixedFlow, classes, originals, new int[0]);
  }

  /** With no copies of links. */
  public AssignmentProblem(
      Graph graph,
      int[] zoneNodes,
      LinkDelays delays,
      double[] fixedFlow,
      List<TrafficClass> classes) {
    this(
        graph,
        zoneNodes,
        delays,
        fixedFlow,
        classes,
        IntStream.range(0, graph.linkCount()).toArray());
  }

  /** Checks that the parts fit each other. */
  public AssignmentProblem {
    int links = graph.linkCount();
    require(originals.length == links, "Need an original for each link");
    require(
        Arrays.stream(selectedLinks)
            .allMatch(link -> link >= 0 && link < links && originals[link] == link),
        "Each selected link must be an original");
    require(delays.linkCount() == links, "Need a delay function for each link");
    require(
        fixedFlow.length == links
            && Arrays.stream(fixedFlow).allMatch(flow -> flow >= 0 && Double.isFinite(flow)),
        "Need a finite fixed flow of zero or more for each link");
    require(
        Arrays.stream(zoneNodes).allMatch(node -> node >= 0 && node < graph.nodeCount()),
        "Each zone must be at a node of the graph");
    require(
        classes.stream().map(TrafficClass::name).distinct().count() == classes.size(),
        "Each class needs a name of its own");
    for (TrafficClass traffic : classes) {
      require(
          traffic.open().length == links && traffic.extraCost().length == links,
          "Need access and a cost on each link for " + traffic.name());
      require(
          traffic.trips().length == (long) zoneNodes.length * zoneNodes.length,
          "Need trips between each pair of zones for " + traffic.name());
    }
  }

  /** The indexes of the classes in the order of their names, in which sums over them must go. */
  public int[] classesByName() {
    return IntStream.range(0, classes.size())
        .boxed()
        .sorted(Comparator.comparing(index -> classes.get(index).name()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}

package org.laneless.internal.assignment.paths;

import java.util.Arrays;
import java.util.List;

/** The vehicles on each path at the end of a run, and what the path then costs. Immutable. */
public final class PathFlows {
  /** Takes paths one at a time. */
  @FunctionalInterface
  public interface Visitor {
    /**
     * Takes a path between two zones, given by their indexes.
     *
     * @param links in order of travel, in a new array; none if both zones are at one node
     * @param cost to one vehicle: time plus the class's extra cost
     */
    void visit(
        int classIndex, int origin, int destination, int[] links, double vehicles, double cost);
  }

  private final String layout;
  private final int zoneCount;
  private final List<PathLoad> classes;
  private final double[] time;

  /** Takes over the loads, which are in the problem's order, and the links' times. */
  PathFlows(String layout, int zoneCount, List<PathLoad> classes, double[] time) {
    this.time = time;
    this.layout = layout;
    this.zoneCount = zoneCount;
    this.classes = List.copyOf(classes);
  }

  /**
   * Visits every path of every pair with trips, used or not: by class, origin and destination, then
   * in the order of ranking, with the planner's paths last.
   */
  public void forEach(Visitor visitor) {
    for (int index = 0; index < classes.size(); index++) {
      PathLoad load = classes.get(index);
      for (PathLoad.Pair pair : load.pairs) {
        for (int path = pair.first(); path < pair.end(); path++) {
          visitor.visit(
              index,
              pair.cell() / zoneCount,
              pair.cell() % zoneCount,
              load.sets.links(path),
              load.flow[path] / load.traffic.weight(),
              load.cost[path]);
        }
      }
    }
  }

  /** Puts the times at which these paths were chosen in place of others, on links open in both. */
  void recallTimes(String theirLayout, double[] times) {
    if (layout.equals(theirLayout)) {
      Arrays.setAll(
          times, link -> Double.isFinite(time[link] + times[link]) ? time[link] : times[link]);
    }
  }

  /** Gives each pair the shares that its paths had here, and leaves empty those that had none. */
  void shareOut(String theirLayout, PathLoad target) {
    for (PathLoad source : classes) {
      if (layout.equals(theirLayout) && source.traffic.name().equals(target.traffic.name())) {
        target.pairs.forEach(pair -> shareOut(source, target, pair));
      }
    }
  }

  private static void shareOut(PathLoad source, PathLoad target, PathLoad.Pair pair) {
    int set = source.sets.find(pair.cell());
    if (set < 0) {
      return;
    }
    int first = source.sets.firstPath()[set];
    boolean same = source.sets.equals(target.sets);
    double total = 0;
    for (int place = 0; place < source.sets.size(set); place++) {
      double flow = source.flow[first + place];
      if (flow > 0) {
        int path =
            same
                ? first + place
                : target.sets.pathWith(pair.set(), source.sets.links(first + place), place);
        if (path >= 0) {
          target.flow[path] += flow;
          total += flow;
        }
      }
    }
    for (int path = pair.first(); path < pair.end() && total > 0; path++) {
      target.flow[path] = target.flow[path] / total * pair.demand();
    }
  }
}

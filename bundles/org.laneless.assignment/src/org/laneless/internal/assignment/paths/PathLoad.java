package org.laneless.internal.assignment.paths;

import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.assignment.TrafficClass;
import org.laneless.internal.assignment.UnreachablePair;

/** One class during a run: the flow on each of its paths, in flow units, and what each costs. */
final class PathLoad {
  /**
   * Two zones with trips and a route. Their paths are those from {@code first} up to {@code end}.
   */
  record Pair(int cell, int set, int first, int end, double demand) {}

  final TrafficClass traffic;
  final ClassSets sets;
  final List<Pair> pairs = new ArrayList<>();
  final List<UnreachablePair> unreachable = new ArrayList<>();
  final double[] flow;
  final double[] cost;

  PathLoad(TrafficClass traffic, ClassSets sets, int zoneCount) {
    this.traffic = traffic;
    this.sets = sets;
    for (int cell : ClassSetsBuilder.tripCells(traffic, zoneCount).toArray()) {
      int set = sets.find(cell);
      double trips = traffic.trips()[cell];
      if (set < 0) {
        throw new IllegalArgumentException(
            "The path sets were built for other trips of " + traffic.name());
      } else if (sets.size(set) == 0) {
        unreachable.add(new UnreachablePair(cell / zoneCount, cell % zoneCount, trips));
      } else {
        pairs.add(
            new Pair(
                cell,
                set,
                sets.firstPath()[set],
                sets.firstPath()[set + 1],
                trips * traffic.weight()));
      }
    }
    flow = new double[sets.front().length];
    cost = new double[flow.length];
  }

  /** The first of the pair's cheapest paths. */
  int cheapest(Pair pair) {
    int best = pair.first;
    for (int path = best + 1; path < pair.end; path++) {
      if (cost[path] < cost[best]) {
        best = path;
      }
    }
    return best;
  }

  /** The first of the pair's paths with the most flow. */
  int busiest(Pair pair) {
    int best = pair.first;
    for (int path = best + 1; path < pair.end; path++) {
      if (flow[path] > flow[best]) {
        best = path;
      }
    }
    return best;
  }

  /** What the pair's trips pay beyond the cost of its cheapest path. */
  double excess(Pair pair) {
    double least = cost[cheapest(pair)];
    double excess = 0;
    for (int path = pair.first; path < pair.end; path++) {
      excess += flow[path] * (cost[path] - least);
    }
    return excess;
  }
}

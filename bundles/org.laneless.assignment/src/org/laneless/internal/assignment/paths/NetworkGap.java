package org.laneless.internal.assignment.paths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.Sum;
import org.laneless.internal.assignment.Workers;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.ShortestPathTree;

/** The relative gap of path flows against the cheapest paths of the whole network. */
final class NetworkGap {
  private NetworkGap() {}

  static double of(PathLoading loading, int threads, Progress progress) {
    AssignmentProblem problem = loading.problem;
    int[] zones = problem.zoneNodes();
    Sum least = new Sum();
    try (Workers<ShortestPathTree> workers =
        new Workers<>(threads, () -> new ShortestPathTree(problem.graph()), progress)) {
      for (PathLoad load : loading.classes) {
        double[] costs = loading.linkCosts(load, loading.time);
        Arrays.setAll(
            costs, link -> load.traffic.open()[link] ? costs[link] : Double.POSITIVE_INFINITY);
        int[] firstPair =
            IntStream.rangeClosed(0, load.pairs.size())
                .filter(
                    i ->
                        i == 0
                            || i == load.pairs.size()
                            || load.pairs.get(i).cell() / zones.length
                                != load.pairs.get(i - 1).cell() / zones.length)
                .toArray();
        double[] byPair = new double[load.pairs.size()];
        workers.forEach(
            firstPair.length - 1,
            (tree, row) -> {
              tree.grow(
                  zones[load.pairs.get(firstPair[row]).cell() / zones.length], costs, new int[0]);
              for (int i = firstPair[row]; i < firstPair[row + 1]; i++) {
                PathLoad.Pair pair = load.pairs.get(i);
                byPair[i] = pair.demand() * tree.costTo(zones[pair.cell() % zones.length]);
              }
            });
        Arrays.stream(byPair).forEach(least::add);
      }
    }
    double incurred = loading.incurredCost();
    return incurred > least.value() ? 1 - least.value() / incurred : 0;
  }
}

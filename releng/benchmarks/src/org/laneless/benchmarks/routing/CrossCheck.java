package org.laneless.benchmarks.routing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.laneless.benchmarks.routing.Trial.Query;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.Dijkstra;
import org.laneless.internal.routing.Dissimilarity;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.RouteOptions;

/** Stops the benchmark at the first wrong answer. */
final class CrossCheck {
  /** The relative error that adding in another order explains. */
  static final double ROUNDING = 1e-9;

  /** An answer that is unsound, or that differs from another contestant's. */
  static final class WrongAnswer extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongAnswer(String message) {
      super(message);
    }
  }

  private CrossCheck() {}

  /** Each path joins its pair without a loop, costs what it says, and is given once. */
  static void pathsAreSound(Instance instance, Trial trial) {
    Graph graph = instance.network().graph();
    for (Query query : trial.queries()) {
      require(!query.isComplete() || !query.paths().isEmpty(), query, "no path was found");
      Set<List<Integer>> given = new HashSet<>();
      for (Path path : query.paths()) {
        int at = query.pair().from();
        Set<Integer> passed = new HashSet<>(Set.of(at));
        for (int link : path.links()) {
          require(graph.tail(link) == at, query, "a path has a gap");
          at = graph.head(link);
          require(passed.add(at), query, "a path has a loop");
        }
        require(at == query.pair().to(), query, "a path ends elsewhere");
        requireCost(path.cost(), instance.cost(path.links()), ROUNDING, query);
        require(given.add(Arrays.stream(path.links()).boxed().toList()), query, "a path repeats");
      }
    }
  }

  /** Both found paths of the same costs, as far as each got. */
  static void costsAgree(Trial one, Trial other, double tolerance) {
    for (int i = 0; i < one.queries().size(); i++) {
      Query a = one.queries().get(i);
      Query b = other.queries().get(i);
      int shared = Math.min(a.paths().size(), b.paths().size());
      require(!a.isComplete() || shared == b.paths().size(), a, "paths are missing");
      require(!b.isComplete() || shared == a.paths().size(), a, "there are too many paths");
      for (int rank = 0; rank < shared; rank++) {
        requireCost(a.paths().get(rank).cost(), b.paths().get(rank).cost(), tolerance, a);
      }
    }
  }

  /** The first path is a shortest one, and all keep the bounds that were asked for. */
  static void boundsHold(Instance instance, Trial trial, RouteOptions options) {
    Dissimilarity dissimilarity = new Dissimilarity(instance.network());
    Dijkstra dijkstra = new Dijkstra(instance.network().graph(), instance.network().costs());
    for (Query query : trial.queries()) {
      double least = dijkstra.find(query.pair().from(), query.pair().to()).orElseThrow().cost();
      List<Path> paths = query.paths();
      paths.stream().limit(1).forEach(first -> requireCost(first.cost(), least, ROUNDING, query));
      for (int i = 1; i < paths.size(); i++) {
        double ratio = paths.get(i).cost() / least;
        require(ratio <= options.maxLengthRatio() + ROUNDING, query, "a path is too long");
        for (Path earlier : paths.subList(0, i)) {
          double difference = dissimilarity.between(earlier, paths.get(i));
          require(
              difference >= options.minDissimilarity() - ROUNDING, query, "paths are too alike");
        }
      }
    }
  }

  private static void requireCost(double cost, double expected, double tolerance, Query query) {
    require(
        Math.abs(cost - expected) <= tolerance * expected,
        query,
        "a path costs " + cost + " against " + expected);
  }

  private static void require(boolean holds, Query query, String otherwise) {
    if (!holds) {
      throw new WrongAnswer(
          "from node " + query.pair().from() + " to node " + query.pair().to() + ", " + otherwise);
    }
  }
}

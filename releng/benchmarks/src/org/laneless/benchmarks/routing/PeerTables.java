package org.laneless.benchmarks.routing;

import static org.laneless.benchmarks.Markdown.header;
import static org.laneless.benchmarks.Markdown.number;
import static org.laneless.benchmarks.Markdown.paragraph;
import static org.laneless.benchmarks.Markdown.row;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.laneless.benchmarks.routing.Instance.Pair;
import org.laneless.benchmarks.routing.Stopwatch.Timed;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/** The tables that set Laneless against other libraries. */
record PeerTables(List<Instance> instances, Stopwatch stopwatch) {
  private static final int RUNS = 3;

  void dijkstra() {
    int pairCount = 100;
    paragraph("### Dijkstra against JGraphT");
    paragraph("Milliseconds a query, over " + pairCount + " pairs.");
    header(
        "Network", "Algorithm", "Laneless", "Nodes settled", "JGraphT's Dijkstra", "Times as fast");
    for (Instance instance : instances) {
      List<Pair> pairs = instance.pairs(pairCount);
      Trial peer = stopwatch.runWarm(instance, new JgraphtPeer(instance).dijkstra(), pairs, RUNS);
      for (String id :
          List.of("dijkstra", "astar", "bidirectional-dijkstra", "bidirectional-astar")) {
        Contestant contestant =
            Contestant.of(Contestant.finder(id, instance), RouteOptions.DEFAULT);
        Trial own = stopwatch.runWarm(instance, contestant, pairs, RUNS);
        CrossCheck.costsAgree(own, peer, CrossCheck.ROUNDING);
        row(
            instance.name(),
            "`" + id + "`",
            own.time(),
            number(own.mean(PathSet::visited)),
            peer.time(),
            own.speedOver(peer));
      }
    }
  }

  void hierarchy() {
    int pairCount = 5000;
    paragraph("### `hierarchy` against GraphHopper's CH");
    paragraph(
        "Milliseconds. A query includes unpacking its path, and is the mean of "
            + pairCount
            + " pairs.");
    header(
        "Network",
        "Query",
        "GraphHopper's query",
        "Times as fast",
        "New costs",
        "Preparation",
        "GraphHopper's preparation");
    for (Instance instance : instances) {
      List<Pair> pairs = instance.pairs(pairCount);
      Timed<Contestant> graphHopper = stopwatch.time(() -> GraphHopperPeer.prepare(instance));
      Timed<PathFinder> finder = stopwatch.time(() -> Contestant.finder("hierarchy", instance));
      Trial peer = stopwatch.runWarm(instance, graphHopper.result(), pairs, RUNS);
      Trial own =
          stopwatch.runWarm(
              instance, Contestant.of(finder.result(), RouteOptions.DEFAULT), pairs, RUNS);
      CrossCheck.costsAgree(own, peer, GraphHopperPeer.TOLERANCE);
      row(
          instance.name(),
          own.time(),
          peer.time(),
          own.speedOver(peer),
          number(1000 * secondsForNewCosts(instance)),
          number(1000 * finder.seconds()),
          number(1000 * graphHopper.seconds()));
    }
  }

  /** The median over sets of synthetic congested times, each up to three times the free ones. */
  private double secondsForNewCosts(Instance free) {
    Random random = new Random(1);
    double[] seconds = new double[21];
    for (int i = 0; i < seconds.length; i++) {
      double[] costs =
          Arrays.stream(free.network().costs())
              .map(cost -> cost * random.nextDouble(1, 3))
              .toArray();
      Instance congested =
          new Instance(free.name(), RouteNetwork.of(free.network().graph(), costs), free.ends());
      Timed<PathFinder> finder = stopwatch.time(() -> Contestant.finder("hierarchy", congested));
      seconds[i] = finder.seconds();
      CrossCheck.costsAgree(
          spotCheck(congested, finder.result()),
          spotCheck(congested, Contestant.finder("dijkstra", congested)),
          CrossCheck.ROUNDING);
    }
    Arrays.sort(seconds);
    return seconds[seconds.length / 2];
  }

  private Trial spotCheck(Instance instance, PathFinder finder) {
    return stopwatch.run(
        instance,
        Contestant.of(finder, RouteOptions.DEFAULT),
        instance.pairs(10),
        Double.POSITIVE_INFINITY);
  }

  void loopless() {
    int pairCount = 3;
    int k = 100;
    int capSeconds = 15;
    paragraph("### `loopless` against JGraphT's Yen");
    paragraph(
        "Milliseconds for k = %s, over %s pairs. The cap is %s s a query."
            .formatted(k, pairCount, capSeconds));
    header("Network", "`loopless`", "JGraphT's Yen", "Times as fast");
    for (Instance instance : instances) {
      List<Pair> pairs = instance.pairs(pairCount);
      Contestant yen = new JgraphtPeer(instance).yen(k);
      stopwatch.warmUp(yen, pairs);
      Trial peer = stopwatch.run(instance, yen, pairs, capSeconds);
      Contestant loopless =
          Contestant.of(Contestant.finder("loopless", instance), ThesisTables.ranking(k));
      Trial own = stopwatch.runWarm(instance, loopless, pairs, RUNS);
      CrossCheck.costsAgree(own, peer, CrossCheck.ROUNDING);
      row(instance.name(), own.time(), peer.time(), own.speedOver(peer));
    }
  }
}

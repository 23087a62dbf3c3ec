package org.laneless.benchmarks.assignment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.laneless.benchmarks.assignment.TntpCase.Road;

/** Judges link flows from first principles, whichever program found them. */
final class FlowCheck {
  /** What adding up doubles in another order may do to a gap. */
  private static final double GAP_NOISE = 1e-14;

  /** In vehicles, at one node. */
  private static final double LEAK = 1e-4;

  private record Label(int node, double cost) {}

  private final TntpCase network;
  private final double[] flows;
  private final double[] costs;
  private final List<List<Integer>> leaving = new ArrayList<>();

  /** At each node, the vehicles that no link or trip accounts for. */
  private final double[] surplus;

  private FlowCheck(TntpCase network, double[] flows) {
    this.network = network;
    this.flows = flows;
    costs = new double[flows.length];
    surplus = new double[network.nodeCount()];
    Arrays.stream(surplus).forEach(node -> leaving.add(new ArrayList<>()));
    for (int link = 0; link < flows.length; link++) {
      Road road = network.roads().get(link);
      costs[link] = road.cost(flows[link]);
      leaving.get(road.tail()).add(link);
      surplus[road.tail()] -= flows[link];
      surplus[road.head()] += flows[link];
    }
  }

  /**
   * Returns the relative gap of flows that carry all trips and reach the goal.
   *
   * @param rounding how far printing may have moved each flow
   * @throws IOException if they do not
   */
  static double gap(String program, TntpCase network, double[] flows, double goal, double rounding)
      throws IOException {
    String whose = program + "'s flows on " + network.source().title;
    if (flows.length != network.roads().size()
        || !Arrays.stream(flows).allMatch(flow -> flow >= -rounding)) {
      throw new IOException(whose + " are not one for each link, zero or more");
    }
    FlowCheck check =
        new FlowCheck(network, Arrays.stream(flows).map(flow -> Math.max(0, flow)).toArray());
    double least = IntStream.range(0, network.zones()).mapToDouble(check::sendTrips).sum();
    if (!Arrays.stream(check.surplus).allMatch(vehicles -> Math.abs(vehicles) <= LEAK)) {
      throw new IOException(whose + " are not conserved at every node");
    }
    double incurred = check.usedLinks().mapToDouble(link -> flows[link] * check.costs[link]).sum();
    double gap = 1 - least / incurred;
    double slack =
        GAP_NOISE
            + rounding * check.usedLinks().mapToDouble(link -> check.costs[link]).sum() / incurred;
    if (!(gap >= -slack && gap <= goal + slack)) {
      throw new IOException(whose + " have a gap of " + gap + ", not " + goal);
    }
    return gap;
  }

  private IntStream usedLinks() {
    return IntStream.range(0, flows.length).filter(link -> flows[link] > 0);
  }

  /** Enters an origin's trips in the surplus, and returns what they cost on the cheapest paths. */
  private double sendTrips(int origin) {
    double[] cheapest = dijkstra(origin);
    double[] paid = new double[network.zones()];
    for (int zone = 0; zone < paid.length; zone++) {
      double trips = network.trips()[origin * paid.length + zone];
      if (trips > 0 && Double.isFinite(cheapest[zone])) {
        paid[zone] = trips * cheapest[zone];
        surplus[origin] += trips;
        surplus[zone] -= trips;
      }
    }
    return Arrays.stream(paid).sum();
  }

  private double[] dijkstra(int origin) {
    double[] cheapest = new double[surplus.length];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    cheapest[origin] = 0;
    PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(Label::cost));
    queue.add(new Label(origin, 0));
    while (!queue.isEmpty()) {
      Label label = queue.remove();
      if (label.cost > cheapest[label.node]) {
        continue;
      }
      for (int link : leaving.get(label.node)) {
        int head = network.roads().get(link).head();
        if (label.cost + costs[link] < cheapest[head]) {
          cheapest[head] = label.cost + costs[link];
          if (head >= network.firstThroughNode()) {
            queue.add(new Label(head, cheapest[head]));
          }
        }
      }
    }
    return cheapest;
  }
}

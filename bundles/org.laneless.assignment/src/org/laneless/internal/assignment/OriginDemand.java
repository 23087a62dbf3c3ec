package org.laneless.internal.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.laneless.internal.routing.ShortestPathTree;

/** The trips of one class that leave one zone for other nodes. */
final class OriginDemand {
  private final TrafficClass traffic;
  private final int origin;
  private final ArcNetwork network;
  private final int[] zones;
  private final List<UnreachablePair> unreachable = new ArrayList<>();
  private int count;

  OriginDemand(TrafficClass traffic, int origin, ArcNetwork network) {
    this.traffic = traffic;
    this.origin = origin;
    this.network = network;
    int[] found = new int[network.zoneCount()];
    for (int zone = 0; zone < found.length; zone++) {
      if (trips(zone) > 0 && network.zoneNode(zone) != network.zoneNode(origin)) {
        found[count++] = zone;
      }
    }
    zones = Arrays.copyOf(found, count);
  }

  int origin() {
    return origin;
  }

  /** Where a matrix holds the trips to a destination. */
  int cell(int destination) {
    return origin * network.zoneCount() + zones[destination];
  }

  int originNode() {
    return network.zoneNode(origin);
  }

  /** The number of destinations. */
  int count() {
    return count;
  }

  int node(int destination) {
    return network.zoneNode(zones[destination]);
  }

  double flowUnits(int destination) {
    return traffic.weight() * trips(zones[destination]);
  }

  double totalFlowUnits() {
    return IntStream.range(0, count).mapToDouble(this::flowUnits).sum();
  }

  /** Sets aside the destinations that the tree does not reach. */
  void dropUnreachable(ShortestPathTree tree) {
    int reached = 0;
    for (int destination = 0; destination < count; destination++) {
      int zone = zones[destination];
      if (Double.isFinite(tree.costTo(node(destination)))) {
        zones[reached++] = zone;
      } else {
        unreachable.add(new UnreachablePair(origin, zone, trips(zone)));
      }
    }
    count = reached;
  }

  List<UnreachablePair> unreachable() {
    return unreachable;
  }

  /** The cost, in flow units, if every trip followed the tree. */
  double costAlong(ShortestPathTree tree) {
    Sum sum = new Sum();
    for (int destination = 0; destination < count; destination++) {
      sum.add(flowUnits(destination) * tree.costTo(node(destination)));
    }
    return sum.value();
  }

  private double trips(int zone) {
    return traffic.trips()[origin * network.zoneCount() + zone];
  }
}

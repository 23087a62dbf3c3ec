package org.laneless.internal.assignment;

import java.util.List;

/**
 * Where one class's trips went, in vehicles: total = assigned + intrazonal + unreachable.
 *
 * @param vehicles for each link
 * @param unreachablePairs by origin, then by destination
 * @param selected for each selected link, the vehicles on it between each pair of zones, with a row
 *     for each origin; they add up to the vehicles on the link and its copies
 */
public record ClassResult(
    String name,
    double[] vehicles,
    double total,
    double assigned,
    double intrazonal,
    double unreachable,
    List<UnreachablePair> unreachablePairs,
    List<double[]> selected) {
  /**
   * Counts each of a class's trips once.
   *
   * @param pairs those with trips and no route, by origin, then by destination
   */
  public static ClassResult of(
      TrafficClass traffic,
      double[] vehicles,
      List<UnreachablePair> pairs,
      List<double[]> selected) {
    Sum assigned = new Sum();
    Sum intrazonal = new Sum();
    Sum unreachable = new Sum();
    int zones = (int) Math.round(Math.sqrt(traffic.trips().length));
    int next = 0;
    for (int cell = 0; cell < traffic.trips().length; cell++) {
      double trips = traffic.trips()[cell];
      if (trips == 0) {
        continue;
      }
      if (cell % (zones + 1) == 0) {
        intrazonal.add(trips);
      } else if (next < pairs.size()
          && cell == pairs.get(next).origin() * zones + pairs.get(next).destination()) {
        unreachable.add(trips);
        next++;
      } else {
        assigned.add(trips);
      }
    }
    return new ClassResult(
        traffic.name(),
        vehicles,
        assigned.value() + intrazonal.value() + unreachable.value(),
        assigned.value(),
        intrazonal.value(),
        unreachable.value(),
        List.copyOf(pairs),
        List.copyOf(selected));
  }
}

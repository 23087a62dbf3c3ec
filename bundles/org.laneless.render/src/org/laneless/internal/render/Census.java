package org.laneless.internal.render;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laneless.internal.render.Feature.Road;
import org.laneless.internal.render.Feature.Spot;

/** How much road a scene has, from which its level of detail follows in any unit. */
final class Census {
  private record Type(String name, RoadStyle style) {}

  private record Amount(int ways, double length) {}

  /** A grid has two blocks of street a junction, and a town with dead ends has less. */
  private static final double BLOCKS_A_JUNCTION = 1.5;

  private final Map<Type, Amount> amounts = new HashMap<>();
  private int junctions;

  Census copy() {
    Census copy = new Census();
    copy.amounts.putAll(amounts);
    copy.junctions = junctions;
    return copy;
  }

  /** Counts a feature in with a sign of 1, or out with -1. */
  void count(Feature feature, int sign) {
    if (feature instanceof Road road) {
      Type type = new Type(road.look().type(), road.look().style());
      Amount before = amounts.getOrDefault(type, new Amount(0, 0));
      if (before.ways + sign == 0) {
        amounts.remove(type);
      } else {
        amounts.put(
            type,
            new Amount(before.ways + sign, before.length + sign * Polylines.length(road.line())));
      }
    } else if (feature instanceof Spot spot
        && !spot.uses().isEmpty()
        && !spot.isBend()
        && !Double.isNaN(spot.x())) {
      junctions += sign;
    }
  }

  /**
   * The usual distance between junctions, in coarse steps so that an edit seldom restyles the map.
   */
  double block() {
    double block = length(RoadStyle.SERVICE, Layers.ALL) / junctions / BLOCKS_A_JUNCTION;
    return block > 0 ? Math.exp(Math.rint(4 * Math.log(block)) / 4) : Double.POSITIVE_INFINITY;
  }

  double meanLength(RoadStyle style) {
    List<Amount> some =
        amounts.entrySet().stream()
            .filter(each -> each.getKey().style == style)
            .map(Map.Entry::getValue)
            .toList();
    return some.stream().mapToDouble(Amount::length).sum()
        / Math.max(1, some.stream().mapToInt(Amount::ways).sum());
  }

  /** Of the shown roads of this style and above. */
  double length(RoadStyle least, Layers layers) {
    return amounts.entrySet().stream()
        .filter(
            each ->
                each.getKey().style.compareTo(least) >= 0
                    && !layers.hiddenRoadTypes().contains(each.getKey().name))
        .mapToDouble(each -> each.getValue().length)
        .sum();
  }
}

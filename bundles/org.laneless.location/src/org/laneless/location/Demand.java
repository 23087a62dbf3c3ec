package org.laneless.location;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.laneless.api.Place;
import org.laneless.api.Refusal;
import org.laneless.api.problem.City;

/** The zones that need serving, and how much each of them counts, which is more than nothing. */
record Demand(List<Place> zones, double[] weights) {
  /** The trips that start in each zone. */
  static Demand ofTrips(City city, String vehicle) throws Refusal {
    return positive(
        city.roads().zones(),
        Arrays.stream(city.trips(vehicle)).mapToDouble(row -> Arrays.stream(row).sum()).toArray(),
        "The map has no trips by " + vehicle + ". Give it demand, or name a zone tag to weigh by.");
  }

  static Demand ofTag(City city, String key, List<String> warnings) throws Refusal {
    List<Place> zones = city.roads().zones();
    double[] weights = new double[zones.size()];
    List<Place> untagged = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      String text = city.tag(zones.get(i), key).orElse("").strip();
      if (text.isEmpty()) {
        untagged.add(zones.get(i));
        continue;
      }
      weights[i] = number(text);
      if (!Double.isFinite(weights[i]) || weights[i] < 0) {
        throw new Refusal(
            "The tag %s of %s is \"%s\". It must be a number that is not negative."
                .formatted(key, zones.get(i).label(), text));
      }
    }
    if (!untagged.isEmpty()) {
      warnings.add("Left out for lack of the tag " + key + ": " + Catchments.some(untagged) + ".");
    }
    return positive(
        zones,
        weights,
        "No zone has a tag "
            + key
            + " above zero. Name one that the zones carry, or none to weigh by trips.");
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  private static Demand positive(List<Place> zones, double[] weights, String ifNone)
      throws Refusal {
    int[] kept = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    if (kept.length == 0) {
      throw new Refusal(ifNone);
    }
    return new Demand(
        IntStream.of(kept).mapToObj(zones::get).toList(),
        IntStream.of(kept).mapToDouble(i -> weights[i]).toArray());
  }
}

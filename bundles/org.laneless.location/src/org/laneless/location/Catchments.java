package org.laneless.location;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laneless.api.Place;
import org.laneless.api.problem.Solution;

/** Which facility is nearest to each zone, and what that means for the zones. */
final class Catchments {
  private static final int NAMED = 5;

  private final Demand demand;
  private final List<Place> facilities;
  private final double within;
  private final String unit;
  private final int[] nearest;
  private final double[] time;

  /** The times are by facility and then zone, in the unit of the limit, which may be unnamed. */
  Catchments(
      Demand demand, List<Place> facilities, List<double[]> times, double within, String unit) {
    this.demand = demand;
    this.facilities = facilities;
    this.within = within;
    this.unit = unit;
    nearest = new int[demand.zones().size()];
    time = new double[nearest.length];
    for (int zone = 0; zone < nearest.length; zone++) {
      nearest[zone] = -1;
      time[zone] = Double.POSITIVE_INFINITY;
      for (int facility = 0; facility < facilities.size(); facility++) {
        if (times.get(facility)[zone] < time[zone]) {
          time[zone] = times.get(facility)[zone];
          nearest[zone] = facility;
        }
      }
    }
  }

  /** The first few places by name. */
  static String some(List<Place> places) {
    return places.stream().limit(NAMED).map(Place::label).collect(Collectors.joining("; "))
        + (places.size() > NAMED ? "; and " + (places.size() - NAMED) + " more" : "");
  }

  boolean isServed(int zone) {
    return nearest[zone] >= 0;
  }

  Place facilityOf(int zone) {
    return facilities.get(nearest[zone]);
  }

  List<Place> unserved() {
    return zones(zone -> !isServed(zone)).mapToObj(demand.zones()::get).toList();
  }

  /** Such as "the mean travel time is 4.2 min, and 81.0% of the demand is within 10 min". */
  String outcome() {
    if (weight(this::isServed) == 0) {
      return "no zone is served";
    }
    String suffix = unit.isEmpty() ? "" : " " + unit;
    return String.format(
        Locale.ROOT,
        "the mean travel time is %,.2f%s, and %.1f%% of the demand is within %s%s",
        meanTime(this::isServed),
        suffix,
        100 * weight(zone -> time[zone] <= within) / weight(zone -> true),
        Double.toString(within).replaceAll("\\.0$", ""),
        suffix);
  }

  /** Marks and lists the facilities, of which the first so many were there already. */
  void addTo(Solution solution, int existing) {
    List<String> marks = new ArrayList<>();
    List<List<Object>> sites = new ArrayList<>();
    for (int i = 0; i < facilities.size(); i++) {
      int facility = i;
      IntPredicate own = zone -> nearest[zone] == facility;
      boolean idle = weight(own) == 0;
      marks.add(i < existing ? "E" + (i + 1) : Integer.toString(i + 1 - existing));
      solution.addMark(marks.get(i), facilities.get(i));
      sites.add(
          List.of(
              marks.get(i),
              facilities.get(i),
              i < existing ? "existing" : "new",
              zones(own).count(),
              weight(own),
              idle ? "" : meanTime(own),
              idle ? "" : zones(own).mapToDouble(zone -> time[zone]).max().orElseThrow()));
      if (idle && i >= existing) {
        solution.addWarning("The new site at " + facilities.get(i).label() + " serves no zone.");
      }
    }
    String in = unit.isEmpty() ? "" : " (" + unit + ")";
    solution.addTable(
        "Facilities",
        List.of(
            "Facility",
            "Place",
            "Status",
            "Zones",
            "Demand",
            "Mean time" + in,
            "Longest time" + in),
        sites);
    List<List<Object>> rows = new ArrayList<>();
    for (int zone = 0; zone < nearest.length; zone++) {
      rows.add(
          List.of(
              demand.zones().get(zone).label(),
              demand.weights()[zone],
              isServed(zone) ? marks.get(nearest[zone]) : "none",
              isServed(zone) ? time[zone] : "",
              time[zone] <= within ? "yes" : "no"));
    }
    solution.addTable("Zones", List.of("Zone", "Demand", "Facility", "Time" + in, "Covered"), rows);
  }

  private IntStream zones(IntPredicate which) {
    return IntStream.range(0, nearest.length).filter(which);
  }

  private double weight(IntPredicate which) {
    return zones(which).mapToDouble(zone -> demand.weights()[zone]).sum();
  }

  private double meanTime(IntPredicate which) {
    return zones(which).mapToDouble(zone -> demand.weights()[zone] * time[zone]).sum()
        / weight(which);
  }
}

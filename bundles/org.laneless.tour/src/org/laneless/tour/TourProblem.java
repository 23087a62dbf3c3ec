package org.laneless.tour;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.laneless.api.Arguments;
import org.laneless.api.Monitor;
import org.laneless.api.Parameter;
import org.laneless.api.Place;
import org.laneless.api.Refusal;
import org.laneless.api.Roads;
import org.laneless.api.problem.City;
import org.laneless.api.problem.MapProblem;
import org.laneless.api.problem.Solution;
import org.laneless.tour.Stops.End;

/** The travelling salesman on a road network, where the way back may cost more than the way out. */
public final class TourProblem implements MapProblem {
  private static final Parameter<List<Place>> STOPS =
      Parameter.places("stops", "Stops", 2)
          .withHelp("The places to visit. The tour starts at the first.");
  private static final Parameter<String> END =
      Parameter.choice("end", "End at", "start", "anywhere", "last")
          .withHelp("Return to the start, end wherever is best, or end at the last stop given.");
  private static final Parameter<String> CLASS = Parameter.vehicleClass("class", "Vehicle");
  private static final Parameter<String> COST =
      Parameter.choice("cost", "Minimise", "time", "length")
          .withHelp("The time on empty streets, or the distance.");
  private static final Parameter<Boolean> SKIP =
      Parameter.flag("skip-unreachable", "Skip unreachable stops")
          .withHelp("Leave out the stops that the vehicle cannot reach or leave, and name them.");
  private static final Parameter<Integer> SEED =
      Parameter.wholeNumber("seed", "Seed", 1, 0, Integer.MAX_VALUE)
          .withHelp("With many stops, another seed may find a better order.");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STOPS, END, CLASS, COST, SKIP, SEED);
  }

  @Override
  public Solution solve(City city, Arguments arguments, Monitor monitor) throws Refusal {
    String vehicle = arguments.get(CLASS);
    City.Cost cost = City.Cost.valueOf(arguments.get(COST).toUpperCase(Locale.ROOT));
    List<Place> given = arguments.get(STOPS);
    End end = End.valueOf(arguments.get(END).toUpperCase(Locale.ROOT));
    if (end == End.LAST && given.get(0).equals(given.get(given.size() - 1))) {
      end = End.START;
    }
    List<String> warnings = new ArrayList<>();
    List<Place> places = distinct(given, end, warnings);
    monitor.report("Finding the routes between the stops", Double.NaN);
    Stops all = new Stops(places, city.costs(vehicle, cost, places, places), end);
    Stops stops = reachable(all, vehicle, arguments.get(SKIP), warnings);

    List<Place> visits = new ArrayList<>();
    for (int stop : stops.order(arguments.get(SEED), monitor)) {
      visits.add(stops.places().get(stop));
    }
    if (end == End.START) {
      visits.add(visits.get(0));
    }
    List<List<Integer>> legs = new ArrayList<>();
    for (int i = 1; i < visits.size(); i++) {
      monitor.checkCancelled();
      monitor.report("Tracing the tour", (double) i / visits.size());
      Optional<List<Integer>> leg = city.route(vehicle, cost, visits.get(i - 1), visits.get(i));
      if (leg.isEmpty()) {
        throw new Refusal(
            "No order was found that visits every stop: there is no route by %s from %s to %s. Move or remove one of them."
                .formatted(vehicle, visits.get(i - 1).label(), visits.get(i).label()));
      }
      legs.add(leg.get());
    }
    Solution solution = describe(city.roads(), stops, visits, legs, vehicle, cost);
    warnings.forEach(solution::addWarning);
    return solution;
  }

  private static List<Place> distinct(List<Place> given, End end, List<String> warnings)
      throws Refusal {
    List<Place> places = new ArrayList<>(given.stream().distinct().toList());
    if (places.size() < 2) {
      throw new Refusal("A tour needs two different stops.");
    }
    Place last = given.get(given.size() - 1);
    if (end == End.LAST) {
      places.remove(last);
      places.add(last);
    }
    boolean closed = end == End.START && last.equals(given.get(0));
    Set<Place> seen = new HashSet<>();
    given.stream()
        .limit(given.size() - (closed ? 1 : 0))
        .filter(place -> !seen.add(place))
        .distinct()
        .forEach(place -> warnings.add("The tour stops only once at " + place.label() + "."));
    return places;
  }

  private static Stops reachable(Stops stops, String vehicle, boolean skip, List<String> warnings)
      throws Refusal {
    BitSet reached = stops.reached();
    BitSet kept = stops.leadingOn();
    kept.and(reached);
    String start = stops.places().get(0).label();
    String last = stops.places().get(stops.last()).label();
    if (!reached.get(stops.last())) {
      throw new Refusal(
          "There is no route by "
              + vehicle
              + " from "
              + start
              + " to the last stop, "
              + last
              + ".");
    }
    List<String> faults = new ArrayList<>();
    for (int stop = 0; stop < stops.count(); stop++) {
      if (!kept.get(stop)) {
        String label = stops.places().get(stop).label();
        String leg = reached.get(stop) ? label + " to " + last : start + " to " + label;
        faults.add("There is no route by " + vehicle + " from " + leg + ".");
      }
    }
    if (kept.cardinality() < 2) {
      throw new Refusal(faults.get(0) + " No stop can be visited from this start.");
    } else if (!faults.isEmpty() && !skip) {
      throw new Refusal(String.join(" ", faults) + " Move such stops, or skip unreachable stops.");
    }
    faults.forEach(fault -> warnings.add("A stop is left out. " + fault));
    return stops.only(kept);
  }

  private static Solution describe(
      Roads roads,
      Stops stops,
      List<Place> visits,
      List<List<Integer>> legs,
      String vehicle,
      City.Cost cost) {
    boolean metric = roads.isMetric();
    List<List<Object>> rows = new ArrayList<>();
    double time = 0;
    double length = 0;
    for (int i = 0; i < visits.size(); i++) {
      List<Integer> leg = i == 0 ? List.of() : legs.get(i - 1);
      double legTime = leg.stream().mapToDouble(roads::freeFlowTime).sum() / (metric ? 60 : 1);
      double legLength = leg.stream().mapToDouble(roads::length).sum() / (metric ? 1000 : 1);
      time += legTime;
      length += legLength;
      rows.add(List.of(i % stops.count() + 1, visits.get(i), legTime, legLength, time, length));
    }
    String best = cost == City.Cost.TIME ? "quickest" : "shortest";
    Solution solution =
        new Solution(
            String.format(
                Locale.ROOT,
                "A %s of %d stops by %s takes %,.1f%s and is %,.1f%s long. %s",
                stops.end() == End.START ? "round trip" : "tour",
                stops.count(),
                vehicle,
                time,
                metric ? " min" : "",
                length,
                metric ? " km" : "",
                stops.isExact()
                    ? "Exact: no order is " + best.replace("est", "er") + "."
                    : "Found by local search: it may not be the very " + best + "."));
    solution.addPath("Tour", roads, legs.stream().flatMap(List::stream).toList());
    for (int i = 0; i < stops.count(); i++) {
      solution.addMark(Integer.toString(i + 1), visits.get(i));
    }
    String min = metric ? " (min)" : "";
    String km = metric ? " (km)" : "";
    return solution.addTable(
        "Stops",
        List.of("Stop", "Place", "Leg time" + min, "Leg length" + km, "Time" + min, "Length" + km),
        rows);
  }
}

package org.laneless.internal.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.api.Arguments;
import org.laneless.api.Monitor;
import org.laneless.api.Parameter;
import org.laneless.api.Place;
import org.laneless.api.Refusal;
import org.laneless.api.Roads;
import org.laneless.api.problem.City;
import org.laneless.api.problem.MapProblem;
import org.laneless.api.problem.Solution;
import org.laneless.internal.core.Spelling;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.compile.Streets;
import org.laneless.internal.core.run.TravelTree;

/** How long it takes between one place and every street and zone, and what lies within a limit. */
public final class Accessibility implements MapProblem {
  private static final int STEPS = 5;
  private static final Parameter<Place> PLACE = Parameter.place("place", "Place");
  private static final Parameter<String> DIRECTION =
      Parameter.choice("direction", "Direction", "from", "to")
          .withHelp("Travel from the place, as a fire engine does, or to it, as patients do.");
  private static final Parameter<Double> LIMIT =
      Parameter.number("limit", "Time limit (min)", 10, 0, Double.POSITIVE_INFINITY)
          .withHelp("A link table keeps its own unit.");
  private static final Parameter<String> COUNT =
      Parameter.text("count", "What to count", "population")
          .withHelp("A number that the zones carry, such as population or jobs.");
  private static final Parameter<String> CLASS = Parameter.vehicleClass("class", "Vehicle class");

  /** A number for each zone, NaN where it has none. */
  private record Amounts(String name, double[] ofZone) {
    double within(double limit, double[] times) {
      return IntStream.range(0, times.length)
          .filter(zone -> times[zone] <= limit && !Double.isNaN(ofZone[zone]))
          .mapToDouble(zone -> ofZone[zone])
          .sum();
    }

    double total() {
      return within(0, new double[ofZone.length]);
    }
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PLACE, DIRECTION, LIMIT, COUNT, CLASS);
  }

  @Override
  public Solution solve(City city, Arguments arguments, Monitor monitor) throws Refusal {
    Roads roads = city.roads();
    Place place = arguments.get(PLACE);
    String vehicles = arguments.get(CLASS);
    boolean outwards = arguments.get(DIRECTION).equals("from");
    double limit = arguments.get(LIMIT);
    TravelTree tree = ((MapCity) city).tree(vehicles, place, outwards);
    monitor.checkCancelled();
    double size = roads.isMetric() ? 60 : 1;
    double[] streets = new double[roads.linkCount()];
    Arrays.fill(streets, Double.NaN);
    for (int link : Streets.of(tree.graph())) {
      if (Double.isFinite(tree.far()[link])) {
        streets[link] = (tree.near()[link] + tree.far()[link]) / 2 / size;
      }
    }
    if (Arrays.stream(streets).allMatch(Double::isNaN)) {
      throw new Refusal(
          "No "
              + vehicles
              + " can "
              + (outwards ? "leave " : "reach ")
              + place.label()
              + ". Choose a place on a street that is open to it");
    }
    double[] times =
        roads.zones().stream().mapToDouble(zone -> tree.junctions()[zone.node()] / size).toArray();
    List<String> warnings = new ArrayList<>();
    List<Amounts> amounts =
        new ArrayList<>(tagged(city, arguments.get(COUNT).strip(), warnings).stream().toList());
    tripEnds(city.trips(vehicles), outwards).ifPresent(amounts::add);
    String unit = roads.isMetric() ? " (min)" : "";
    String lead =
        "Within "
            + Numbers.text(limit)
            + (roads.isMetric() ? " min " : " ")
            + (outwards ? "from " : "to ")
            + place.label()
            + " by "
            + vehicles
            + ", on empty streets: ";
    Solution solution = new Solution(lead + reached(limit, times, amounts, streets) + ".");
    solution.addMark(outwards ? "From" : "To", place);
    solution.addLinkValues(
        "Time " + (outwards ? "from" : "to") + " the place" + unit, roads, streets);
    if (times.length > 0) {
      addSteps(solution, limit, times, amounts, unit);
      addZones(solution, roads.zones(), times, amounts, unit);
    }
    warnings.forEach(solution::addWarning);
    return solution;
  }

  private static String reached(
      double limit, double[] times, List<Amounts> amounts, double[] streets) {
    if (times.length == 0) {
      return Numbers.count(countWithin(limit, streets))
          + " of the "
          + Numbers.count(countWithin(Double.MAX_VALUE, streets))
          + " links that can be reached";
    }
    StringJoiner parts = new StringJoiner("; ");
    parts.add(
        Numbers.count(countWithin(limit, times)) + " of " + Numbers.count(times.length) + " zones");
    for (Amounts each : amounts) {
      parts.add(
          each.name
              + " "
              + Numbers.count(Math.round(each.within(limit, times)))
              + " of "
              + Numbers.count(Math.round(each.total())));
    }
    return parts.toString();
  }

  private static long countWithin(double limit, double[] times) {
    return Arrays.stream(times).filter(time -> time <= limit).count();
  }

  private static Optional<Amounts> tagged(City city, String key, List<String> warnings) {
    double[] values =
        city.roads().zones().stream()
            .mapToDouble(
                zone ->
                    city.tag(zone, key)
                        .filter(text -> text.matches("\\d+(\\.\\d+)?"))
                        .map(Double::valueOf)
                        .orElse(Double.NaN))
            .toArray();
    long lacking = Arrays.stream(values).filter(Double::isNaN).count();
    // Many maps have no population, and need no warning that it was not counted.
    if (lacking > 0 && !key.isEmpty() && (lacking < values.length || !key.equals(COUNT.preset()))) {
      warnings.add(
          lacking
              + " of "
              + values.length
              + " zones have no number for "
              + key
              + ", and add nothing to it");
    }
    return lacking == values.length ? Optional.empty() : Optional.of(new Amounts(key, values));
  }

  private static Optional<Amounts> tripEnds(double[][] trips, boolean outwards) {
    double[] ends = new double[trips.length];
    for (int from = 0; from < ends.length; from++) {
      for (int to = 0; to < ends.length; to++) {
        ends[outwards ? to : from] += trips[from][to];
      }
    }
    return Optional.of(new Amounts(outwards ? "trips arriving" : "trips leaving", ends))
        .filter(each -> each.total() > 0);
  }

  private static void addSteps(
      Solution solution, double limit, double[] times, List<Amounts> amounts, String unit) {
    List<List<Object>> rows = new ArrayList<>();
    for (int step = limit > 0 ? 1 : STEPS; step <= STEPS; step++) {
      double time = step == STEPS ? limit : limit * step / STEPS;
      List<Object> row = new ArrayList<>(List.of(time, countWithin(time, times)));
      amounts.forEach(each -> row.add(each.within(time, times)));
      rows.add(row);
    }
    solution.addTable("Within reach", headings(amounts, "Time" + unit, "Zones"), rows);
  }

  private static void addZones(
      Solution solution, List<Place> zones, double[] times, List<Amounts> amounts, String unit) {
    List<List<Object>> rows = new ArrayList<>();
    for (int zone :
        IntStream.range(0, times.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> times[i]))
            .toList()) {
      List<Object> row =
          new ArrayList<>(List.of(zones.get(zone).id(), zones.get(zone).name(), times[zone]));
      amounts.forEach(each -> row.add(each.ofZone[zone]));
      rows.add(row);
    }
    solution.addTable("Zones", headings(amounts, "Zone", "Name", "Time" + unit), rows);
  }

  private static List<String> headings(List<Amounts> amounts, String... first) {
    return Stream.concat(
            Stream.of(first), amounts.stream().map(each -> Spelling.capital(each.name)))
        .toList();
  }
}

package org.laneless.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.api.Arguments;
import org.laneless.api.Monitor;
import org.laneless.api.Parameter;
import org.laneless.api.Place;
import org.laneless.api.Refusal;
import org.laneless.api.problem.City;
import org.laneless.api.problem.MapProblem;
import org.laneless.api.problem.Solution;

/** Facility location: the p-median and maximal coverage, over zone demand and travel times. */
public final class LocationProblem implements MapProblem {
  private static final Parameter<String> GOAL =
      Parameter.choice("goal", "Goal", "median", "coverage")
          .withHelp(
              "Median: the least mean travel time. Coverage: the most demand within the time limit.");
  private static final Parameter<Integer> COUNT =
      Parameter.wholeNumber("count", "New facilities", 3, 1, 10_000)
          .withHelp("How many sites to choose.");
  private static final Parameter<Double> WITHIN =
      Parameter.number("within", "Time limit (min)", 10, 0, Double.POSITIVE_INFINITY)
          .withHelp("A zone this near a facility is covered. A link table keeps its own unit.");
  private static final Parameter<List<Place>> CANDIDATES =
      Parameter.places("candidates", "Candidate sites, if not every zone", 0)
          .withHelp("Where a facility may go. Without any, every zone is a candidate.");
  private static final Parameter<List<Place>> EXISTING =
      Parameter.places("existing", "Existing facilities", 0)
          .withHelp("These stay, and serve the zones nearest to them.");
  private static final Parameter<String> TAG =
      Parameter.text("weight-tag", "Weigh by zone tag", "")
          .withHelp(
              "Such as population. Without one, a zone counts by the trips that start in it.");
  private static final Parameter<String> CLASS = Parameter.vehicleClass("class", "Vehicle");
  private static final Parameter<String> DIRECTION =
      Parameter.choice("direction", "Travel", "to-facility", "from-facility")
          .withHelp("People go to a clinic; a fire engine comes from its station.");
  private static final Parameter<Integer> SEED =
      Parameter.wholeNumber("seed", "Seed", 1, 0, Integer.MAX_VALUE)
          .withHelp("With many candidates, another seed may find better sites.");

  /** A zone without a route counts as this many times the longest journey. */
  private static final double UNSERVED = 1e6;

  /** Time only decides between choices that cover the same, to this share of the demand. */
  private static final double TIE = 1e-9;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(GOAL, COUNT, WITHIN, CANDIDATES, EXISTING, TAG, CLASS, DIRECTION, SEED);
  }

  @Override
  public Solution solve(City city, Arguments arguments, Monitor monitor) throws Refusal {
    if (city.roads().zones().isEmpty()) {
      throw new Refusal("The map has no zones, so there is nobody to serve. Add or import some.");
    }
    List<String> warnings = new ArrayList<>();
    String tag = arguments.get(TAG).strip();
    Demand demand =
        tag.isEmpty()
            ? Demand.ofTrips(city, arguments.get(CLASS))
            : Demand.ofTag(city, tag, warnings);
    List<Place> existing = arguments.get(EXISTING).stream().distinct().toList();
    List<Place> candidates = candidates(city, arguments, existing);
    monitor.report("Finding the travel times", Double.NaN);
    List<Place> facilities = new ArrayList<>(existing);
    List<double[]> times = new ArrayList<>(times(city, arguments, existing, demand));
    List<double[]> offered = times(city, arguments, candidates, demand);
    double within = arguments.get(WITHIN);
    String unit = city.roads().isMetric() ? "min" : "";
    String before = new Catchments(demand, existing, times, within, unit).outcome();

    Siting siting = siting(arguments, demand, times, offered, monitor);
    for (int site : siting.isSmall() ? siting.exact() : siting.search(arguments.get(SEED))) {
      facilities.add(candidates.get(site));
      times.add(offered.get(site));
    }
    Catchments catchments = new Catchments(demand, facilities, times, within, unit);
    List<Place> unserved = catchments.unserved();
    if (unserved.size() == demand.zones().size()) {
      throw new Refusal(
          "No route by " + arguments.get(CLASS) + " joins a zone with demand to any of the sites.");
    } else if (!unserved.isEmpty()) {
      warnings.add("Without a route, and so not in the mean: " + Catchments.some(unserved) + ".");
    }
    Solution solution =
        new Solution(
            "With facilities at %s of %s candidate sites, %s.%s %s"
                .formatted(
                    arguments.get(COUNT),
                    candidates.size(),
                    catchments.outcome(),
                    existing.isEmpty() ? "" : " With only the existing ones, " + before + ".",
                    siting.isSmall()
                        ? "Exact: every choice was compared."
                        : "Found by local search: it may not be the very best choice."));
    warnings.forEach(solution::addWarning);
    catchments.addTo(solution, existing.size());
    return solution.addLinkValues(
        tag.isEmpty() ? "Demand served (trips)" : "Demand served (" + tag + ")",
        city.roads(),
        journeys(city, arguments, demand, catchments, monitor));
  }

  private static List<Place> candidates(City city, Arguments arguments, List<Place> existing)
      throws Refusal {
    List<Place> given = arguments.get(CANDIDATES);
    List<Place> free =
        (given.isEmpty() ? city.roads().zones() : given)
            .stream().distinct().filter(site -> !existing.contains(site)).toList();
    if (free.size() < arguments.get(COUNT)) {
      throw new Refusal(
          "There are more new facilities (%s) than free candidate sites (%s). Ask for fewer, or add candidates."
              .formatted(arguments.get(COUNT), free.size()));
    }
    return free;
  }

  private static boolean isOutward(Arguments arguments) {
    return arguments.get(DIRECTION).equals("from-facility");
  }

  /** By site and then zone, in minutes or a link table's own unit. */
  private static List<double[]> times(
      City city, Arguments arguments, List<Place> sites, Demand demand) {
    if (sites.isEmpty()) {
      return List.of();
    }
    boolean outward = isOutward(arguments);
    List<Place> zones = demand.zones();
    double[][] costs =
        city.costs(
            arguments.get(CLASS), City.Cost.TIME, outward ? sites : zones, outward ? zones : sites);
    double unit = city.roads().isMetric() ? 60 : 1;
    double[][] times = new double[sites.size()][zones.size()];
    for (int site = 0; site < sites.size(); site++) {
      for (int zone = 0; zone < zones.size(); zone++) {
        times[site][zone] = (outward ? costs[site][zone] : costs[zone][site]) / unit;
      }
    }
    return List.of(times);
  }

  private static Siting siting(
      Arguments arguments,
      Demand demand,
      List<double[]> existing,
      List<double[]> offered,
      Monitor monitor) {
    double longest =
        Stream.concat(existing.stream(), offered.stream())
            .flatMapToDouble(Arrays::stream)
            .filter(time -> time > 0 && Double.isFinite(time))
            .max()
            .orElse(1);
    double within = arguments.get(WITHIN);
    DoubleUnaryOperator harm =
        arguments.get(GOAL).equals("median")
            ? time -> Math.min(time, UNSERVED * longest)
            : time -> (time <= within ? 0 : 1) + TIE * Math.min(time / longest, 2);
    double[] without = new double[demand.weights().length];
    Arrays.setAll(
        without,
        zone ->
            existing.stream().mapToDouble(to -> to[zone]).min().orElse(Double.POSITIVE_INFINITY));
    return new Siting(
        offered.stream().map(times -> weighed(times, demand, harm)).toArray(double[][]::new),
        weighed(without, demand, harm),
        arguments.get(COUNT),
        monitor);
  }

  private static double[] weighed(double[] times, Demand demand, DoubleUnaryOperator harm) {
    return IntStream.range(0, times.length)
        .mapToDouble(zone -> demand.weights()[zone] * harm.applyAsDouble(times[zone]))
        .toArray();
  }

  /** The demand on each link, as every zone takes the quickest way to or from its facility. */
  private static double[] journeys(
      City city, Arguments arguments, Demand demand, Catchments catchments, Monitor monitor) {
    double[] load = new double[city.roads().linkCount()];
    boolean outward = isOutward(arguments);
    for (int zone = 0; zone < demand.zones().size(); zone++) {
      monitor.checkCancelled();
      monitor.report("Tracing the journeys", (double) zone / demand.zones().size());
      if (catchments.isServed(zone)) {
        Place home = demand.zones().get(zone);
        Place site = catchments.facilityOf(zone);
        for (int link :
            city.route(
                    arguments.get(CLASS),
                    City.Cost.TIME,
                    outward ? site : home,
                    outward ? home : site)
                .orElseThrow()) {
          load[link] += demand.weights()[zone];
        }
      }
    }
    return Arrays.stream(load).map(value -> value > 0 ? value : Double.NaN).toArray();
  }
}

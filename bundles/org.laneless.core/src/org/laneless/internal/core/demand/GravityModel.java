package org.laneless.internal.core.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Spelling;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.demand.Gravity;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Units;
import org.laneless.model.values.TripMatrix;

/** Makes a synthetic matrix from the zones' attributes and the network's travel costs. */
public final class GravityModel {
  /**
   * A trip within a zone costs this share of the trip to the nearest zone, unless told otherwise.
   */
  public static final double INTRAZONAL_SHARE = 0.5;

  /** How trips fall off with their cost c. */
  public enum Function {
    /** exp(-beta × c). */
    EXPONENTIAL,
    /** c ^ -alpha. */
    POWER,
    /** c ^ -alpha × exp(-beta × c). */
    COMBINED
  }

  /** What the model is calibrated to. */
  public enum Target {
    /** Nothing: the parameters are taken as given. */
    NONE,
    /** Kilometres, or a link table's unit of length. */
    MEAN_LENGTH,
    /** Minutes, or a link table's unit of time. */
    MEAN_TIME
  }

  /**
   * How many trips start and end in each zone.
   *
   * @param origins the attribute, of {@link ZoneAttributes#names}, to which departures are in
   *     proportion
   * @param trips the total, or if {@code isRate} the trips for each unit of the origins' attribute
   */
  public record Ends(
      String origins,
      String destinations,
      ZoneAttributes.Fill fill,
      double trips,
      boolean isRate) {}

  /**
   * The function and its parameters. Calibration finds alpha for the power function, and otherwise
   * beta; a parameter that the function lacks is ignored.
   *
   * @param beta for each minute, or each time unit of a link table
   * @param mean the target's value
   */
  public record Decay(Function function, double alpha, double beta, Target target, double mean) {}

  /**
   * What to make.
   *
   * @param className the class whose routes give the costs
   * @param intrazonalShare see {@link #INTRAZONAL_SHARE}; 0 for no trips within zones
   * @param traffic demand whose equilibrium gives the travel times; none for empty streets
   * @param maxConnectorKm a zone with no connector this short is off the map, and gets no trips
   */
  public record Settings(
      String className,
      Ends ends,
      Decay decay,
      double intrazonalShare,
      List<ClassDemand> traffic,
      double maxConnectorKm) {
    /** With all zones, however far from the roads. */
    public Settings(
        String className,
        Ends ends,
        Decay decay,
        double intrazonalShare,
        List<ClassDemand> traffic) {
      this(className, ends, decay, intrazonalShare, traffic, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * The matrix, marked synthetic. The means are over all its trips, those within zones too.
   *
   * @param figures sentences for the user
   */
  public record Result(
      ClassDemand demand,
      double alpha,
      double beta,
      double meanLength,
      double meanTime,
      boolean converged,
      List<String> figures) {}

  private static final double REMOTE_KM = 2;
  private static final double MOSTLY_WITHIN = 0.5;

  private final Settings settings;
  private final ZoneCosts costs;
  private final boolean metric;

  private GravityModel(Settings settings, ZoneCosts costs, boolean metric) {
    this.settings = settings;
    this.costs = costs;
    this.metric = metric;
  }

  /** The attributes are of the network that the graph was compiled from. */
  public static Result run(
      RoadGraph graph,
      ZoneAttributes zones,
      Settings settings,
      Warnings warnings,
      Progress progress)
      throws InputException {
    check(settings);
    if (graph.zones().size() < 2) {
      throw new InputException(
          "A gravity model needs at least two zones, and the network has " + graph.zones().size());
    }
    Ends ends = settings.ends;
    Map<Long, Double> leaving = zones.values(ends.origins, ends.fill, warnings);
    Map<Long, Double> arriving = zones.values(ends.destinations, ends.fill, warnings);
    leaveOutRemote(graph, settings.maxConnectorKm, List.of(leaving, arriving), warnings);
    ZoneCosts costs = ZoneCosts.of(graph, settings.className, settings.traffic, warnings, progress);
    costs.setIntrazonal(settings.intrazonalShare);
    TripEnds totals = TripEnds.of(costs, leaving, arriving, settings, warnings);
    GravityModel model = new GravityModel(settings, costs, graph.about().units() == Units.METRIC);
    Gravity.Distribution found =
        model.distribute(
            new Gravity(totals.origins(), totals.destinations(), costs.cost(), progress));
    if (!found.balance().converged()) {
      warnings.add(
          Balancing.miss(found.balance(), found.trips(), costs.ids(), totals.destinations())
              + ". Parts of the network may be cut off from each other, one zone may outweigh all that it reaches, or the deterrence may be too steep");
    }
    return model.describe(found, warnings);
  }

  /** Sets the weights of zones beyond the limit to 0, and warns of remote ones that stay. */
  private static void leaveOutRemote(
      RoadGraph graph, double maxKm, List<Map<Long, Double>> weights, Warnings warnings) {
    Map<Integer, Double> shortestKm = new HashMap<>();
    graph.links().stream()
        .filter(link -> link.road().isConnector() && graph.about().units() == Units.METRIC)
        .forEach(link -> shortestKm.merge(link.from(), link.length() / 1000, Math::min));
    List<Long> out = new ArrayList<>();
    List<Long> remote = new ArrayList<>();
    for (RoadGraph.ZoneSite zone : graph.zones()) {
      double km = shortestKm.getOrDefault(zone.junction(), 0.0);
      if (km > maxKm) {
        out.add(zone.id());
        weights.forEach(each -> each.put(zone.id(), 0.0));
      } else if (km > REMOTE_KM && Double.isInfinite(maxKm)) {
        remote.add(zone.id());
      }
    }
    if (!out.isEmpty()) {
      warnings.add(
          Phrases.format(
              "No trips were made for %s over %s km from the roads: %s",
              Numbers.count(out.size(), "zone"), Phrases.amount(maxKm), Phrases.list(out)));
    }
    if (!remote.isEmpty()) {
      warnings.add(
          Phrases.format(
              "The trips of %s over %.0f km from the roads (%s) go by long connectors, which distorts the mean trip. To leave them out, set the longest connector",
              Numbers.count(remote.size(), "zone"), REMOTE_KM, Phrases.list(remote)));
    }
  }

  private static void check(Settings settings) throws InputException {
    Decay decay = settings.decay;
    Phrases.requireAboveZero(
        settings.ends.trips, settings.ends.isRate ? "The trip rate" : "The total of trips");
    Phrases.requireAtLeastZero(settings.intrazonalShare, "The cost within a zone");
    Phrases.requireAtLeastZero(decay.beta, "Beta");
    if (!(settings.maxConnectorKm > 0)) {
      throw new InputException(
          "The longest connector must be above 0 km, not " + settings.maxConnectorKm);
    }
    if (decay.function == Function.POWER) {
      Phrases.requireAtLeastZero(decay.alpha, "Alpha");
    } else if (!Double.isFinite(decay.alpha)) {
      throw new InputException("Alpha must be a number, not " + decay.alpha);
    }
    if (decay.target != Target.NONE) {
      Phrases.requireAboveZero(decay.mean, "The mean to calibrate to");
    }
  }

  private Gravity.Distribution distribute(Gravity gravity) throws InputException {
    Decay decay = settings.decay;
    boolean power = decay.function == Function.POWER;
    if (decay.target == Target.NONE) {
      return gravity.distribute(deterrence(power ? decay.alpha : decay.beta));
    }
    boolean byLength = decay.target == Target.MEAN_LENGTH;
    double[] measure = byLength ? costs.length() : costs.time();
    // Hyman's first guess is 1 over the mean cost, here that of trips of the target's size.
    double guess = power ? 1 : sum(measure) / sum(costs.cost()) / decay.mean;
    if (!(guess > 0) || sum(measure) == 0) {
      throw new InputException(
          "The network's links have no " + (byLength ? "length" : "time") + " to calibrate to");
    }
    Gravity.Distribution found = gravity.calibrate(this::deterrence, guess, measure, decay.mean);
    double mean = found.mean(measure);
    if (!(Math.abs(mean / decay.mean - 1) <= Gravity.MEAN_TOLERANCE)) {
      throw new InputException(
          Phrases.format(
              mean < decay.mean
                  ? "A mean of %s is out of reach: with the least deterrence, trips between these zones average %s"
                  : "A mean of %s is out of reach: with very steep deterrence, trips between these zones still average %s. Ask for a longer mean, or use smaller zones or a lower cost within zones",
              byLength ? length(decay.mean) : time(decay.mean),
              byLength ? length(mean) : time(mean)));
    }
    return found;
  }

  private static double sum(double[] cells) {
    double sum = 0;
    for (double cell : cells) {
      sum += cell < Double.POSITIVE_INFINITY ? cell : 0;
    }
    return sum;
  }

  private Gravity.Deterrence deterrence(double parameter) {
    return switch (settings.decay.function) {
      case EXPONENTIAL -> new Gravity.Deterrence(0, parameter);
      case POWER -> new Gravity.Deterrence(parameter, 0);
      case COMBINED -> new Gravity.Deterrence(settings.decay.alpha, parameter);
    };
  }

  private Result describe(Gravity.Distribution found, Warnings warnings) {
    TripMatrix trips = new TripMatrix(costs.ids(), found.trips());
    double within =
        IntStream.range(0, trips.size()).mapToDouble(zone -> trips.trips(zone, zone)).sum();
    double total = sum(found.trips());
    if (within > MOSTLY_WITHIN * total) {
      warnings.add(
          "Most trips stay within their zone, and will load no street. The zones are large for trips this short");
    }
    double meanLength = found.mean(costs.length());
    double meanTime = found.mean(costs.time());
    String alpha = Phrases.format("alpha %.5g", found.deterrence().alpha());
    String beta =
        Phrases.format(
            "beta %.5g a %s", found.deterrence().beta(), metric ? "minute" : "time unit");
    List<String> figures =
        List.of(
            Phrases.format(
                "%s synthetic %s trips, %.1f%% of them within a zone.",
                Phrases.amount(total), settings.className, 100 * within / total),
            Phrases.format(
                "The mean trip is %s and takes %s %s.",
                length(meanLength),
                time(meanTime),
                settings.traffic.isEmpty() ? "at free flow" : "in traffic"),
            Phrases.format(
                "The deterrence is %s, with %s.",
                Spelling.of(settings.decay.function),
                switch (settings.decay.function) {
                  case EXPONENTIAL -> beta;
                  case POWER -> alpha;
                  case COMBINED -> alpha + " and " + beta;
                }));
    return new Result(
        new ClassDemand(settings.className, trips, true),
        found.deterrence().alpha(),
        found.deterrence().beta(),
        meanLength,
        meanTime,
        found.balance().converged(),
        figures);
  }

  private String length(double value) {
    return Phrases.format("%,.2f %s", value, metric ? "km" : "length units");
  }

  private String time(double value) {
    return Phrases.format("%,.2f %s", value, metric ? "minutes" : "time units");
  }
}

package org.laneless.internal.core.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.demand.Furness;
import org.laneless.internal.graph.Progress;
import org.laneless.model.values.TripMatrix;

/** Furness balancing: scales a matrix until the trips from and to each zone meet given totals. */
public final class Balancing {
  /** Whose sum holds where the origins and the destinations add up differently. */
  public enum Keep {
    ORIGINS,
    DESTINATIONS,
    MEAN
  }

  /**
   * The totals by zone id, and when to stop. A zone without a total keeps the one that it has.
   * Where one side has no totals at all, the other's sum holds.
   *
   * @param tolerance the share by which a zone may miss its total
   */
  public record Settings(
      Map<Long, Double> origins,
      Map<Long, Double> destinations,
      Keep keep,
      double tolerance,
      int maxIterations) {
    public static final double TOLERANCE = 1e-6;
    public static final int MAX_ITERATIONS = 1000;
  }

  /** The error is the largest miss of a total, as a share of it. */
  public record Result(TripMatrix trips, boolean converged, int iterations, double error) {
    /** Sentences for the user. */
    public List<String> figures() {
      return List.of(
          Phrases.format(
              "%s after %s: the largest miss of a zone's total is %.4f%%.",
              converged ? "Balanced" : "Not balanced",
              Numbers.count(iterations, "iteration"),
              100 * error));
    }
  }

  private Balancing() {}

  /** Refuses totals that plainly cannot be met, and warns if the iterations do not meet them. */
  public static Result run(TripMatrix seed, Settings settings, Warnings warnings, Progress progress)
      throws InputException {
    Phrases.requireAtLeastZero(settings.tolerance, "The tolerance");
    TripMatrix turned = Matrices.transpose(seed);
    double[] origins = totals(seed, settings.origins, "origin", warnings);
    double[] destinations = totals(turned, settings.destinations, "destination", warnings);
    reconcile(origins, destinations, settings, warnings);
    requireTrips(seed, origins, destinations, "from", "to");
    requireTrips(turned, destinations, origins, "to", "from");
    progress.report("Balancing", Double.NaN);
    double[] cells = seed.copyOfCells();
    Furness.Outcome outcome =
        Furness.balance(
            cells, origins, destinations, settings.tolerance, settings.maxIterations, progress);
    if (!outcome.converged()) {
      warnings.add(
          miss(outcome, cells, seed.zoneIds(), destinations)
              + ". The matrix's empty cells may leave no way to meet the totals: give those pairs some trips, change the totals, or allow more iterations");
    }
    return new Result(
        new TripMatrix(seed.zoneIds(), cells),
        outcome.converged(),
        outcome.iterations(),
        outcome.error());
  }

  static String miss(Furness.Outcome outcome, double[] cells, long[] ids, double[] destinations) {
    int worst = outcome.worstColumn();
    return Phrases.format(
        "Balancing did not converge in %s. The origins are met, but zone %d receives %s trips for a total of %s (%s%% off)",
        Numbers.count(outcome.iterations(), "iteration"),
        ids[worst],
        Phrases.amount(
            IntStream.range(0, ids.length)
                .mapToDouble(row -> cells[row * ids.length + worst])
                .sum()),
        Phrases.amount(destinations[worst]),
        Phrases.amount(100 * outcome.error()));
  }

  private static double[] totals(
      TripMatrix rows, Map<Long, Double> given, String side, Warnings warnings)
      throws InputException {
    Matrices.warnOfStrangers(rows, given.keySet(), "totals", warnings);
    double[] totals = new double[rows.size()];
    List<Long> lacking = new ArrayList<>();
    for (int zone = 0; zone < totals.length; zone++) {
      Double total = given.get(rows.zoneId(zone));
      if (total == null) {
        lacking.add(rows.zoneId(zone));
        for (int other = 0; other < totals.length; other++) {
          totals[zone] += rows.trips(zone, other);
        }
      } else {
        Phrases.requireAtLeastZero(total, "The " + side + " total of zone " + rows.zoneId(zone));
        totals[zone] = total;
      }
    }
    if (!lacking.isEmpty() && !given.isEmpty()) {
      warnings.add(
          "Zones with no " + side + " total keep the one they have: " + Phrases.list(lacking));
    }
    return totals;
  }

  private static void reconcile(
      double[] origins, double[] destinations, Settings settings, Warnings warnings)
      throws InputException {
    double leaving = Arrays.stream(origins).sum();
    double arriving = Arrays.stream(destinations).sum();
    String sums =
        Phrases.format(
            "The origins add up to %s trips and the destinations to %s",
            Phrases.amount(leaving), Phrases.amount(arriving));
    if (!(leaving > 0 && arriving > 0) || Double.isInfinite(leaving + arriving)) {
      throw new InputException(sums + ", which cannot be balanced");
    }
    Keep keep =
        settings.destinations.isEmpty()
            ? Keep.ORIGINS
            : settings.origins.isEmpty() ? Keep.DESTINATIONS : settings.keep;
    double total =
        switch (keep) {
          case ORIGINS -> leaving;
          case DESTINATIONS -> arriving;
          case MEAN -> (leaving + arriving) / 2;
        };
    if (Math.abs(leaving - arriving) > Settings.TOLERANCE * total) {
      warnings.add(sums + ", so they were scaled to " + Phrases.amount(total));
    }
    Arrays.setAll(origins, zone -> origins[zone] * (total / leaving));
    Arrays.setAll(destinations, zone -> destinations[zone] * (total / arriving));
  }

  private static void requireTrips(
      TripMatrix rows, double[] totals, double[] others, String way, String otherWay)
      throws InputException {
    List<Long> empty =
        IntStream.range(0, totals.length)
            .filter(zone -> totals[zone] > 0)
            .filter(
                zone ->
                    IntStream.range(0, others.length)
                        .noneMatch(other -> others[other] > 0 && rows.trips(zone, other) > 0))
            .mapToObj(rows::zoneId)
            .toList();
    if (!empty.isEmpty()) {
      throw new InputException(
          Phrases.format(
              "The matrix has no trips %s these zones, or only trips %s zones whose total is 0, so no scaling meets their totals: %s. Give them some trips, or a total of 0",
              way, otherWay, Phrases.list(empty)));
    }
  }
}

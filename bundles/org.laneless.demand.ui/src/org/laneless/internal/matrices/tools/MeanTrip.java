package org.laneless.internal.matrices.tools;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.demand.GravityModel;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Units;
import org.laneless.model.Zone;

/** A mean trip length to start a gravity model from, since no one figure suits every map. */
final class MeanTrip {
  private static final double WITHOUT_DISTANCES = 2;
  private static final int MOST_ORIGINS = 50;

  /** With a mean nearer that of a trip within a zone, detours keep most trips in their zones. */
  private static final double LEAST_TIMES_WITHIN = 4;

  private record Centre(double x, double y) {
    static Centre of(Zone zone) {
      Node node = zone.getNode();
      return node == null
          ? new Centre(zone.getX(), zone.getY())
          : new Centre(node.getX(), node.getY());
    }
  }

  private MeanTrip() {}

  /**
   * In kilometres. A model can reach the means between that of trips which all stay in their zones
   * and that of trips which ignore distance. Both are taken as the crow flies, so the suggestion
   * leaves room for detours above the first.
   */
  static double suggested(Network network) {
    List<Centre> centres = network.getZones().stream().map(Centre::of).toList();
    DoubleSummaryStatistics staying = new DoubleSummaryStatistics();
    DoubleSummaryStatistics anywhere = new DoubleSummaryStatistics();
    for (int origin = 0; origin < centres.size(); origin += 1 + centres.size() / MOST_ORIGINS) {
      Centre from = centres.get(origin);
      DoubleSummaryStatistics km =
          centres.stream()
              .mapToDouble(
                  to -> Geometry.distance(network.getCoordinates(), from.x, from.y, to.x, to.y))
              .filter(metres -> metres > 0)
              .map(metres -> metres / 1000)
              .summaryStatistics();
      if (km.getCount() > 0) {
        double within = GravityModel.INTRAZONAL_SHARE * km.getMin();
        staying.accept(within);
        anywhere.accept(within);
        anywhere.combine(km);
      }
    }
    double longest = anywhere.getAverage();
    double mean =
        Math.min(longest, Math.max(longest * 2 / 3, LEAST_TIMES_WITHIN * staying.getAverage()));
    return network.getUnits() == Units.METRIC && mean > 0
        ? BigDecimal.valueOf(mean).round(new MathContext(2, RoundingMode.DOWN)).doubleValue()
        : WITHOUT_DISTANCES;
  }
}

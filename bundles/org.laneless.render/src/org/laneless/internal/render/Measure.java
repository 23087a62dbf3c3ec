package org.laneless.internal.render;

import java.util.Locale;
import org.laneless.internal.core.run.RouteCosts.Objective;
import org.laneless.model.Units;

/**
 * Lengths or times in the unit that people read them in.
 *
 * @param unit empty where the network does not name its units
 * @param size of that unit, in the network's own
 */
public record Measure(String name, String unit, double size) {
  public static Measure of(Objective objective, Units units) {
    boolean metric = units == Units.METRIC;
    return objective == Objective.LENGTH
        ? new Measure("Length", metric ? "km" : "", metric ? 1000 : 1)
        : new Measure("Time", metric ? "min" : "", metric ? 60 : 1);
  }

  public String heading() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** With a fixed number of decimals, so that a column lines up. */
  public String format(double value) {
    return String.format(Locale.ROOT, "%,.2f", value / size);
  }
}

package org.laneless.internal.core.roads;

import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads widths, speeds and lane counts as mappers type them. NaN stands for an odd value. */
public final class Quantities {
  private static final String NUMBER = "(\\d+(?:[.,]\\d*)?|\\.\\d+)";
  private static final Pattern AMOUNT =
      Pattern.compile("[~≈]?\\s*" + NUMBER + "(?:\\s*[-–]\\s*" + NUMBER + ")?\\s*(\\D*)");
  private static final Pattern FEET_AND_INCHES =
      Pattern.compile("(\\d+)\\s*(?:'|′|ft)\\s*" + NUMBER + "\\s*(?:\"|″|''|in)");
  private static final Pattern SPEED_ZONE = Pattern.compile("([a-z]{2})[-a-z]*:zone:?(\\d+)");
  private static final Pattern COUNTRY = Pattern.compile("^[a-z]{2}(-[a-z]+)?:");
  private static final double FOOT = 0.3048;
  private static final double MILE = 1.609344;

  private static final Map<String, Double> METRES =
      Map.ofEntries(
          Map.entry("", 1.0),
          Map.entry("m", 1.0),
          Map.entry("meter", 1.0),
          Map.entry("meters", 1.0),
          Map.entry("metre", 1.0),
          Map.entry("metres", 1.0),
          Map.entry("mét", 1.0),
          Map.entry("cm", 0.01),
          Map.entry("km", 1000.0),
          Map.entry("ft", FOOT),
          Map.entry("feet", FOOT),
          Map.entry("'", FOOT),
          Map.entry("′", FOOT));
  private static final Map<String, Double> KMH =
      Map.of(
          "", 1.0, "km/h", 1.0, "kmh", 1.0, "kph", 1.0, "kmph", 1.0, "mph", MILE, "knots", 1.852);
  private static final Map<String, Double> NAMED_KMH =
      Map.of("walk", 7.0, "living_street", 15.0, "urban", 50.0, "rural", 80.0, "motorway", 110.0);

  private Quantities() {}

  public static double widthMetres(String text) {
    return within(0.3, 100, least(text, Quantities::oneWidth));
  }

  public static double speedKmh(String text) {
    return within(1, 200, least(text, Quantities::oneSpeed));
  }

  static double lanes(String text) {
    return within(1, 30, least(text, part -> amount(part, Map.of("", 1.0))));
  }

  private static double oneWidth(String text) {
    Matcher imperial = FEET_AND_INCHES.matcher(text);
    return imperial.matches()
        ? (number(imperial.group(1)) + number(imperial.group(2)) / 12) * FOOT
        : amount(text, METRES);
  }

  private static double oneSpeed(String text) {
    Matcher zone = SPEED_ZONE.matcher(text);
    if (zone.matches()) {
      return number(zone.group(2)) * (zone.group(1).matches("gb|uk|us") ? MILE : 1);
    }
    return NAMED_KMH.getOrDefault(COUNTRY.matcher(text).replaceFirst(""), amount(text, KMH));
  }

  /** Where a value lists several, the narrowest or slowest part governs the way. */
  private static double least(String text, ToDoubleFunction<String> read) {
    double least = Double.POSITIVE_INFINITY;
    for (String part : text.toLowerCase(Locale.ROOT).split("[;|]")) {
      least = Math.min(least, read.applyAsDouble(part.strip()));
    }
    return least;
  }

  /** A range stands for its middle. */
  private static double amount(String text, Map<String, Double> units) {
    Matcher amount = AMOUNT.matcher(text);
    if (!amount.matches()) {
      return Double.NaN;
    }
    double low = number(amount.group(1));
    double high = amount.group(2) == null ? low : number(amount.group(2));
    return (low + high) / 2 * units.getOrDefault(amount.group(3), Double.NaN);
  }

  private static double number(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }

  private static double within(double least, double most, double value) {
    return value >= least && value <= most ? value : Double.NaN;
  }
}

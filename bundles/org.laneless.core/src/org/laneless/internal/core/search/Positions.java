package org.laneless.internal.core.search;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laneless.model.Coordinates;
import org.locationtech.jts.geom.Envelope;

/** Reads a position that was typed or pasted. */
final class Positions {
  /** The hemisphere is one of "nsew", or empty. */
  private record Angle(double degrees, String hemisphere) {
    boolean isLatitude() {
      return hemisphere.equals("n") || hemisphere.equals("s");
    }

    boolean isLongitude() {
      return hemisphere.equals("e") || hemisphere.equals("w");
    }
  }

  private static final int LONGEST_TEXT = 100;
  private static final String NUMBER = "(\\d+(?:\\.\\d*)?|\\.\\d+)";
  private static final Pattern PLANE =
      Pattern.compile(
          "(?:x ?[=:]? ?)?([-+]?" + NUMBER + ")(?: ?[,;] ?| )(?:y ?[=:]? ?)?([-+]?" + NUMBER + ")");
  private static final Pattern ANGLE =
      Pattern.compile(
          "([nsew]?) ?([-+]?)"
              + NUMBER
              + "(?:(?: ?[°:] ?| )"
              + NUMBER
              + "(?:(?: ?[':] ?| )"
              + NUMBER
              + " ?\"?| ?')?| ?°)? ?([nsew]?)");
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("[^,.]*\\d,\\d+[^,.]*(?:, )?[^,.]*\\d,\\d[^,.]*");

  /** OpenStreetMap's and Google's addresses of a view, and geo: links. */
  private static final Pattern LINK =
      Pattern.compile("(?:map=[\\d.]+/|/@|^geo:)(-?[\\d.]+)[/,](-?[\\d.]+)");

  private Positions() {}

  static Optional<Hit> find(Coordinates system, String query) {
    String text = tidy(query);
    if (text.length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    return system == Coordinates.PLANE ? onPlane(text) : onEarth(text);
  }

  private static String tidy(String query) {
    String text =
        query
            .toLowerCase(Locale.ROOT)
            .replaceAll("[′’‘]", "'")
            .replaceAll("[″”“]|''", "\"")
            .replaceAll("[º˚]", "°")
            .replace('−', '-')
            .replaceAll("[\\h\\v()\\[\\]]+", " ")
            .strip();
    Matcher link = LINK.matcher(text);
    if (link.find()) {
      return link.group(1) + ", " + link.group(2);
    }
    return text.length() <= LONGEST_TEXT && DECIMAL_COMMAS.matcher(text).matches()
        ? text.replaceAll("(?<=\\d),(?=\\d)", ".")
        : text;
  }

  private static Optional<Hit> onPlane(String text) {
    Matcher pair = PLANE.matcher(text);
    if (!pair.matches()) {
      return Optional.empty();
    }
    double x = Double.parseDouble(pair.group(1));
    double y = Double.parseDouble(pair.group(3));
    return Optional.of(point(pair.group(1) + ", " + pair.group(3), "Position (x, y)", x, y));
  }

  /** Tries each place to cut the text in two, as spaces may also part degrees from minutes. */
  private static Optional<Hit> onEarth(String text) {
    for (int cut = 1; cut < text.length(); cut++) {
      String left = text.substring(0, cut).replaceFirst(" ?[,;/] ?$", "");
      String right = text.substring(cut);
      boolean parted =
          " ,;/nsew".indexOf(text.charAt(cut - 1)) >= 0 || "nsew".indexOf(text.charAt(cut)) >= 0;
      // With nothing but spaces to go by, the two halves must be written alike.
      if (!parted
          || text.matches("[-+\\d. ]*")
              && left.strip().split(" ").length != right.split(" ").length) {
        continue;
      }
      Optional<Angle> first = angle(left.strip());
      Optional<Angle> second = angle(right.strip());
      if (first.isPresent() && second.isPresent()) {
        Optional<Hit> hit = position(first.get(), second.get());
        if (hit.isPresent()) {
          return hit;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Angle> angle(String text) {
    Matcher angle = ANGLE.matcher(text);
    if (!angle.matches()) {
      return Optional.empty();
    }
    String hemisphere = angle.group(1) + angle.group(6);
    if ((hemisphere + angle.group(2)).length() > 1) {
      return Optional.empty();
    }
    double degrees = Double.parseDouble(angle.group(3));
    for (int part = 1; part <= 2 && angle.group(3 + part) != null; part++) {
      double sixtieths = Double.parseDouble(angle.group(3 + part));
      if (sixtieths >= 60 || angle.group(2 + part).contains(".")) {
        return Optional.empty();
      }
      degrees += sixtieths / Math.pow(60, part);
    }
    boolean negative = (hemisphere + angle.group(2)).matches("[-sw]");
    return Optional.of(new Angle(negative ? -degrees : degrees, hemisphere));
  }

  /** Latitude comes first, unless letters or a value beyond 90 say otherwise. */
  private static Optional<Hit> position(Angle first, Angle second) {
    boolean swapped = first.isLongitude() || Math.abs(first.degrees()) > 90;
    Angle latitude = swapped ? second : first;
    Angle longitude = swapped ? first : second;
    if (first.hemisphere().length() != second.hemisphere().length()
        || latitude.isLongitude()
        || longitude.isLatitude()
        || Math.abs(latitude.degrees()) > 90
        || Math.abs(longitude.degrees()) > 180) {
      return Optional.empty();
    }
    String label =
        String.format(
            Locale.ROOT,
            "%.5f° %s, %.5f° %s",
            Math.abs(latitude.degrees()),
            latitude.degrees() < 0 ? "S" : "N",
            Math.abs(longitude.degrees()),
            longitude.degrees() < 0 ? "W" : "E");
    return Optional.of(point(label, "Position", longitude.degrees(), latitude.degrees()));
  }

  private static Hit point(String label, String detail, double x, double y) {
    return new Hit(label, detail, List.of(), new Envelope(x, x, y, y));
  }
}

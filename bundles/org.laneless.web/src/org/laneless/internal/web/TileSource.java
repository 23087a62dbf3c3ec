package org.laneless.internal.web;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;

/** A server of Web Mercator map tiles. The credit must be shown with them. */
public record TileSource(String name, String template, String credit, int maxZoom) {
  public static final TileSource OPENSTREETMAP =
      new TileSource(
          "OpenStreetMap",
          "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
          Networks.OSM_CREDIT,
          19);

  private static final int USUAL_MAX_ZOOM = 19;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^{}]*}");

  /** Checks an address that a user typed. A blank name becomes that of the server. */
  public static TileSource of(String name, String template, String credit) throws InputException {
    String address = template.strip();
    if (!address.matches("(?is)https?://.*")) {
      throw new InputException(
          "The address must start with https:// or http://, as in https://example.org/{z}/{x}/{y}.png");
    }
    Matcher unknown = PLACEHOLDER.matcher(fill(address, 0, 0, 0));
    if (unknown.find()) {
      throw new InputException(
          "The address has "
              + unknown.group()
              + ", but only {z}, {x}, {y}, {-y} and {s} are filled in");
    }
    for (String needed : List.of("{z}", "{x}", "{y}")) {
      if (!address.replace("{-y}", "{y}").contains(needed)) {
        throw new InputException(
            "The address has no "
                + needed
                + "; it needs {z} for the zoom, and {x} and {y} for the tile");
      }
    }
    URI first;
    try {
      first = new URI(fill(address, 0, 0, 0));
    } catch (URISyntaxException problem) {
      throw new InputException(
          "The address is not valid: " + problem.getReason().toLowerCase(Locale.ROOT));
    }
    if (!Http.isWebAddress(first)) {
      throw new InputException("The address has no valid server name and port");
    } else if (first.getUserInfo() != null) {
      throw new InputException("The address cannot hold a user name or a password");
    }
    boolean osm = first.getHost().matches("(?i)(.*\\.)?tile\\.openstreetmap\\.org");
    return new TileSource(
        name.isBlank() ? first.getHost() : name.strip(),
        address,
        osm && credit.isBlank() ? Networks.OSM_CREDIT : credit.strip(),
        USUAL_MAX_ZOOM);
  }

  /** The server's name and port. The subdomains of {s} count as one server. */
  String server() {
    return template
        .replaceFirst("(?s)^\\w+://(?:\\{s}\\.)?([^/?#]*).*", "$1")
        .toLowerCase(Locale.ROOT);
  }

  static String fill(String template, int zoom, int x, int y) {
    return template
        .replace("{z}", Integer.toString(zoom))
        .replace("{x}", Integer.toString(x))
        .replace("{y}", Integer.toString(y))
        .replace("{-y}", Integer.toString((1 << zoom) - 1 - y))
        .replace("{s}", String.valueOf("abc".charAt((x + y) % 3)));
  }
}

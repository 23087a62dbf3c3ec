package org.laneless.internal.core.search;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A country and some of its cities. */
public record Country(String name, List<City> cities) {
  private static final double MARGIN_DEGREES = 1;

  /** The listed cities with a margin, which is not the country's border. */
  public Envelope extent() {
    Envelope extent = new Envelope();
    cities.forEach(city -> extent.expandToInclude(city.longitude(), city.latitude()));
    extent.expandBy(MARGIN_DEGREES);
    return extent;
  }
}

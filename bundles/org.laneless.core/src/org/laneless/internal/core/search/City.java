package org.laneless.internal.core.search;

import org.locationtech.jts.geom.Envelope;

/** A city and its approximate centre. */
public record City(String name, double latitude, double longitude) {
  /** About 11 km. */
  private static final double REACH_DEGREES = 0.1;

  /** A square on the ground around the centre, with x as longitude. */
  public Envelope extent() {
    Envelope extent = new Envelope(longitude, longitude, latitude, latitude);
    extent.expandBy(REACH_DEGREES / Math.cos(Math.toRadians(latitude)), REACH_DEGREES);
    return extent;
  }
}

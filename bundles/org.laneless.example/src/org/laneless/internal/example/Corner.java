package org.laneless.internal.example;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** A junction or a bend point of the plan. */
final class Corner {
  final Coordinate at;
  final List<Street> streets = new ArrayList<>();

  Corner(Coordinate at) {
    this.at = at;
  }

  boolean isJunction() {
    return streets.size() > 1;
  }

  double distance(Corner other) {
    return at.distance(other.at);
  }
}

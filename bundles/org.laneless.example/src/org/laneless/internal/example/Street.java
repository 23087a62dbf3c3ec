package org.laneless.internal.example;

import java.util.ArrayList;
import java.util.List;
import org.laneless.model.values.Tags;

/** A named road of the plan. It becomes several ways where it has a bridge or a banned turn. */
final class Street {
  final Tags tags;
  final List<Corner> corners = new ArrayList<>();

  /** Tags that differ on its bridges. Only a street that crosses the river has any. */
  Tags bridge = Tags.NONE;

  double busesPerHour;

  Street(Tags tags) {
    this.tags = tags;
  }

  void insert(int index, Corner corner) {
    corners.add(index, corner);
    corner.streets.add(this);
  }

  void append(Corner corner) {
    insert(corners.size(), corner);
  }

  void remove(int index) {
    corners.remove(index).streets.remove(this);
  }

  String type() {
    return tags.get("highway", "");
  }

  /** Whether side streets may join it. */
  boolean hasFrontage() {
    return !type().equals("trunk") && !tags.has("junction");
  }
}

package org.laneless.internal.core.attributes;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.roads.Access;
import org.laneless.internal.core.roads.Modes;
import org.laneless.model.values.Tags;

/** The directions in which a way may be driven, and the tags that say so. */
enum Passage {
  BOTH("Both ways", "no"),
  FORWARD("Forward only", "yes"),
  BACKWARD("Backward only", "-1"),
  CLOSED("Closed", "");

  private static final String TRAFFIC = "motor_vehicle";

  final String label;
  private final String oneWay;

  Passage(String label, String oneWay) {
    this.label = label;
    this.oneWay = oneWay;
  }

  static Passage labelled(String label) {
    return Arrays.stream(values())
        .filter(each -> each.label.equals(label))
        .findFirst()
        .orElseThrow(() -> new EditRefused("Choose from the list."));
  }

  /** For motor traffic at large, whoever is let in. */
  static Passage ofRoad(Tags tags) {
    Access access = new Access(tags, List.of(), new HashSet<>());
    return of(access.runs(TRAFFIC, true), access.runs(TRAFFIC, false));
  }

  static Passage ofMode(Tags tags, List<String> closedModes, String mode) {
    Access access = new Access(tags, closedModes, new HashSet<>());
    return of(access.allows(mode, true), access.allows(mode, false));
  }

  /** Without the tags that speak of this mode alone. */
  static Tags withoutMode(Tags tags, String mode) {
    Tags rest = without(tags, mode, mode + ":forward", mode + ":backward", "oneway:" + mode);
    return switch (mode) {
      case "motorcar" -> without(rest, "ban_car", "ban-car");
      case "motorcycle" -> without(rest, "ban_motor", "ban-motor");
      default -> rest;
    };
  }

  static Tags without(Tags tags, String... keys) {
    Tags rest = tags;
    for (String key : keys) {
      rest = rest.has(key) ? rest.without(key) : rest;
    }
    return rest;
  }

  /** Leaves the exceptions of single classes. */
  Tags forRoad(Tags tags) {
    Tags rest = without(tags, "oneway", "one_way");
    for (String level : Modes.lineage(TRAFFIC)) {
      rest = without(rest, level + ":forward", level + ":backward", "oneway:" + level);
    }
    return this == BOTH && ofRoad(rest) == BOTH ? rest : rest.with("oneway", oneWay);
  }

  Tags forMode(Tags tags, List<String> closedModes, String mode) {
    if (Access.isClosed(tags)) {
      throw new EditRefused("This road is closed. Use Map > Reopen Road first.");
    }
    Tags rest = withoutMode(tags, mode);
    if (this == CLOSED) {
      return rest.with(mode, "no");
    }
    Tags directed = rest.with("oneway:" + mode, oneWay);
    return ofMode(directed, closedModes, mode) == this ? directed : directed.with(mode, "yes");
  }

  private static Passage of(boolean forward, boolean backward) {
    return forward ? (backward ? BOTH : FORWARD) : (backward ? BACKWARD : CLOSED);
  }
}

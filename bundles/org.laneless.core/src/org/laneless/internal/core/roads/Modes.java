package org.laneless.internal.core.roads;

import java.util.List;

/** OpenStreetMap's hierarchy of transport modes. */
public final class Modes {
  private Modes() {}

  /** The mode and those that include it, the most specific first. The last is "access". */
  public static List<String> lineage(String mode) {
    return switch (mode) {
      case "vehicle" -> List.of("vehicle", "access");
      case "bicycle", "carriage", "motor_vehicle" -> List.of(mode, "vehicle", "access");
      case "bus", "minibus", "share_taxi", "taxi" ->
          List.of(mode, "psv", "motor_vehicle", "vehicle", "access");
      default -> List.of(mode, "motor_vehicle", "vehicle", "access");
    };
  }
}

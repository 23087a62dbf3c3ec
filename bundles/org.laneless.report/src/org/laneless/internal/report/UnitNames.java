package org.laneless.internal.report;

import org.laneless.model.Units;

/** What the numbers in a result's files are counted in. */
record UnitNames(String length, String time, String flow, String classFlow, String totalTime) {
  private static final String UNNAMED = "as in the input";

  static UnitNames of(Units units) {
    return units == Units.METRIC
        ? new UnitNames("m", "s", "MCU/h", "vehicles/h", "MCU s/h")
        : new UnitNames(UNNAMED, UNNAMED, UNNAMED, UNNAMED, UNNAMED);
  }
}

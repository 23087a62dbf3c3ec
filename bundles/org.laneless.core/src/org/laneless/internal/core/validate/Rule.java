package org.laneless.internal.core.validate;

import java.util.EnumSet;
import java.util.Set;
import org.laneless.internal.core.Spelling;

/** The rules. Scripts and stored markers know them by id, so none may be renamed. */
enum Rule {
  DUPLICATE_ID,
  DUPLICATE_ZONE,
  DUPLICATE_CLASS,
  DUPLICATE_ROAD_TYPE,
  NO_CLASSES,
  IMPOSSIBLE_SETTING,
  IMPOSSIBLE_VALUE,
  IMPOSSIBLE_TIMING,
  IMPOSSIBLE_TRIPS,
  NO_POSITION,
  CLOSED_WAY,
  ODD_TAG,
  BROKEN_WAY,
  BROKEN_CONNECTOR,
  BROKEN_REFERENCE,
  BROKEN_RESTRICTION,
  NO_CONNECTOR,
  CUT_OFF_ZONE,
  ISLAND,
  ONE_WAY_TRAP,
  NEAR_MISS,
  ONE_WAY_GAP,
  OPEN_MOTORWAY,
  DUPLICATE_NODE,
  DUPLICATE_WAY,
  UNKNOWN_ZONE,
  ZONE_WITHOUT_DEMAND,
  DEMAND_WITHOUT_CLASS,
  LOST_CHANGE;

  private static final Set<Rule> STOPPING =
      EnumSet.of(
          DUPLICATE_ZONE,
          DUPLICATE_CLASS,
          NO_CLASSES,
          IMPOSSIBLE_SETTING,
          IMPOSSIBLE_VALUE,
          IMPOSSIBLE_TIMING,
          IMPOSSIBLE_TRIPS,
          NO_POSITION);

  String id() {
    return Spelling.of(this);
  }

  static boolean stopsRun(String id) {
    return STOPPING.stream().anyMatch(rule -> rule.id().equals(id));
  }

  /** Whether its warnings send traffic the wrong way, with no lost trip to show for it. */
  static boolean skewsRun(String id) {
    return ONE_WAY_GAP.id().equals(id) || OPEN_MOTORWAY.id().equals(id);
  }
}

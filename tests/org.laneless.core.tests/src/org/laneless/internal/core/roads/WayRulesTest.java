package org.laneless.internal.core.roads;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneless.internal.core.Sketch;

class WayRulesTest {
  private final Sketch sketch = new Sketch();
  private final WayRules rules = new WayRules(sketch.network, sketch.warnings);

  private WayProfile profile(String tags) {
    return rules.profile(
        sketch.way(sketch.network.getWays().size() + 1, "highway=primary + " + tags));
  }

  private static String directions(WayProfile profile, int vehicles) {
    String both =
        (profile.forward().open().get(vehicles) ? ">" : "")
            + (profile.backward().open().get(vehicles) ? "<" : "");
    return both.isEmpty() ? "-" : both;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name=x | >< | ><
      oneway=yes | > | >
      oneway=true | > | >
      oneway=1 | > | >
      oneway=Yes | > | >
      oneway=-1 | < | <
      oneway=reverse | < | <
      one_way=yes | > | >
      junction=roundabout | > | >
      junction=circular | > | >
      junction=roundabout + oneway=no | >< | ><
      highway=motorway | > | >
      highway=motorway_link + oneway=no | >< | ><
      oneway=yes + oneway:motorcycle=no | >< | >
      oneway:motorcar=yes | >< | >
      oneway:motor_vehicle=-1 + oneway:motorcycle=no | >< | <
      oneway=yes + motorcycle:backward=yes | >< | >
      motorcar:backward=no | >< | >
      oneway=yes + motorcycle=yes | > | >
      access=private | - | -
      access=no + motorcycle=yes | >< | -
      access=yes + motor_vehicle=no | - | -
      vehicle=no + motor_vehicle=destination | >< | ><
      motor_vehicle=agricultural;forestry | - | -
      motor_vehicle=delivery; destination | >< | ><
      motorcycle=no | - | ><
      highway=footway + access=yes | - | -
      highway=path + motorcycle=yes | >< | -
      highway=pedestrian + motor_vehicle=yes | >< | ><
      ban_car=yes | >< | -
      ban-car=1 | >< | -
      ban_motor=yes | - | ><
      ban-motor=yes + ban_car=no | - | ><
      """)
  void theMostSpecificTagDecidesForEachClass(String tags, String motorcycle, String car) {
    WayProfile profile = profile(tags);
    assertEquals(List.of(motorcycle, car), List.of(directions(profile, 0), directions(profile, 1)));
    assertEquals(List.of(), sketch.warnings.messages());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      name=x | 6 | 6
      oneway=yes | 6 | 6
      width=8 | 4 | 4
      width=8 + oneway=yes | 8 | 8
      width=8 + oneway:motorcar=yes | 4 | 4
      width=7,5 m | 3.75 | 3.75
      width=700cm | 3.5 | 3.5
      width=20 ft | 3.048 | 3.048
      width=16'6" | 2.5146 | 2.5146
      width=5-7 | 3 | 3
      width=6;8 | 3 | 3
      lanes=4 | 7 | 7
      lanes=1 | 1.75 | 1.75
      lanes=2 + oneway=yes | 7 | 7
      lanes=3 + lanes:forward=2 | 7 | 3.5
      lanes=3 + lanes:backward=2 + width=9 | 3 | 6
      """)
  void widthIsSharedBetweenTheDirections(String tags, double forward, double backward) {
    assertEquals(forward, profile(tags).forward().widthMetres().value(), 1e-9);
    assertEquals(backward, profile(tags).backward().widthMetres().value(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      50 # 50
      50 km/h # 50
      30mph # 48.28032
      10 knots # 18.52
      40;60 # 40
      60|50 # 50
      VN:urban # 50
      DE:zone:30 # 30
      walk # 7
      none # 45
      """)
  void speedsAreReadAsMappersTypeThem(String value, double kmh) {
    assertEquals(kmh, profile("maxspeed=" + value).forward().speedKmh().value(), 1e-9);
    assertEquals(List.of(), sketch.warnings.messages());
  }

  @Test
  void eachOddValueGetsOneCountedWarningAndTheDefault() {
    assertEquals(6, profile("width=narrow").forward().widthMetres().value());
    profile("width=narrow + name=other");
    assertEquals(45, profile("maxspeed=0").forward().speedKmh().value());
    profile("width=-3 + access=no");
    String rest = " is not a value that can be used, so the default stands in ";
    assertEquals(
        List.of(
            "width=narrow" + rest + "(2 times, first at way 1)", "maxspeed=0" + rest + "(way 3)"),
        sketch.warnings.messages());
  }

  @ParameterizedTest
  @CsvSource({
    "highway=living street, true", "highway=service + access=private, true", "highway=path, false",
    "highway=path + motorcycle=yes, true", "highway=steps, false", "highway=construction, false",
    "highway=service + area=yes, false", "building=yes, false"
  })
  void importsKeepRoadsAndOpenedPaths(String tags, boolean kept) {
    assertEquals(kept, rules.isRoad(Sketch.tags(tags)));
  }
}

package org.laneless.internal.core.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.RouteOptions;
import org.laneless.model.ModelFactory;
import org.laneless.model.TurnKind;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.TripMatrix;

class TurnRestrictionsTest {
  private final Sketch sketch = new Sketch();

  /** A street 1-2-3-4 of one-way ways 12, 23 and 34, a detour 2-5-4, and a side street 6-2. */
  @BeforeEach
  void streets() {
    for (int node = 1; node <= 4; node++) {
      sketch.node(node, 100 * node, 0);
    }
    sketch.node(5, 300, 200);
    sketch.node(6, 200, -100);
    for (int way : new int[] {12, 23, 34, 25, 54, 62}) {
      sketch.way(way, "highway=primary + oneway=yes", way / 10, way % 10);
    }
  }

  private Way way(long id) {
    return sketch.network.getWays().stream()
        .filter(way -> way.getId() == id)
        .findFirst()
        .orElseThrow();
  }

  private TurnRestriction restrict(TurnKind kind, String tags, long... ways) {
    TurnRestriction turn = ModelFactory.eINSTANCE.createTurnRestriction();
    turn.setId(70 + sketch.network.getTurnRestrictions().size());
    turn.setKind(kind);
    turn.setTags(Sketch.tags(tags));
    turn.setFrom(way(ways[0]));
    turn.setTo(way(ways[ways.length - 1]));
    turn.setViaNode(ways.length == 2 ? sketch.node(ways[0] % 10) : null);
    Arrays.stream(ways, 1, ways.length - 1).forEach(id -> turn.getViaWays().add(way(id)));
    sketch.network.getTurnRestrictions().add(turn);
    return turn;
  }

  private String route(String className, long from, long to) throws InputException {
    return Routes.fastest(sketch.compile(), className)
        .find(
            new Router.Place(from, false),
            new Router.Place(to, false),
            RouteOptions.DEFAULT,
            Progress.NONE)
        .routes()
        .stream()
        .flatMap(route -> route.nodes().stream())
        .map(String::valueOf)
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1254, 1254",
    "restriction=no_straight_on + except=psv;motorcycle, 1234, 1254",
    "restriction:motorcycle=no_straight_on, 1254, 1234",
    "restriction:motor_vehicle=no_straight_on + except=motorcar, 1254, 1234",
    "restriction:hgv=no_straight_on, 1234, 1234",
    "type=restriction:motorcar + restriction=no_straight_on, 1234, 1254",
    "restriction=no_straight_on + restriction:motorcycle=none, 1234, 1254"
  })
  void aBanBindsTheClassesThatItNames(String tags, String motorcycle, String car)
      throws InputException {
    restrict(TurnKind.NO, tags, 12, 23);
    assertEquals(List.of(motorcycle, car), List.of(route("motorcycle", 1, 4), route("car", 1, 4)));
    assertEquals(
        List.of("6234", "12", "234"),
        List.of(route("car", 6, 4), route("car", 1, 2), route("car", 2, 4)));
  }

  @Test
  void anOnlyTurnBansTheOthers() throws InputException {
    restrict(TurnKind.ONLY, "", 12, 25);
    assertEquals(List.of("1254", ""), List.of(route("car", 1, 4), route("car", 1, 3)));
  }

  @Test
  void aBanByWayOfAWayBindsOnlyItsWholeRoute() throws InputException {
    restrict(TurnKind.NO, "", 12, 23, 34);
    assertEquals(
        List.of("1254", "123", "6234"),
        List.of(route("car", 1, 4), route("car", 1, 3), route("car", 6, 4)));
  }

  @Test
  void thoseThatCannotBeUsedAreListed() throws InputException {
    restrict(TurnKind.NO, "restriction:conditional=no_straight_on @ (07:00-09:00)", 12, 23);
    restrict(TurnKind.NO, "restriction=no_right_turn_on_red", 12, 23);
    restrict(TurnKind.NO, "", 12, 34);
    restrict(TurnKind.ONLY, "", 12, 62);
    assertEquals("1234", route("car", 1, 4));
    assertEquals(
        List.of("at some times: 70, 71", "do not meet: 72", "be driven: 73"),
        sketch.warnings.messages().stream()
            .map(line -> line.replaceFirst(".*(at some|do not|be driven)", "$1"))
            .toList());
  }

  @Test
  void copiesOfAStreetShareTheirCongestion() throws InputException {
    restrict(TurnKind.NO, "", 12, 23, 34);
    for (int node : new int[] {1, 3, 4, 6}) {
      Zone zone = sketch.zone(node, 0, 0);
      zone.setNode(sketch.node(node));
      zone.setPassable(true);
    }
    for (Way way : sketch.network.getWays()) {
      way.setFreeFlowTime(way.getId() == 25 ? 20.0 : 10.0);
      way.setCapacity(1000.0);
      way.setDelayFactor(way.getId() == 23 ? 1.0 : 0.0);
      way.setDelayPower(1.0);
    }
    // Way 23 takes 10 + x / 100 and so balances the detour at x = 1,000. Of that, 400 go from 1 to
    // 3, which leaves room for 600 of the 900 from 6 to 4. The 50 from 1 to 4 must take the detour.
    double[] trips = {0, 400, 50, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 900, 0};
    ClassDemand demand =
        new ClassDemand("motorcycle", new TripMatrix(new long[] {1, 3, 4, 6}, trips), true);
    Run run =
        Assignments.run(
            sketch.compile(),
            List.of(demand),
            RunSettings.of(Method.UE, new AssignmentSettings(1e-13, 100, 1)),
            sketch.warnings,
            Progress.NONE);
    double[] expected = {450, 1000, 600, 350, 350, 900};
    assertArrayEquals(expected, run.result().flow(), 1e-7);
    assertArrayEquals(expected, run.classes().get(0).vehicles(), 1e-7);
    assertEquals(
        10 * (450 + 1000 + 600 + 700 + 350 + 900) + 1000 * 1000 / 200,
        run.result().objective(),
        1e-6);
  }
}

package org.laneless.internal.core.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.core.run.Router.Place;
import org.laneless.internal.core.run.Run.ClassFlows;
import org.laneless.internal.core.run.Run.LostTrips;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.RouteOptions;
import org.laneless.model.Way;
import org.laneless.model.values.TripMatrix;

class AssignmentsTest {
  private final Sketch sketch = new Sketch();

  /** Three one-way roads from zone 1 to zone 2, whose times are t0 + flow / 100. */
  @BeforeEach
  void threeRoads() {
    sketch.network.getVehicleClasses().get(1).setFlowUnits(4);
    sketch.zone(1, 0, 0).setNode(sketch.node(1, 0, 0));
    sketch.zone(2, 100, 0).setNode(sketch.node(2, 100, 0));
    road(1, "motorcar=no", 10);
    road(2, "name=Shared", 12).setBusesPerHour(20);
    road(3, "motorcycle=no", 15);
  }

  private Way road(long id, String tags, double time) {
    Way way = sketch.way(id, "oneway=yes + " + tags, 1, 2);
    way.setFreeFlowTime(time);
    way.setCapacity(100 * time);
    way.setDelayFactor(1.0);
    way.setDelayPower(1.0);
    return way;
  }

  private Run run(ClassDemand... demands) throws InputException {
    RunSettings settings = RunSettings.of(Method.UE, new AssignmentSettings(1e-13, 100, 1));
    return Assignments.run(
        sketch.compile(), List.of(demands), settings, sketch.warnings, Progress.NONE);
  }

  private static ClassDemand trips(String name, double count) {
    return new ClassDemand(
        name, new TripMatrix(new long[] {2, 1}, new double[] {0, 0, count, 0}), true);
  }

  @Test
  void bothClassesShareTheMiddleRoadAtEqualTimes() throws InputException {
    // 1,500 + 4 × 250 + 200 of buses = 2,700 = 100 (3t − 37), so t = 64 / 3 on every road.
    Run run = run(trips("motorcycle", 1500), trips("car", 250));
    assertArrayEquals(new double[] {64.0 / 3, 64.0 / 3, 64.0 / 3}, run.result().time(), 1e-9);
    assertArrayEquals(
        new double[] {3400.0 / 3, 1100.0 / 3, 0}, run.classes().get(0).vehicles(), 1e-7);
    assertArrayEquals(
        new double[] {0, 275.0 / 3, 475.0 / 3}, run.classes().get(1).vehicles(), 1e-7);
  }

  @Test
  void carsLeaveTheSharedRoadWhenMotorcyclesFillIt() throws InputException {
    // 10 + x / 100 = 14 + (3,000 − x) / 100 gives 27, while the cars alone take 19.
    Run run = run(trips("motorcycle", 3000), trips("car", 100));
    assertArrayEquals(new double[] {27, 27, 19}, run.result().time(), 1e-9);
    assertArrayEquals(new double[] {1700, 1500, 400}, run.result().flow(), 1e-7);
  }

  @Test
  void everyTripIsAccountedFor() throws InputException {
    TripMatrix matrix =
        new TripMatrix(new long[] {1, 2, 9}, new double[] {5, 100, 3, 7, 0, 0, 0, 0, 0});
    ClassFlows cars = run(new ClassDemand("car", matrix, true), trips("car", 10)).classes().get(1);
    assertEquals(
        List.of(125.0, 110.0, 5.0, 10.0),
        List.of(cars.total(), cars.assigned(), cars.intrazonal(), cars.unreachable()));
    assertEquals(
        List.of(
            new LostTrips(2, 1, 7, "there is no route"),
            new LostTrips(1, 9, 3, "the network has no zone 9")),
        cars.unreachablePairs());
    assertTrue(
        sketch.warnings.messages().get(0).startsWith("10.0 of 125.0 car trips are unreachable"));
  }

  @Test
  void aRunThatLoadsNothingSaysSo() throws InputException {
    assertTrue(run(trips("car", 0)).loadedNothing());
    assertTrue(sketch.warnings.messages().get(0).startsWith("Nothing was loaded"));
  }

  @Test
  void routesKeepToTheirClassAndNeverCrossAZone() throws InputException {
    sketch.node(3, 200, 0);
    sketch.way(4, "highway=primary", 2, 3);
    Router cars = Routes.fastest(sketch.compile(), "car");
    assertEquals(
        12,
        cars.find(new Place(1, true), new Place(2, false), RouteOptions.DEFAULT, Progress.NONE)
            .routes()
            .get(0)
            .cost());
    assertEquals(
        List.of(),
        cars.find(new Place(1, false), new Place(3, false), RouteOptions.DEFAULT, Progress.NONE)
            .routes());
    sketch.network.getZones().get(1).setPassable(true);
    Router motorcycles = Routes.fastest(sketch.compile(), "motorcycle");
    assertEquals(
        List.of(1L, 2L, 3L),
        motorcycles
            .find(new Place(1, false), new Place(3, false), RouteOptions.DEFAULT, Progress.NONE)
            .routes()
            .get(0)
            .nodes());
  }
}

package org.laneless.internal.assignment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

/** Cases solved on paper. Trips go from node 0 to node 1, and each time is a + b x. */
class WorkedExamplesTest {
  private static final double EXACT = 1e-9;

  /** Each row is a link's tail, head, a and b. */
  private static final double[][] TWO_ROADS = {{0, 1, 10, 0.1}, {0, 1, 20, 0.1}};

  private static final boolean[] BOTH = {true, true};

  @Test
  void braessRoadMakesEveryoneSlower() {
    double[][] links = {
      {0, 2, 1e-12, 10}, {0, 3, 50, 1}, {2, 1, 50, 1}, {3, 1, 1e-12, 10}, {2, 3, 10, 1}
    };
    AssignmentResult with =
        solve(links, new double[5], traffic("car", 1, 6, true, true, true, true, true));
    assertArrayEquals(new double[] {4, 2, 2, 4, 2}, with.flow(), EXACT);
    assertEquals(552, with.totalTravelTime(), EXACT);
    assertEquals(386, with.objective(), EXACT);
    AssignmentResult without =
        solve(links, new double[5], traffic("car", 1, 6, true, true, true, true, false));
    assertEquals(498, without.totalTravelTime(), EXACT);
  }

  /** 300 units split 200 and 100 for a time of 30. Cars are 160 of the 200. */
  @Test
  void motorcyclesFillTheRoomThatCarsLeave() {
    AssignmentResult result =
        solve(
            TWO_ROADS,
            new double[2],
            traffic("motorcycle", 1, 140, BOTH),
            traffic("car", 4, 40, true, false));
    assertArrayEquals(new double[] {30, 30}, result.time(), EXACT);
    assertArrayEquals(new double[] {40, 100}, result.classes().get(0).vehicles(), EXACT);
    assertArrayEquals(new double[] {40, 0}, result.classes().get(1).vehicles(), EXACT);
  }

  /** Cars alone make the first road take 50, so every motorcycle takes the second, in 25. */
  @Test
  void aClassStaysOffAFasterRoadThatIsClosedToIt() {
    AssignmentResult result =
        solve(
            TWO_ROADS,
            new double[2],
            traffic("motorcycle", 1, 50, BOTH),
            traffic("car", 4, 100, true, false));
    assertArrayEquals(new double[] {50, 25}, result.time(), EXACT);
    assertArrayEquals(new double[] {0, 50}, result.classes().get(0).vehicles(), EXACT);
  }

  /** With 150 units of buses, 10 + (150 + x) / 10 = 20 + (150 - x) / 10 gives x = 50. */
  @Test
  void busesCongestARoadButAreNotCountedInTravelTime() {
    AssignmentResult result = solve(TWO_ROADS, new double[] {150, 0}, traffic("car", 2, 75, BOTH));
    assertArrayEquals(new double[] {200, 100}, result.flow(), EXACT);
    assertArrayEquals(new double[] {25, 50}, result.classes().get(0).vehicles(), EXACT);
    assertEquals(150 * 30, result.totalTravelTime(), EXACT);
    assertEquals(50 * 27.5 + 100 * 25, result.objective(), EXACT);
  }

  /** Cars are indifferent at times of 27 and 33, where every motorcycle takes the first road. */
  @Test
  void aTollOnOneClassSortsTheClasses() {
    TrafficClass cars =
        new TrafficClass("car", 2, BOTH, new double[] {6, 0}, new double[] {0, 100, 0, 0});
    AssignmentResult result =
        solve(TWO_ROADS, new double[2], cars, traffic("motorcycle", 1, 100, BOTH));
    assertArrayEquals(new double[] {35, 65}, result.classes().get(0).vehicles(), EXACT);
    assertArrayEquals(new double[] {100, 0}, result.classes().get(1).vehicles(), EXACT);
    assertEquals(170 * 18.5 + 130 * 26.5 + 70 * 6, result.objective(), EXACT);
  }

  @Test
  void everyTripIsAccountedFor() {
    TrafficClass cars =
        new TrafficClass("car", 4, BOTH, new double[2], new double[] {1, 20, 300, 4});
    ClassResult result = solve(TWO_ROADS, new double[2], cars).classes().get(0);
    assertEquals(325, result.total());
    assertEquals(20, result.assigned());
    assertEquals(5, result.intrazonal());
    assertEquals(List.of(new UnreachablePair(1, 0, 300)), result.unreachablePairs());
  }

  @Test
  void withNoDemandOnlyBusesFlow() {
    AssignmentResult result = solve(TWO_ROADS, new double[] {50, 0}, traffic("car", 1, 0, BOTH));
    assertArrayEquals(new double[] {15, 20}, result.time(), EXACT);
    assertEquals(0, result.objective());
  }

  @Test
  void refusesProblemsThatMakeNoSense() {
    TrafficClass cars = traffic("car", 1, 1, BOTH);
    assertThrows(IllegalArgumentException.class, () -> traffic("car", 0, 1, BOTH));
    assertThrows(IllegalArgumentException.class, () -> traffic("car", 1, Double.NaN, BOTH));
    assertThrows(IllegalArgumentException.class, () -> solve(TWO_ROADS, new double[2], cars, cars));
    assertThrows(
        IllegalArgumentException.class, () -> solve(TWO_ROADS, new double[] {-1, 0}, cars));
    assertThrows(
        IllegalArgumentException.class,
        () -> solve(TWO_ROADS, new double[2], traffic("car", 1, 1, true)));
    assertThrows(
        IllegalArgumentException.class,
        () -> solve(TWO_ROADS, new double[2], traffic("car", 1, 1e200, BOTH)));
  }

  private static TrafficClass traffic(String name, double weight, double trips, boolean... open) {
    return new TrafficClass(
        name, weight, open, new double[open.length], new double[] {0, trips, 0, 0});
  }

  private static AssignmentResult solve(double[][] links, double[] buses, TrafficClass... classes) {
    Graph graph =
        new Graph(
            4,
            Arrays.stream(links).mapToInt(link -> (int) link[0]).toArray(),
            Arrays.stream(links).mapToInt(link -> (int) link[1]).toArray(),
            new boolean[4]);
    double[] ones = Arrays.stream(links).mapToDouble(link -> 1).toArray();
    LinkDelays delays =
        LinkDelays.bpr(
            Arrays.stream(links).mapToDouble(link -> link[2]).toArray(),
            ones,
            Arrays.stream(links).mapToDouble(link -> link[3] / link[2]).toArray(),
            ones);
    AssignmentProblem problem =
        new AssignmentProblem(graph, new int[] {0, 1}, delays, buses, List.of(classes));
    AssignmentResult result =
        UserEquilibrium.solve(problem, new AssignmentSettings(1e-14, 100, 1), Progress.NONE);
    assertTrue(result.converged());
    Audit.check(problem, result);
    return result;
  }
}

package org.laneless.internal.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.RunMemory;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.core.run.Traced;
import org.laneless.internal.core.run.TravelTree;
import org.laneless.internal.core.run.UsedRoutes;
import org.laneless.internal.example.RiverTown;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;

class InspectorTest {
  private static final double EXACT = 1e-6;
  private final Network town = GridTown.create();

  private Inspector open(Path folder) throws InputException {
    return Inspector.open(folder, town, Progress.NONE);
  }

  /** On each link, and at each node, where what does not go on must start or end there. */
  private static void assertSelectionsAddUp(Inspector inspector, int stride) throws InputException {
    RunResult run = inspector.result();
    for (int link = 0; link < run.linkCount(); link += stride) {
      Traced traced = inspector.selectLink(run.id(link), Progress.NONE);
      double vehicles = 0;
      for (int each = 0; each < run.classNames().size(); each++) {
        assertEquals(run.vehicles(each, link), traced.vehicles()[each][link], EXACT);
        vehicles += run.vehicles(each, link);
      }
      assertEquals(
          vehicles, traced.pairs().stream().mapToDouble(Traced.Pair::vehicles).sum(), EXACT);
      Map<List<Double>, Double> surplus = new HashMap<>();
      for (int other = 0; other < run.linkCount(); other++) {
        assertTrue(traced.flow()[other] <= run.flow(other) + EXACT);
        double[] shape = run.shape(other);
        for (double[] ofClass : traced.vehicles()) {
          surplus.merge(List.of(shape[0], shape[1]), -ofClass[other], Double::sum);
          surplus.merge(
              List.of(shape[shape.length - 2], shape[shape.length - 1]),
              ofClass[other],
              Double::sum);
        }
      }
      Map<Long, List<Double>> places = new HashMap<>();
      run.zones().forEach(zone -> places.put(zone.id(), List.of(zone.x(), zone.y())));
      for (Traced.Pair pair : traced.pairs()) {
        surplus.merge(places.get(pair.origin()), pair.vehicles(), Double::sum);
        surplus.merge(places.get(pair.destination()), -pair.vehicles(), Double::sum);
      }
      surplus.values().forEach(left -> assertEquals(0, left, EXACT));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ue", "so", "guem", "sue", "aon", "incremental"})
  void pathsAddUpToTheDemandTheFlowsAndEachSelection(Method method, @TempDir Path folder)
      throws Exception {
    GridTown.run(town, method, folder);
    Inspector inspector = open(folder);
    assertSelectionsAddUp(inspector, 1);
    RunResult run = inspector.result();
    double[][] both = new double[run.linkCount()][run.linkCount()];
    for (long from = 1; from <= 4; from++) {
      for (long to = 1; to <= 4; to++) {
        double vehicles = 0;
        for (Traced.UsedPath path : inspector.paths(from, to, Progress.NONE).paths()) {
          vehicles += path.vehicles();
          double flow = path.vehicles() * run.flowUnits(run.classNames().indexOf(path.className()));
          path.links().forEach(a -> path.links().forEach(b -> both[a][b] += flow));
        }
        assertEquals(from == to ? 0 : 400 * (from + to), vehicles, EXACT);
      }
    }
    for (int link = 0; link < run.linkCount(); link++) {
      assertEquals(run.flow(link), both[link][link], EXACT);
      assertArrayEquals(
          both[link], inspector.selectLink(run.id(link), Progress.NONE).flow(), EXACT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ue", "incremental"})
  void theExampleTownsSelectionsAddUp(Method method, @TempDir Path folder) throws Exception {
    Network example = RiverTown.create();
    GridTown.run(example, method, folder);
    Inspector inspector = Inspector.open(folder, example, Progress.NONE);
    assertSelectionsAddUp(inspector, inspector.result().linkCount() / 20);
  }

  @Test
  void inEquilibriumUsedPathsTakeTheQuickestTime(@TempDir Path folder) throws Exception {
    GridTown.run(town, Method.UE, folder);
    Inspector inspector = open(folder);
    TravelTree tree = inspector.travelTimes(1, "car", true);
    double quickest = tree.junctions()[tree.graph().zones().get(3).junction()];
    List<Traced.UsedPath> cars =
        inspector.paths(1, 4, Progress.NONE).paths().stream()
            .filter(path -> path.className().equals("car"))
            .toList();
    assertFalse(cars.isEmpty());
    cars.forEach(path -> assertEquals(quickest, path.time(), 1e-3 * quickest));
  }

  @ParameterizedTest
  @ValueSource(strings = {"frank-wolfe", "bfw", "msa"})
  void methodsWithoutRoutesAreSolvedAgainForASelection(Method method, @TempDir Path folder)
      throws Exception {
    GridTown.run(town, method, folder);
    assertSelectionsAddUp(open(folder), 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ue", "guem", "bfw"})
  void aLaterHourIsRetraced(Method method, @TempDir Path folder) throws Exception {
    assertSelectionsAddUp(
        open(GridTown.run(town, GridTown.byHour(method), folder).slices().get(1)), 5);
  }

  @Test
  void aRunFromAnotherRunsRoutesKeepsItsOwn(@TempDir Path folder) throws Exception {
    RunMemory memory = new RunMemory();
    for (String set : List.of("2040", "")) {
      RunRequest request =
          new RunRequest("", set, "", GridTown.settings(Method.UE), Optional.empty());
      Study.run(town, request, folder, memory, new Warnings(), Progress.NONE, RunListener.NONE);
    }
    assertSelectionsAddUp(open(folder), 5);
  }

  @Test
  void routesKeptFromAnotherNetworkAreRefused(@TempDir Path folder) throws Exception {
    RunMemory memory = new RunMemory();
    RunSettings settings = GridTown.settings(Method.UE);
    Study.run(
        town,
        RunRequest.of("", settings),
        folder,
        memory,
        new Warnings(),
        Progress.NONE,
        RunListener.NONE);
    town.getWays().get(1).setId(99);
    Inputs other = Inputs.unchecked(town, RunRequest.of("", settings), Progress.NONE);
    Exception refused =
        assertThrows(
            InputException.class,
            () -> UsedRoutes.of(other.graph(), other.trips(), settings, memory, Progress.NONE));
    assertTrue(String.valueOf(refused.getMessage()).contains("not those of this run"));
  }

  @Test
  void changedInputsAndMethodsWithoutRoutesAreRefused(@TempDir Path folder) throws Exception {
    GridTown.run(town, Method.BFW, folder);
    Inspector inspector = open(folder);
    Exception noRoutes =
        assertThrows(InputException.class, () -> inspector.paths(1, 2, Progress.NONE));
    assertTrue(String.valueOf(noRoutes.getMessage()).contains("keeps no routes"));
    town.getWays().get(0).setCapacity(10.0);
    Exception changed = assertThrows(InputException.class, () -> open(folder));
    assertTrue(String.valueOf(changed.getMessage()).startsWith("Network changed"));
  }
}

package org.laneless.internal.example.hanoi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.ReadOptions;
import org.laneless.internal.study.KeptRun;
import org.laneless.internal.study.KeptRuns;
import org.laneless.internal.study.Staleness;
import org.laneless.model.Node;
import org.laneless.model.Way;

/** On a synthetic grid of streets, 200 m apart, that is laid over the Old Quarter. */
class HanoiStudyTest {
  private static final int SIDE = 9;
  private static final double STEP = 0.002;
  private static final double SOUTH = 21.027;
  private static final double WEST = 105.842;

  private final Warnings warnings = new Warnings();

  private static String node(int id, double latitude, double longitude) {
    return "<node id='" + id + "' lat='" + latitude + "' lon='" + longitude + "'/>";
  }

  private static String way(int id, int from, int to, String tags) {
    return "<way id='"
        + id
        + "'><nd ref='"
        + from
        + "'/><nd ref='"
        + to
        + "'/>"
        + tags.replaceAll("(\\w+)=(\\w+)", "<tag k='$1' v='$2'/>")
        + "</way>";
  }

  /** Its nodes are numbered from 1 in the south-west, row by row. */
  private HanoiStudy prepare(Path folder, double south, String more) throws Exception {
    StringBuilder map = new StringBuilder("<osm version='0.6'>");
    for (int at = 0; at < SIDE * SIDE; at++) {
      int row = at / SIDE;
      map.append(node(at + 1, south + row * STEP, WEST + at % SIDE * STEP));
      map.append(at % SIDE > 0 ? way(1000 + at, at, at + 1, "highway=tertiary") : "");
      map.append(row > 0 ? way(2000 + at, at + 1 - SIDE, at + 1, "highway=tertiary") : "");
    }
    Path file = Files.writeString(folder.resolve("grid.osm"), map + more + "</osm>");
    return HanoiStudy.prepare(file, ReadOptions.DEFAULT, warnings, Progress.NONE);
  }

  private static double vehicles(RunResult run, int vehicleClass, long way) {
    return IntStream.range(0, run.linkCount())
        .filter(link -> !run.isConnector(link) && run.wayId(link) == way)
        .mapToDouble(link -> run.vehicles(vehicleClass, link))
        .sum();
  }

  @Test
  void theRunsAreKeptUpToDateAndTheBanLosesNoTrips(@TempDir Path folder) throws Exception {
    HanoiStudy study = prepare(folder, SOUTH, way(1, 10, 64, "highway=motorway"));
    Path file = folder.resolve("hanoi.laneless");
    List<RunResult> runs = study.run(file, folder, warnings, Progress.NONE);
    NetworkStore.write(study.network(), file);

    RunResult base = runs.get(0);
    double trips = base.trips(0) + base.trips(1);
    assertEquals(study.network().getZones().size() * 3e6 / 128 * 0.2348, trips, 1e-4 * trips);
    assertEquals(0.75, base.trips(0) / trips, 1e-4);
    assertEquals(0, vehicles(base, 0, 1), "motorcycles on the motorway");
    assertTrue(vehicles(base, 1, 1) > 0);

    RunResult ban = runs.get(3);
    // This street runs east from 21.035, 105.848, along Hàng Bồ.
    long within = 1000 + 4 * SIDE + 4;
    assertTrue(vehicles(base, 0, within) > 0);
    assertEquals(0, vehicles(ban, 0, within));
    assertTrue(vehicles(ban, 1, within) > 0);
    assertEquals(0, ban.unreachableTrips(0));

    List<KeptRun> kept = new KeptRuns(file).list(warnings);
    assertEquals(4, kept.size());
    Staleness.of(kept, NetworkStore.read(file, Progress.NONE), Progress.NONE)
        .forEach((run, state) -> assertTrue(state.isFresh(), run.name()));
    assertTrue(Files.readString(folder.resolve("report.html")).contains("of the thesis&#39;s 133"));
  }

  @Test
  void aBridgeThatStopsShortIsJoinedToTheRoadThatRunsItsWay(@TempDir Path folder) throws Exception {
    String oneWay = "highway=trunk oneway=yes";
    String roads =
        node(101, SOUTH, WEST - 0.008)
            + node(102, SOUTH, WEST - 0.0012)
            + node(103, SOUTH, WEST - 0.0005)
            + node(104, SOUTH + 0.0001, WEST - 0.0012)
            + way(1, 101, 102, oneWay + " bridge=yes")
            + way(2, 103, 1, oneWay)
            + way(3, 104, 101, oneWay)
            + way(4, 104, 1, "highway=residential oneway=yes");
    Way bridge =
        prepare(folder, SOUTH, roads).network().getWays().stream()
            .filter(way -> way.getId() == 1)
            .findFirst()
            .orElseThrow();
    assertEquals(List.of(101L, 102L, 103L), bridge.getNodes().stream().map(Node::getId).toList());
    assertTrue(warnings.messages().stream().anyMatch(each -> each.contains("73 m short of way 2")));
  }

  @Test
  void awayFromTheOldQuarterThereIsNoBan(@TempDir Path folder) throws Exception {
    assertEquals(List.of(), prepare(folder, 20.99, "").network().getScenarios());
    assertTrue(warnings.messages().stream().anyMatch(each -> each.contains("no scenario")));
  }

  @Test
  void aMapOfElsewhereIsRefused(@TempDir Path folder) {
    String message =
        String.valueOf(
            assertThrows(InputException.class, () -> prepare(folder, 10.8, "")).getMessage());
    assertTrue(message.contains("grid.osm: this is no map of central Hanoi"), message);
  }
}

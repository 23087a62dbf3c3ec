package org.laneless.internal.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;

class RunFoldersTest {
  private static final String STREET = "=Synthetic street";

  private static Run written(Path folder) throws InputException {
    Network network = SmallRuns.street(STREET);
    network.getNodes().get(0).setX(105.8 + Math.PI / 1000);
    Run run = SmallRuns.run(network, 600, 5).labelled(new Run.Labels("Bridge", "2040", "", true));
    ResultFolder.write(folder, run, List.of(), new Warnings(), Progress.NONE);
    return run;
  }

  private static String refusal(Path folder) {
    return String.valueOf(
        assertThrows(InputException.class, () -> RunFolders.read(folder, Progress.NONE))
            .getMessage());
  }

  @Test
  void aFolderGivesBackItsRunToTheLastBit(@TempDir Path folder) throws Exception {
    Run run = written(folder);
    RunResult read = RunFolders.read(folder, Progress.NONE);
    assertArrayEquals(run.graph().links().get(0).shape(), read.shape(0));
    assertEquals(run.result().time()[0], read.time(0));
    assertEquals(600, read.vehicles(read.classNames().indexOf("car"), 0));
    assertEquals(605, read.trips(read.classNames().indexOf("car")));
    assertEquals(
        List.of(STREET, 5L, 11L, "Bridge", "2040", true),
        List.of(
            read.streetName(0),
            read.wayId(0),
            read.fromNode(0),
            read.scenario(),
            read.demandSet(),
            read.leftHandTraffic()));
    assertEquals(RunResult.of(run, "").zones(), read.zones());
    assertTrue(Files.readString(folder.resolve("report.html")).contains("Scenario “Bridge”"));
  }

  @Test
  void aFolderOfTheFirstReleaseOpensAndTakesItsNetworksShapes(@TempDir Path folder)
      throws Exception {
    for (String name : List.of("summary.json", "links.csv", "convergence.csv")) {
      try (InputStream in = getClass().getResourceAsStream("without-geometry/" + name)) {
        Files.copy(in, folder.resolve(name));
      }
    }
    RunResult read = RunFolders.read(folder, Progress.NONE);
    assertFalse(read.hasShapes());
    assertEquals(600, read.vehicles(read.classNames().indexOf("car"), 0));
    RoadGraph graph = SmallRuns.run(SmallRuns.street(STREET), 1, 0).graph();
    assertArrayEquals(
        new double[] {105.81, 21, 105.82, 21}, read.withShapesFrom(graph).shape(0), 1e-9);
  }

  @Test
  void runsOfOneNameAreToldApartByTheEndsOfTheirPaths() {
    assertEquals(
        List.of("a.runs/All/Base", "b.runs/All/Base", "All 2/Base", "Bridge"),
        RunFolders.names(
            Stream.of(
                    "a.runs/All/Base", "b.runs/All/Base", "a.runs/All 2/Base", "a.runs/All/Bridge")
                .map(Path::of)
                .toList()));
  }

  @Test
  void damageIsNamed(@TempDir Path folder) throws Exception {
    assertTrue(refusal(folder).contains("not a folder of results"));
    String id = written(folder).graph().links().get(0).id();
    Path links = folder.resolve("links.csv");
    String table = Files.readString(links);
    Files.writeString(links, table.replace("600.0", "many"));
    assertTrue(refusal(folder).contains("links.csv, line 2: flow_car should be a number"));
    Files.writeString(links, table.substring(0, table.length() - 40));
    assertTrue(refusal(folder).contains("cut short"));
    Files.writeString(links, table.replace("\n" + id, "\nother"));
    assertTrue(refusal(folder).contains("sorted or changed"));
    Files.writeString(links, table);
    Path geometry = folder.resolve("geometry.bin");
    byte[] bytes = Files.readAllBytes(geometry);
    bytes[bytes.length / 2]++;
    Files.write(geometry, bytes);
    assertTrue(refusal(folder).contains("geometry.bin: the file is damaged"));
    Files.writeString(folder.resolve("summary.json"), "{\"format\": \"other\"}");
    assertTrue(refusal(folder).contains("not from a Laneless run"));
  }
}

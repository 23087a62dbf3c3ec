package org.laneless.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.render.charts.Charts;
import org.laneless.testing.results.ResultBuilder;

class ComparisonFolderTest {
  private static final String HOSTILE = "=<script>alert(1)</script>";

  @TempDir Path folder;

  private static RunResult run(String name, double cars) throws InputException {
    return RunResult.of(SmallRuns.run(SmallRuns.street(HOSTILE), cars, 0), name);
  }

  private void write(RunResult... runs) throws InputException {
    ComparisonFolder.write(List.of(runs), folder, List.of(), new Warnings(), Progress.NONE);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void theChangeIsBLessAAndTextStaysText() throws Exception {
    RunResult a = run("a", 100);
    write(a, run(HOSTILE, 140));
    List<String> lines = Files.readAllLines(folder.resolve("links.csv"));
    assertEquals(2, lines.size());
    int column = List.of(lines.get(0).split(",")).indexOf("flow_change");
    assertEquals(
        40 * a.flowUnits(a.classNames().indexOf("car")),
        Double.parseDouble(lines.get(1).split(",")[column]),
        1e-9);
    assertTrue(lines.get(1).contains(",'" + HOSTILE));
    assertTrue(Files.readString(folder.resolve("comparison.csv")).startsWith("Figure,a,'="));
    String page = Files.readString(folder.resolve("report.html"));
    assertFalse(page.contains("<script"));
    assertTrue(page.contains("(+40.0%)") && page.contains("Synthetic demand"));
  }

  @Test
  void anEarlierComparisonIsReplacedAsAWholeAndOtherFilesStay() throws Exception {
    write(run("a", 100), run("b", 140), run("c", 90));
    assertTrue(files().contains("links-3.csv"));
    Files.writeString(folder.resolve("notes.txt"), "mine");
    // Without the checksums, the list in comparison.json is all there is to go by.
    Files.delete(folder.resolve(".laneless-files"));
    Path contents = folder.resolve("comparison.json");
    Files.writeString(
        contents,
        Files.readString(contents).replace("\"links-3.csv\"", "\"links-3.csv\", \"notes.txt\""));
    write(run("a", 100), run("b", 140));
    assertEquals(
        List.of(
            ".laneless-files",
            "comparison.csv",
            "comparison.json",
            "difference.png",
            "flows-1.png",
            "flows-2.png",
            "histogram.csv",
            "links.csv",
            "notes.txt",
            "report.html"),
        files());
  }

  @Test
  void theMapsFrameWhatAnyRunLoads() {
    assertEquals(200, ComparisonMaps.ground(List.of(line(5, 0, 0), line(0, 5, 0))).getWidth());
    assertEquals(9000, ComparisonMaps.ground(List.of(line(0, 0, 0))).getWidth());
  }

  private static RunResult line(double first, double second, double fringe) {
    return new ResultBuilder("line")
        .vehicleClass("car", 1, 5)
        .link("a", 1, 2, 100, 1000, 10, first)
        .along(1, 0, 0, 100, 0)
        .link("b", 2, 3, 100, 1000, 10, second)
        .along(2, 100, 0, 200, 0)
        .link("c", 3, 4, 8800, 1000, 10, fringe)
        .along(3, 200, 0, 9000, 0)
        .build();
  }

  @Test
  void someoneElsesFileIsNotReplaced() throws Exception {
    Path mine = Files.writeString(folder.resolve("links.csv"), "mine");
    InputException refused =
        assertThrows(InputException.class, () -> write(run("a", 100), run("b", 140)));
    assertTrue(refused.getMessage().contains("links.csv"));
    assertEquals("mine", Files.readString(mine));
    assertEquals(List.of("links.csv"), files());
  }

  @Test
  void aRunsOwnReportHasTheSameTotalsAndHistogram() throws Exception {
    Run run = SmallRuns.run(SmallRuns.street("street"), 100, 0);
    ResultFolder.write(folder, run, List.of(), new Warnings(), Progress.NONE);
    RunResult stored = RunFolders.read(folder, Progress.NONE);
    String page = Files.readString(folder.resolve("report.html"));
    // 100 cars on 0.01° of longitude at 21° north, which is 1.038 km.
    assertTrue(page.contains(">104</td>"));
    assertTrue(page.contains(Charts.histogram(List.of(stored)).svg()));
    assertThrows(InputException.class, () -> write(stored, stored));
  }
}

package org.laneless.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.analysis.Comparability;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.report.RunFolders;
import org.laneless.model.Network;
import org.laneless.testing.TestFiles;

/**
 * A request.json of each version, as the product of its day wrote it for a synthetic grid whose
 * zones have no connectors. One zone lies off the map.
 */
class RequestVersionsTest {
  private static final Path SAMPLES =
      TestFiles.checkout()
          .resolve("tests/org.laneless.study.tests/src/org/laneless/internal/study");

  @TempDir Path folder;

  private static Network grid() throws InputException {
    return NetworkStore.read(SAMPLES.resolve("unconnected.laneless"), Progress.NONE);
  }

  private static Path sample(int version) {
    return SAMPLES.resolve("request-" + version + ".json");
  }

  private KeptRun repeat(int version) throws Exception {
    RunRequest request = RequestFile.read(sample(version)).request("Run");
    return GridTown.run(grid(), request, folder.resolve("run-" + version));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aStoredRunRepeatsOnTheGraphThatItHad(int version) throws Exception {
    KeptRun run = repeat(version);
    assertEquals(
        Files.readString(sample(version)), Files.readString(run.folder().resolve("request.json")));
    assertTrue(Staleness.of(run, grid(), Progress.NONE).isFresh());
  }

  @Test
  void aComparisonTellsOfOtherConnectors() throws Exception {
    RunResult first = RunFolders.read(repeat(1).folder(), Progress.NONE);
    RunResult second = RunFolders.read(repeat(2).folder(), Progress.NONE);
    assertTrue(Comparability.cautions(List.of(first, second)).toString().contains("connectors"));
    assertFalse(Comparability.cautions(List.of(second, second)).toString().contains("connectors"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void anUnknownVersionIsRefused(int version) throws Exception {
    String text = Files.readString(sample(1)).replace("_version\": 1", "_version\": " + version);
    Path file = Files.writeString(folder.resolve("request.json"), text);
    assertThrows(InputException.class, () -> RequestFile.read(file));
  }
}

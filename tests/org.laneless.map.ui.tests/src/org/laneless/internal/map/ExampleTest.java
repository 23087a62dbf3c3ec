package org.laneless.internal.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.study.KeptRun;
import org.laneless.internal.study.KeptRuns;
import org.laneless.internal.ui.files.Start;
import org.laneless.model.Demand;
import org.laneless.testing.ui.Ui;
import org.laneless.testing.ui.User;

/** File > Open the Example, with a synthetic grid of streets that is laid over central Hanoi. */
class ExampleTest {
  private static final int SIDE = 5;

  @AfterEach
  void closeAndReadLog() throws IOException {
    Ui.closeAllAndReadLog();
  }

  private static String grid(double south) {
    StringBuilder map = new StringBuilder("<osm version='0.6'>");
    String way = "<way id='%d'><nd ref='%d'/><nd ref='%d'/><tag k='highway' v='tertiary'/></way>";
    for (int at = 0; at < SIDE * SIDE; at++) {
      int row = at / SIDE;
      map.append(
          "<node id='%d' lat='%s' lon='%s'/>"
              .formatted(at + 1, south + row * 0.002, 105.82 + at % SIDE * 0.002));
      map.append(at % SIDE > 0 ? way.formatted(100 + at, at, at + 1) : "");
      map.append(row > 0 ? way.formatted(200 + at, at + 1 - SIDE, at + 1) : "");
    }
    return map + "</osm>";
  }

  private static void finishWith(Path map) {
    Text field = Ui.field("Map of Hanoi:");
    Ui.run(() -> field.setText(map.toString()));
    User.click(Ui.button("Finish"));
  }

  @Test
  void theHanoiStudyRefusesAnotherPlaceAndThenOpensWithItsRuns() throws Exception {
    Path folder = Files.createTempDirectory(Platform.getLocation().toPath(), "test");
    Ui.display().asyncExec(() -> Start.EXAMPLE.run(Ui.page()));
    Text place = Ui.field("Folder:");
    Ui.run(() -> place.setText(folder.toString()));

    finishWith(Files.writeString(folder.resolve("south.osm"), grid(10.77)));
    Ui.await(
        "the refusal",
        () ->
            Ui.controls(Text.class)
                .anyMatch(text -> text.getText().contains("no map of central Hanoi")));
    assertEquals(List.of("south.osm"), List.of(folder.toFile().list()));

    finishWith(Files.writeString(folder.resolve("centre.osm"), grid(21.015)));
    Ui.awaitLabel("The report, its tables and its maps are in");
    User.click(Ui.button("Close"));
    MapEditor editor = OpenEditor.await().editor();
    Path stored = folder.resolve("hanoi.laneless");
    assertEquals(
        stored.toRealPath(), Ui.get(() -> editor.file().getLocation().toPath().toRealPath()));
    assertEquals(
        List.of(true, true),
        Ui.get(
            () ->
                editor.document().network().getDemands().stream()
                    .map(Demand::isSynthetic)
                    .toList()));
    assertEquals(
        List.of("AON", "GUEM", "UE"),
        new KeptRuns(stored).list(new Warnings()).stream().map(KeptRun::name).sorted().toList());
    assertTrue(Files.isRegularFile(folder.resolve("hanoi.runs/Report/report.html")));
  }
}

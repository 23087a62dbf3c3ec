package org.laneless.internal.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.edit.Additions;
import org.laneless.internal.core.edit.Clipping;
import org.laneless.internal.core.edit.Deletion;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.edit.Merging;
import org.laneless.internal.core.edit.Moving;
import org.laneless.internal.core.edit.Splitting;
import org.laneless.internal.core.edit.TurnBans;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.values.Outline;

class EditingTest {
  @TempDir Path folder;
  private final Sketch sketch = new Sketch();

  /** Streets 1 to 4 run east and 11 to 14 north, through nodes 11 to 44, 100 m apart. */
  private Document grid() {
    for (int row = 1; row <= 4; row++) {
      for (int column = 1; column <= 4; column++) {
        sketch.node(10 * row + column, 100 * column, 100 * row);
      }
    }
    for (int i = 1; i <= 4; i++) {
      sketch.way(i, "highway=residential", 10 * i + 1, 10 * i + 2, 10 * i + 3, 10 * i + 4);
      sketch.way(10 + i, "highway=residential", 10 + i, 20 + i, 30 + i, 40 + i);
    }
    sketch.zone(1, 150, 150);
    return new Document(sketch.network);
  }

  /** Writing fails where anything refers to a deleted object. */
  private String text() throws Exception {
    NetworkStore.write(sketch.network, folder.resolve("map.laneless"));
    return Files.readString(folder.resolve("map.laneless"));
  }

  private Way way(long id) {
    return sketch.network.getWays().stream()
        .filter(way -> way.getId() == id)
        .findFirst()
        .orElseThrow();
  }

  private static List<Long> ids(Way way) {
    return way.getNodes().stream().map(Node::getId).toList();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void asManyUndosGiveBackTheSameFile(long seed) throws Exception {
    Document document = grid();
    Random random = new Random(seed);
    List<String> versions = new ArrayList<>(List.of(text()));
    for (int i = 0; i < 70; i++) {
      long before = document.state();
      try {
        document.edit("Edit", edit -> randomEdit(edit, random));
      } catch (EditRefused refused) {
        assertEquals(versions.get(versions.size() - 1), text());
      }
      if (document.state() != before) {
        versions.add(text());
      }
      for (Node node : sketch.network.getNodes()) {
        assertEquals(
            Set.copyOf(
                sketch.network.getWays().stream()
                    .filter(way -> way.getNodes().contains(node))
                    .toList()),
            Set.copyOf(document.topology().waysAt(node)));
      }
    }
    assertTrue(versions.size() > 30);
    for (int i = versions.size() - 2; i >= 0; i--) {
      document.undo();
      assertEquals(versions.get(i), text());
    }
    assertFalse(document.isDirty());
    versions.stream().skip(1).forEach(version -> document.redo());
    assertEquals(versions.get(versions.size() - 1), text());
  }

  private static <T> T any(List<T> list, Random random) {
    if (list.isEmpty()) {
      throw new EditRefused("nothing to choose");
    }
    return list.get(random.nextInt(list.size()));
  }

  private static void randomEdit(Edit edit, Random random) {
    Network network = edit.network();
    Way way = any(network.getWays(), random);
    Node node = any(way.getNodes(), random);
    Node other = any(network.getNodes(), random);
    Element element =
        any(
            network.eContents().stream()
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList(),
            random);
    double x = random.nextInt(500);
    double y = random.nextInt(500);
    List<TurnBans.Arm> arms = TurnBans.arms(edit.topology(), node);
    switch (random.nextInt(14)) {
      case 0 ->
          Drawing.way(edit, List.of(node, Drawing.node(edit, x, y), other, node), way.getTags());
      case 1 -> Drawing.bendPoint(edit, node, any(arms, random).neighbour(), x, y);
      case 2 -> Drawing.connector(edit, Drawing.zone(edit, x, y), node);
      case 3 -> Drawing.area(edit, new Outline(0, 0, x, 0, x, y));
      case 4 -> Drawing.signal(edit, node, node.getSignal() == null);
      case 5 -> Moving.by(edit, List.of(element, way), x, y);
      case 6 -> Deletion.delete(edit, List.of(element));
      case 7 -> Splitting.split(edit, way, node);
      case 8 -> Splitting.reverse(edit, way);
      case 9 -> Merging.ways(edit, edit.topology().waysAt(node));
      case 10 -> Merging.nodes(edit, node, List.of(other));
      case 11 -> TurnBans.ban(edit, any(arms, random), node, any(arms, random));
      case 12 -> new Clipping(network, List.of(element, way)).paste(edit, x, y);
      default -> edit.setTags(element, element.getTags().with("note", "n" + x));
    }
  }

  @Test
  void aBulkDeletionIsOneStep() throws Exception {
    for (int id = 1; id <= 1000; id++) {
      sketch.node(id, id, 0);
    }
    Document document = new Document(sketch.network);
    String before = text();
    document.edit(
        "Delete",
        edit ->
            Deletion.delete(
                edit,
                sketch.network.getNodes().stream().filter(node -> node.getId() % 3 != 0).toList()));
    assertEquals(
        333 * 334 / 2 * 3, sketch.network.getNodes().stream().mapToLong(Node::getId).sum());
    document.undo();
    assertEquals(before, text());
  }

  @Test
  void splittingSharesTotalsAndMergingAddsThemUp() throws Exception {
    Document document = grid();
    way(1).setLength(900.0);
    String before = text();
    document.edit("Split", edit -> Splitting.split(edit, way(1), sketch.node(12)));
    assertEquals(List.of(12L, 13L, 14L), ids(way(15)));
    assertEquals(600, way(15).getLength(), 1e-9);
    document.edit("Tag", edit -> edit.setTags(way(15), way(15).getTags().with("lanes", "2")));
    EditRefused refused =
        assertThrows(
            EditRefused.class,
            () -> document.edit("Merge", edit -> Merging.ways(edit, List.of(way(1), way(15)))));
    assertTrue(refused.getMessage().contains("differ in lanes"));
    document.undo();
    document.edit("Reverse", edit -> Splitting.reverse(edit, way(15)));
    document.edit("Merge", edit -> Merging.ways(edit, List.of(way(1), way(15))));
    assertEquals(
        before.replaceAll("length=\"[^\"]*\"", ""), text().replaceAll("length=\"[^\"]*\"", ""));
    assertEquals(900, way(1).getLength(), 1e-9);
  }

  @Test
  void aBanStaysAtItsJunctionThroughSplits() {
    Document document = grid();
    document.edit(
        "Ban",
        edit ->
            TurnBans.ban(
                edit,
                new TurnBans.Arm(way(2), sketch.node(22)),
                sketch.node(23),
                new TurnBans.Arm(way(13), sketch.node(33))));
    document.edit("Split", edit -> Splitting.split(edit, way(2), sketch.node(22)));
    TurnRestriction turn = sketch.network.getTurnRestrictions().get(0);
    assertEquals(List.of(22L, 23L), ids(turn.getFrom()));
    assertEquals(List.of(23L, 33L, 43L), ids(turn.getTo()));
  }

  @Test
  void aDownloadAddsOnlyWhatIsNewAndJoinsOurNodes() {
    Document document = grid();
    Sketch download = new Sketch();
    download.node(11, 0, 0);
    download.node(99, 0, 100);
    download.way(1, "highway=trunk", 99, 11);
    download.way(77, "highway=trunk", 11, 99);
    document.edit("Download", new Additions(sketch.network, download.network)::addTo);
    assertEquals("residential", way(1).getTags().get("highway"));
    assertEquals(List.of(sketch.node(11), download.node(99)), way(77).getNodes());
    assertEquals(17, sketch.network.getNodes().size());
  }

  @Test
  void anEditCancelsABackgroundReader() throws Exception {
    Document document = grid();
    CountDownLatch reading = new CountDownLatch(1);
    FutureTask<Integer> reader =
        new FutureTask<>(
            () ->
                document.read(
                    Progress.NONE,
                    (network, progress) -> {
                      reading.countDown();
                      while (!progress.isCancelled()) {
                        Thread.onSpinWait();
                      }
                      return network.getNodes().size();
                    }));
    new Thread(reader).start();
    reading.await();
    document.edit("Add", edit -> Drawing.node(edit, 0, 0));
    assertEquals(16, reader.get());
    assertEquals(17, sketch.network.getNodes().size());
  }
}

package org.laneless.internal.flows.links;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.attributes.Entry;
import org.laneless.internal.core.attributes.Group;
import org.laneless.internal.core.edit.Counts;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.flows.CountIds;
import org.laneless.internal.flows.Slice;
import org.laneless.internal.render.FlowStyle;
import org.laneless.model.ModelFactory;
import org.laneless.model.Way;
import org.laneless.testing.results.ResultBuilder;

class LinksTest {
  private static final RunResult RUN =
      new ResultBuilder("town")
          .vehicleClass("motorcycle", 1, 0)
          .vehicleClass("car", 4, 0)
          .link("a", 1, 2, 100, 1000, 10, 100, 50)
          .along(7, 0, 0, 100, 0)
          .link("ar", 2, 1, 100, 1000, 10, 900, 0)
          .along(7, 100, 0, 0, 0)
          .link("b", 2, 3, 100, 4000, 10, 400, 200)
          .along(7, 100, 0, 100, 100)
          .link("c", 9, 1, 100, 1000, 10, 5000, 0)
          .connector()
          .build();

  private final Document document = new Document(Networks.mixedTraffic("town"));

  private static int[] rows(String className, double flow, double ratio, String search) {
    return LinkRows.matching(
        RUN, new FlowStyle(className, flow, ratio, Optional.empty()), search, false);
  }

  private void type(String link, String className, String text) {
    document.edit("Count", Counts.typed(link, className, text));
  }

  @Test
  void theTableObeysTheFiltersAndTheSearch() {
    assertArrayEquals(new int[] {0, 1, 2}, rows("", 0, 0, ""));
    assertArrayEquals(new int[] {1, 2}, rows("", 900, 0, ""));
    assertArrayEquals(new int[] {0, 2}, rows("car", 50, 0, ""));
    assertArrayEquals(new int[] {1}, rows("", 0, 0.5, ""));
    assertArrayEquals(new int[] {0, 1}, rows("", 0, 0, " a "));
    assertEquals(4, LinkRows.matching(RUN, FlowStyle.ALL, "", true).length);
  }

  @Test
  void aCountIsReplacedClearedAndUndoneApartFromOtherClasses() {
    type("a", "", "120");
    type("a", "car", "40");
    type("a", "", "130.5");
    assertEquals(Map.of("a", 130.5), Counts.of(document.network(), ""));
    type("a", "", " ");
    assertEquals(Map.of(), Counts.of(document.network(), ""));
    assertEquals(Map.of("a", 40.0), Counts.of(document.network(), "car"));
    document.undo();
    assertEquals(Map.of("a", 130.5), Counts.of(document.network(), ""));
  }

  @Test
  void aCountStaysOnBothPiecesOfALinkThatWasCut() {
    RunResult cut =
        new ResultBuilder("town")
            .vehicleClass("car", 1, 0)
            .link("w7_1_5", 1, 5, 50, 1000, 5, 100)
            .along(7, 0, 0, 50, 0)
            .link("w7_5_2", 5, 2, 50, 1000, 5, 100)
            .along(7, 50, 0, 100, 0)
            .link("w8_2_3", 2, 3, 50, 1000, 5, 100)
            .along(8, 100, 0, 100, 50)
            .build();
    CountIds kept = new CountIds(cut);
    type("w7_1_2", "", "120");
    IntFunction<String> ids = kept.given(CountIds.countedIn(document.network()));
    assertEquals(
        List.of("w7_1_2", "w7_1_2", "w8_2_3"), IntStream.range(0, 3).mapToObj(ids).toList());

    type("w7_1_2", "", "130");
    assertSame(ids, kept.given(CountIds.countedIn(document.network())));
    type("w7_5_2", "car", "40");
    assertEquals(
        List.of("w7_1_2", "w7_5_2", "w8_2_3"),
        IntStream.range(0, 3)
            .mapToObj(kept.given(CountIds.countedIn(document.network())))
            .toList());
  }

  @Test
  void whatIsNoCountIsRefused() {
    for (String text : List.of("-1", "many", "1,200", "NaN")) {
      assertThrows(EditRefused.class, () -> Counts.typed("a", "", text), text);
    }
  }

  @Test
  void propertiesShowTheStretchInFocusOrElseTheBusiest() {
    Way way = ModelFactory.eINSTANCE.createWay();
    way.setId(7);
    Slice slice = new Slice(Path.of("run"), 0, 1, RUN, new CountIds(RUN), FlowStyle.ALL);
    assertEquals(
        List.of("1,200 MCU/h"),
        flows(LinkSheet.groups(slice, List.of(way), OptionalInt.empty(), document.network())));
    assertEquals(
        List.of("900 MCU/h", "300 MCU/h"),
        flows(LinkSheet.groups(slice, List.of(way), OptionalInt.of(1), document.network())));
  }

  private static List<String> flows(List<Group> groups) {
    return groups.stream()
        .flatMap(group -> group.entries().stream())
        .filter(entry -> entry.label().equals("Flow"))
        .map(Entry::text)
        .toList();
  }
}

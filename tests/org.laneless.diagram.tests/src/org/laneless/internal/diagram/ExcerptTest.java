package org.laneless.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.attributes.ElementKind;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.example.RiverTown;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;

class ExcerptTest {
  private static final Document EXAMPLE = new Document(RiverTown.create());

  private static long count(Excerpt excerpt, Shape shape) {
    return excerpt.items.all().stream().filter(item -> item.shape == shape).count();
  }

  @Test
  void everyKindOfElementOpensAsEveryDiagram() {
    for (ElementKind elements : EnumSet.complementOf(EnumSet.of(ElementKind.AREA))) {
      for (DiagramKind kind : DiagramKind.values()) {
        Excerpt excerpt = new Excerpt(EXAMPLE, elements.in(EXAMPLE.network()).subList(0, 1), kind);
        Shape line = List.of(Shape.SEGMENT, Shape.LINK, Shape.TRIP).get(kind.ordinal());
        assertTrue(count(excerpt, line) > 0, elements + " as " + kind);
      }
    }
    assertFalse(EXAMPLE.isDirty());
  }

  @Test
  void anAreaBringsWhatLiesInsideIt() {
    Town town = new Town(DiagramKind.MAP);
    town.document.edit(
        "Area",
        edit ->
            Drawing.area(edit, new Outline(106.0015, 9.9999, 106.0045, 9.9999, 106.0015, 10.0015)));
    Excerpt excerpt = new Excerpt(town.document, town.network.getAreas(), DiagramKind.MAP);
    assertEquals(
        IntStream.of(2, 3, 4, 7).mapToObj(town.nodes::get).toList(), excerpt.members.nodes());
  }

  @Test
  void tooMuchIsRefusedWithAdvice() {
    String message =
        assertThrows(
                EditRefused.class,
                () -> new Excerpt(EXAMPLE, EXAMPLE.network().getWays(), DiagramKind.MAP))
            .getMessage();
    assertTrue(
        message.matches(
            "The study area has [\\d,]+ nodes, and a Map diagram holds up to 300. Select .*"),
        message);
  }

  @Test
  void aSecondPullWritesNothing() {
    for (DiagramKind kind : DiagramKind.values()) {
      Excerpt excerpt = new Excerpt(EXAMPLE, EXAMPLE.network().getWays().subList(0, 4), kind);
      List<Notification> changes = new ArrayList<>();
      excerpt
          .root()
          .eAdapters()
          .add(
              new EContentAdapter() {
                @Override
                public void notifyChanged(Notification change) {
                  changes.add(change);
                }
              });
      excerpt.pull(List.of(), Optional.empty());
      assertEquals(List.of(), changes);
      Resource resource = excerpt.root().eResource();
      excerpt
          .root()
          .eContents()
          .forEach(item -> assertSame(item, resource.getEObject(resource.getURIFragment(item))));
    }
  }

  @Test
  void nodesWithoutCoordinatesOpenAsANetworkOnly() {
    Document table = new Document(Networks.linkTable("Table"));
    table.edit(
        "Build",
        edit ->
            Drawing.way(
                edit,
                List.of(
                    Drawing.node(edit, Double.NaN, Double.NaN),
                    Drawing.node(edit, Double.NaN, Double.NaN)),
                Tags.NONE));
    assertThrows(EditRefused.class, () -> new Excerpt(table, List.of(), DiagramKind.MAP));
    Excerpt excerpt = new Excerpt(table, List.of(), DiagramKind.NETWORK);
    assertEquals(2, count(excerpt, Shape.LINK));
    assertTrue(
        excerpt
                .layout
                .centre(table.network().getNodes().get(0))
                .distance(excerpt.layout.centre(table.network().getNodes().get(1)))
            > 60);
  }
}

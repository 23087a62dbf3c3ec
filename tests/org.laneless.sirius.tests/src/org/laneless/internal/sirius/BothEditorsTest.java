package org.laneless.internal.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.laneless.internal.sirius.OpenDiagram.all;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.ui.IEditorReference;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.diagram.DiagramKind;
import org.laneless.internal.diagram.Excerpt;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Element;
import org.laneless.model.Node;
import org.laneless.testing.ui.Ui;
import org.laneless.testing.ui.User;

class BothEditorsTest extends OldQuarter {
  @Test
  void editsInEitherEditorShareOneHistoryAndOneFile() throws IOException {
    open("Map", quarter());
    diagram.retype(diagram.box("Zone", zone(1)), "Old town");
    Ui.awaitEquals("Old town", zone(1)::getName);
    diagram.select(diagram.line("Segment", node(2800), node(2458)));
    Ui.awaitEquals(List.of(way(405)), map::selection);

    activateMap();
    pressAndAwaitEdit("ctrl+r");
    assertEquals(List.of(node(2458), node(2800)), way(405).getNodes());
    activateDiagram();
    diagram.awaitCount(1, diagram.line("Segment", node(2458), node(2800)));
    diagram.use("Signal", diagram.box("Point", node(2799)));
    Ui.await("the signal", () -> node(2799).getSignal() != null);

    activateMap();
    pressAndAwaitEdit("ctrl+z");
    assertNull(node(2799).getSignal());
    activateDiagram();
    diagram.awaitCount(0, all("Signal"));
    assertUndoneAndRedone(2);

    saveAndReopen();
    assertEquals("Old town", zone(1).getName());
    assertEquals(List.of(node(2458), node(2800)), way(405).getNodes());
  }

  @Test
  void diagramsFollowEachOtherAndCloseWithoutLosingAnEdit() {
    open("Network", quarter());
    OpenDiagram schematic = diagram;
    open("Map", quarter());
    diagram.delete(diagram.line("Segment", node(2800), node(2458)));
    Ui.awaitEquals(List.of(), () -> waysFrom(node(2800), node(2458)));
    User.press("ctrl+w");
    Ui.awaitEquals(2, () -> Ui.page().getEditorReferences().length);
    diagram = schematic;
    activateDiagram();
    diagram.awaitCount(18, all("Link"));

    activateMap();
    User.press("ctrl+w");
    User.click(Ui.button("Save"));
    Ui.awaitEquals(List.of("Welcome"), BothEditorsTest::openEditors);
    openMap();
    assertEquals(List.of(), waysFrom(node(2800), node(2458)));
  }

  private static List<String> openEditors() {
    return Stream.of(Ui.page().getEditorReferences()).map(IEditorReference::getTitle).toList();
  }

  @Test
  void openingIsCancelledAmongTheShapesOrElseDrawsThemAll() throws IOException {
    Node middle = node(2458);
    List<Element> area =
        network().getNodes().stream()
            .sorted(
                Comparator.comparingDouble(
                    node -> Math.hypot(node.getX() - middle.getX(), node.getY() - middle.getY())))
            .limit(45)
            .map(Element.class::cast)
            .toList();
    Progress halfWay =
        new Progress() {
          private boolean cancelled;

          @Override
          public void report(String message, double fraction) {
            cancelled = fraction > DiagramSession.SHARE;
          }

          @Override
          public boolean isCancelled() {
            return cancelled;
          }
        };
    Document document = Ui.get(map::document);
    Excerpt excerpt = Ui.get(() -> new Excerpt(document, area, DiagramKind.MAP));
    assertEquals(Optional.empty(), OpenHandler.build(map, document, area, excerpt, halfWay));
    assertEquals(List.of(file.getFileName().toString()), Ui.get(BothEditorsTest::openEditors));
    assertEquals(List.of(), List.copyOf(SessionManager.INSTANCE.getSessions()));
    assertUntouched();

    open("Map", area);
    Ui.run(
        () -> {
          Diagram notation = diagram.editor().getDiagram();
          List<GraphicalEditPart> shapes = diagram.editor().shapes().all();
          assertEquals(notation.getChildren().size() + notation.getEdges().size(), shapes.size());
          for (GraphicalEditPart shape : shapes) {
            assertFalse(shape.getFigure().getBounds().contains(0, 0), "A shape was not placed");
          }
        });
  }

  @Test
  void aSelectionThatIsTooLargeGetsAMessage() throws IOException {
    ask("Map", List.copyOf(network().getWays()));
    Ui.awaitLabel("a Map diagram holds up to");
    User.click(Ui.button("OK"));
    assertEquals(1, Ui.get(() -> Ui.page().getEditorReferences().length));
    assertUntouched();
  }
}

package org.laneless.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Assignments;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.graph.Progress;
import org.laneless.model.ModelPackage;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.values.Tags;

class NetworkDiagramTest {
  private final Town town = new Town(DiagramKind.NETWORK);
  private final Services tools = town.tools;

  /** Where a class may drive according to the compiler, as pairs of node indexes. */
  private Set<String> driven(int vehicles) throws InputException {
    RoadGraph graph = NetworkCompiler.compile(town.network, new Warnings(), Progress.NONE);
    List<Long> ids = town.nodes.stream().map(Node::getId).toList();
    return graph.links().stream()
        .filter(link -> !link.road().isConnector() && link.open().get(vehicles))
        .map(
            link ->
                ""
                    + ids.indexOf(graph.junctions().get(link.from()).id())
                    + ids.indexOf(graph.junctions().get(link.to()).id()))
        .collect(Collectors.toCollection(HashSet::new));
  }

  @Test
  void eachDirectionKeepsToItsSide() {
    assertEquals(6, town.all(Shape.LINK).size());
    int axis = town.node(2).centre.y();
    assertTrue(town.line(2, 4).route.get(1).y() > axis);
    assertTrue(town.line(4, 2).route.get(1).y() < axis);
    town.use(
        () ->
            town.excerpt.wish(
                "Side",
                edit ->
                    edit.set(
                        town.network, ModelPackage.Literals.NETWORK__LEFT_HAND_TRAFFIC, true)));
    assertTrue(town.line(2, 4).route.get(1).y() < axis);
  }

  @Test
  void aRoundaboutHasTheCompilersLinksWhereverItsWayStarts() throws InputException {
    town.document.edit(
        "Roundabout",
        edit -> {
          Node start = Drawing.node(edit, 106.0025, 10.0015);
          Node bend = Drawing.node(edit, 106.0015, 10.0015);
          town.nodes.addAll(List.of(start, bend));
          Drawing.way(
              edit,
              List.of(start, bend, town.nodes.get(7), start),
              Tags.of("highway", "residential", "junction", "roundabout"));
        });
    town.excerpt = new Excerpt(town.document, List.of(), DiagramKind.NETWORK);
    assertEquals(
        driven(1),
        town.all(Shape.LINK).stream()
            .map(link -> index(link, Metamodel.SOURCE) + index(link, Metamodel.TARGET))
            .collect(Collectors.toSet()));
    assertTrue(town.node(9).centre.x() > town.node(7).centre.x());
    town.use(() -> tools.deleteItem(town.line(7, 9)));
    assertTrue(town.ways().contains("9107"));
  }

  private String index(Item link, EStructuralFeature end) {
    return "" + town.nodes.indexOf(((Item) link.eGet(end)).originals.get(0));
  }

  @Test
  void aLinkIsDeletedAndAddedAloneOfAllOnItsWay() throws InputException {
    Set<String> before = driven(1);
    Set<String> expected = new HashSet<>(before);
    assertTrue(expected.remove("24"));
    town.use(() -> tools.deleteItem(town.line(2, 4)));
    assertEquals(expected, driven(1));
    town.use(() -> tools.addLink(town.node(2), town.node(4)));
    assertEquals(before, driven(1));
    town.refusal(() -> tools.addLink(town.node(2), town.node(4)));
    town.use(() -> tools.addLink(town.node(7), town.node(8)));
    before.add("78");
    assertEquals(before, driven(1));
  }

  @Test
  void deletingBothDirectionsDeletesTheStreet() {
    town.use(() -> List.of(town.line(2, 4), town.line(4, 2)).forEach(tools::deleteItem));
    assertEquals(Set.of("012", "456", "27", "48"), town.ways());
  }

  @Test
  void aJunctionTakesItsStreetsAlongUnlessOneIsOutside() {
    town.refusal(() -> tools.deleteItem(town.node(4)));
    town.use(() -> tools.deleteItem(town.node(8)));
    assertEquals(Set.of("0123456", "27"), town.ways());
  }

  @Test
  void aClassIsBannedBetweenTwoJunctionsOnly() throws InputException {
    Set<String> all = driven(1);
    town.use(() -> tools.toggleAccess(town.line(2, 4), "motorcar"));
    assertEquals(all, driven(0));
    Set<String> lost = new HashSet<>(all);
    lost.removeAll(driven(1));
    assertEquals(Set.of("24", "42"), lost);
    assertEquals("restricted", town.line(4, 2).eGet(Metamodel.VARIANT));
    town.use(() -> tools.toggleAccess(town.line(2, 4), "motorcar"));
    assertEquals(all, driven(1));
  }

  @Test
  void aTurnIsBannedAndAllowedAgain() {
    town.refusal(() -> tools.banTurn(town.line(7, 2), town.line(4, 8)));
    town.use(() -> tools.banTurn(town.line(2, 4), town.line(4, 8)));
    TurnRestriction turn = town.network.getTurnRestrictions().get(0);
    assertEquals(town.nodes.subList(0, 5), turn.getFrom().getNodes());
    assertSame(town.nodes.get(4), turn.getViaNode());
    assertEquals("no-left", town.all(Shape.BAN).get(0).eGet(Metamodel.VARIANT));
    assertEquals(
        Set.of(4, 8, 3, 2),
        new Excerpt(town.document, List.of(turn), DiagramKind.MAP)
            .members.nodes().stream().map(town.nodes::indexOf).collect(Collectors.toSet()));
    assertSame(town.nodes.get(8), turn.getTo().getNodes().get(1));
    town.use(() -> tools.deleteItem(town.all(Shape.BAN).get(0)));
    assertEquals(List.of(), town.network.getTurnRestrictions());
  }

  @Test
  void aDragOnlyRearranges() {
    Pixel before = town.node(7).centre;
    town.excerpt.moved(town.node(7), 30, -20);
    assertEquals(Optional.empty(), town.excerpt.drain());
    town.settle();
    assertEquals(before.plus(30, -20), town.node(7).centre);
  }

  @Test
  void flowsGoToTheirDirections() throws InputException {
    RoadGraph graph = NetworkCompiler.compile(town.network, new Warnings(), Progress.NONE);
    RunResult run =
        RunResult.of(
            Assignments.run(
                graph,
                ClassDemand.storedIn(town.network),
                RunSettings.of(Method.AON, new AssignmentSettings(1e-4, 1, 1)),
                new Warnings(),
                Progress.NONE),
            "Run");
    town.use(() -> tools.toggleAccess(town.line(2, 4), "motorcar"));
    town.excerpt.pull(List.of(), Optional.of(run));
    // The town is a tree: the first zone's row goes east, and its column west.
    assertEquals("507", town.line(2, 4).eGet(Metamodel.FLOW_LABEL));
    assertEquals("45", town.line(4, 2).eGet(Metamodel.FLOW_LABEL));
    assertTrue(keys().contains("Synthetic demand"));
    town.settle();
    assertEquals(0, town.line(2, 4).eGet(Metamodel.FLOW_WIDTH));
    assertFalse(keys().contains("Synthetic demand"));
  }

  private List<Object> keys() {
    return town.all(Shape.KEY).stream().map(key -> key.eGet(Metamodel.LABEL)).toList();
  }
}

package org.laneless.internal.routes.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.roads.Access;
import org.laneless.internal.core.run.Assignments;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.RouteCosts.Objective;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.core.run.TravelTree;
import org.laneless.internal.editor.MapPoint;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.report.ResultFolder;
import org.laneless.internal.routes.search.Choices.Goal;
import org.laneless.internal.routing.Algorithms;
import org.laneless.internal.routing.RouteOptions;
import org.laneless.model.Coordinates;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;
import org.laneless.model.values.TripMatrix;

/**
 * On a plane in metres.
 *
 * <pre>
 *     d ------- e
 *     |         |      300 high
 *     a -- m -- b -- c      a to b is 400, and b to c 100
 * </pre>
 */
class PlannerTest {
  private final Network network = Networks.mixedTraffic("Test");
  private final Document document = new Document(network);
  private final Planner planner = new Planner(document);
  private final Map<Character, Node> nodes = new HashMap<>();
  private final Map<String, Way> ways = new HashMap<>();

  @BeforeEach
  void draw() {
    network.setCoordinates(Coordinates.PLANE);
    document.edit(
        "Draw",
        edit -> {
          double[] places = {0, 0, 400, 0, 500, 0, 0, 300, 400, 300, 200, 0};
          for (int i = 0; i < 6; i++) {
            nodes.put("abcdem".charAt(i), Drawing.node(edit, places[2 * i], places[2 * i + 1]));
          }
          for (String way : List.of("amb", "bc", "ad", "deb")) {
            ways.put(
                way,
                Drawing.way(
                    edit,
                    way.chars().mapToObj(name -> nodes.get((char) name)).toList(),
                    Tags.of("highway", "residential")));
          }
        });
  }

  @Test
  void aClosureOverridesOtherTagsAndUndoRestoresTheRoute() {
    tag("amb", "motorcar", "yes");
    assertEquals(500, length(id('a'), id('c')), 1e-9);
    tag("amb", Access.CLOSED, "yes");
    assertEquals(1100, length(id('a'), id('c')), 1e-9);
    document.undo();
    assertEquals(500, length(id('a'), id('c')), 1e-9);
  }

  @Test
  void aTypedEndMayBeABendPoint() {
    assertEquals(300, length(id('m'), id('c')), 1e-9);
  }

  @Test
  void aPointSnapsToAZoneOrElseToAJunctionOfTheClass() {
    tag("bc", "motorcar", "no");
    document.edit(
        "Zone", edit -> Drawing.connector(edit, Drawing.zone(edit, -20, 0), nodes.get('a')));
    Outcome outcome =
        ask(
            new End.Pointed(new MapPoint(-5, 0, 16)),
            new End.Pointed(new MapPoint(499, 0, 16)),
            Goal.ROUTES);
    assertEquals("zone:" + network.getZones().get(0).getId(), outcome.from().orElseThrow().text());
    assertEquals(nodes.get('b').getId(), outcome.to().orElseThrow().place().id());
  }

  @Test
  void saysWhyThereIsNoRoute() {
    tag("amb", "motorcar", "no");
    tag("deb", "motorcar", "no");
    assertReason("closed to a car, though not to a motorcycle", id('a'), id('c'));
    tag("amb", Access.CLOSED, "yes");
    tag("deb", Access.CLOSED, "yes");
    assertReason("No open roads lead from A to B", id('a'), id('c'));
    assertReason("No open road leaves node", id('m'), id('c'));
    tag("bc", "motorcar", "no");
    assertReason("No road that is open to a car leads to node", id('a'), id('c'));
    assertReason("This map has no zone 1.", new End.Typed("zone:1"), id('c'));
    assertReason("This map has no node or zone 99.", id('a'), new End.Typed("99"));
    assertReason("is not an id", new End.Typed("Huế"), id('c'));
  }

  @Test
  void treesFollowOneWayStreets() {
    tag("amb", "oneway", "yes");
    assertEquals(List.of(0.0, 300.0, 400.0, 500.0), reach(Goal.TREE_FROM_START));
    assertEquals(List.of(0.0, 300.0, 1000.0, 1100.0), reach(Goal.TREE_TO_END));
  }

  @Test
  void congestedTimesComeFromAResultsFolder(@TempDir Path folder) throws IOException {
    String direct = ask(id('a'), id('b'), Goal.ROUTES).routes().get(0).links().get(0).id();
    Files.writeString(folder.resolve("links.csv"), "link_id,time\n" + direct + ",900\n");
    Outcome outcome =
        ask(id('a'), id('b'), choices(Objective.TIME, Traffic.ofResults(folder), Goal.ROUTES));
    assertEquals(1000, outcome.routes().get(0).length(), 1e-9);
    assertTrue(outcome.warnings().get(0).contains("taken at free flow"));
  }

  @Test
  void aRunsTimesComeWithItsCautionsAndAFolderOfRunsNamesOne(@TempDir Path folder)
      throws InputException {
    document.edit(
        "Zones",
        edit -> {
          Drawing.connector(edit, Drawing.zone(edit, -20, 0), nodes.get('a'));
          Drawing.connector(edit, Drawing.zone(edit, 520, 0), nodes.get('c'));
        });
    long[] zones = network.getZones().stream().mapToLong(Zone::getId).toArray();
    Run run =
        Assignments.run(
            NetworkCompiler.compile(network, new Warnings(), Progress.NONE),
            List.of(
                new ClassDemand("car", new TripMatrix(zones, new double[] {0, 10, 0, 0}), true)),
            RunSettings.of(Method.UE, new AssignmentSettings(1e-4, 10, 1)),
            new Warnings(),
            Progress.NONE);
    Path base = folder.resolve("Base");
    ResultFolder.write(base, run, List.of(), new Warnings(), Progress.NONE);
    assertEquals(
        "The demand is synthetic.",
        ask(id('a'), id('b'), choices(Objective.TIME, Traffic.ofResults(base), Goal.ROUTES))
            .caution());
    assertEquals(
        new Outcome.Failure(
            folder + ": the runs are in folders within this one; choose one of them, such as Base"),
        ask(id('a'), id('b'), choices(Objective.TIME, Traffic.ofResults(folder), Goal.ROUTES))
            .result());
  }

  @Test
  void keepsTheGraphUntilTheMapChanges() {
    Object first = ask(id('a'), id('b'), Goal.ROUTES).routes().get(0).links().get(0);
    assertSame(first, ask(id('a'), id('c'), Goal.ROUTES).routes().get(0).links().get(0));
    tag("bc", "name", "Lê Lợi");
    assertNotSame(first, ask(id('a'), id('c'), Goal.ROUTES).routes().get(0).links().get(0));
  }

  private List<Double> reach(Goal goal) {
    TravelTree tree = ((Outcome.Tree) ask(id('a'), id('a'), goal).result()).tree();
    return Arrays.stream(tree.junctions()).sorted().boxed().toList();
  }

  private void assertReason(String part, End from, End to) {
    String reason = ((Outcome.Failure) ask(from, to, Goal.ROUTES).result()).reason();
    assertTrue(reason.contains(part), reason);
  }

  private void tag(String way, String key, String value) {
    document.edit(
        "Tag", edit -> edit.setTags(ways.get(way), ways.get(way).getTags().with(key, value)));
  }

  private End id(char node) {
    return new End.Typed(Long.toString(nodes.get(node).getId()));
  }

  private double length(End from, End to) {
    return ask(from, to, Goal.ROUTES).routes().get(0).length();
  }

  private Outcome ask(End from, End to, Goal goal) {
    return ask(from, to, choices(Objective.LENGTH, Traffic.FREE_FLOW, goal));
  }

  private Outcome ask(End from, End to, Choices choices) {
    return planner.answer(
        new Query(Optional.of(from), Optional.of(to), choices), Progress.NONE, Progress.NONE);
  }

  private static Choices choices(Objective cost, Traffic traffic, Goal goal) {
    return new Choices(
        "car",
        cost,
        traffic,
        goal,
        Algorithms.named("dijkstra").orElseThrow(),
        RouteOptions.DEFAULT,
        OptionalDouble.empty());
  }
}

package org.laneless.internal.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.model.Area;
import org.laneless.model.Demand;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

class RiverTownTest {
  private static final Network TOWN = RiverTown.create();
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private static Coordinate metres(double longitude, double latitude) {
    return new Coordinate((longitude - 133) * 106_887, (latitude - 16) * 111_195);
  }

  private static Coordinate metres(Node node) {
    return metres(node.getX(), node.getY());
  }

  private static LineString line(Way way) {
    return SHAPES.createLineString(
        way.getNodes().stream().map(RiverTownTest::metres).toArray(Coordinate[]::new));
  }

  private static boolean has(Way way, String key, String value) {
    return value.equals(way.getTags().get(key));
  }

  private static List<Way> tagged(String key, String value) {
    return TOWN.getWays().stream().filter(way -> has(way, key, value)).toList();
  }

  @Test
  void isTheSameEveryTime(@TempDir Path folder) throws Exception {
    NetworkStore.write(TOWN, folder.resolve("first"));
    NetworkStore.write(RiverTown.create(), folder.resolve("second"));
    assertEquals(-1, Files.mismatch(folder.resolve("first"), folder.resolve("second")));
    for (Node node : TOWN.getNodes()) {
      assertEquals(Math.rint(node.getX() * 1e7) / 1e7, node.getX());
      assertEquals(Math.rint(node.getY() * 1e7) / 1e7, node.getY());
    }
  }

  @Test
  void saysThatItIsMadeUp() {
    assertTrue(TOWN.getInfo().getName().contains("made-up"));
    assertTrue(TOWN.getInfo().getDescription().contains("made-up"));
    assertEquals(List.of(true, true), TOWN.getDemands().stream().map(Demand::isSynthetic).toList());
  }

  @Test
  void numbersAndNamesItsParts() {
    assertEquals(1001, TOWN.getNodes().stream().mapToLong(Node::getId).min().orElseThrow());
    assertEquals(
        TOWN.getNodes().size(), TOWN.getNodes().stream().map(Node::getId).distinct().count());
    assertArrayEquals(
        IntStream.rangeClosed(1, 30).asLongStream().toArray(),
        TOWN.getZones().stream().mapToLong(Zone::getId).toArray());
    assertTrue(TOWN.getWays().stream().allMatch(way -> way.getTags().has("name")));
    List<Way> sideStreets = tagged("highway", "residential");
    assertEquals(
        sideStreets.size(),
        sideStreets.stream().map(way -> way.getTags().get("name", "")).distinct().count());
  }

  @Test
  void hasTheFeaturesOfMixedTraffic() {
    assertEquals(tagged("highway", "trunk"), tagged("motorcycle", "no"));
    assertEquals(6, tagged("bridge", "yes").size());
    assertEquals(
        1, tagged("motorcar", "no").stream().filter(way -> has(way, "bridge", "yes")).count());
    assertTrue(tagged("motorcar", "no").size() > 30);
    assertEquals(1, tagged("junction", "roundabout").size());
    assertEquals(3, tagged("oneway", "yes").size());
    assertEquals(1, tagged("oneway:motorcycle", "no").size());
    assertTrue(TOWN.getWays().stream().anyMatch(way -> way.getBusesPerHour() > 0));
    assertEquals(
        Set.of(true, false),
        TOWN.getNodes().stream()
            .filter(node -> node.getSignal() != null)
            .map(node -> node.getSignal().getRedSeconds() == null)
            .collect(Collectors.toSet()));
  }

  @Test
  void bannedTurnsJoinTheEndsOfTheirWays() {
    assertEquals(2, TOWN.getTurnRestrictions().size());
    for (TurnRestriction turn : TOWN.getTurnRestrictions()) {
      for (Way way : List.of(turn.getFrom(), turn.getTo())) {
        int place = way.getNodes().indexOf(turn.getViaNode());
        assertTrue(place == 0 || place == way.getNodes().size() - 1);
      }
    }
  }

  @Test
  void roadsMeetAtSharedNodesOrStayTenMetresApart() {
    List<Set<Node>> ends = new ArrayList<>();
    List<LineSegment> segments = new ArrayList<>();
    for (Way way : TOWN.getWays()) {
      List<Node> nodes = way.getNodes();
      for (int i = 1; i < nodes.size(); i++) {
        ends.add(Set.of(nodes.get(i - 1), nodes.get(i)));
        segments.add(new LineSegment(metres(nodes.get(i - 1)), metres(nodes.get(i))));
      }
    }
    assertEquals(ends.size(), new HashSet<>(ends).size(), "doubled segments");
    assertEquals(
        new HashSet<>(TOWN.getNodes()),
        ends.stream().flatMap(Set::stream).collect(Collectors.toSet()));
    for (int i = 0; i < segments.size(); i++) {
      LineSegment segment = segments.get(i);
      assertTrue(segment.getLength() >= 10, segment::toString);
      for (int j = 0; j < i; j++) {
        if (segment.distance(segments.get(j)) < 10) {
          assertFalse(Collections.disjoint(ends.get(i), ends.get(j)), segment::toString);
        }
      }
    }
  }

  @Test
  void onlyBridgesCrossWaterAndNothingCrossesAPark() {
    for (Area area : TOWN.getAreas()) {
      Outline outline = area.getOutline();
      Polygon shape =
          SHAPES.createPolygon(
              IntStream.rangeClosed(0, outline.size())
                  .map(i -> i % outline.size())
                  .mapToObj(i -> metres(outline.x(i), outline.y(i)))
                  .toArray(Coordinate[]::new));
      assertTrue(shape.isValid(), area.getName());
      boolean river = area.getTags().get("water", "").equals("river");
      assertEquals(
          river ? tagged("bridge", "yes") : List.of(),
          TOWN.getWays().stream().filter(way -> shape.intersects(line(way))).toList(),
          area.getName());
    }
  }

  /** Reads the tags and searches the nodes by itself, without the compiler. */
  @Test
  void eachClassCanReachAndLeaveAllItsRoads() {
    for (String mode : List.of("motorcycle", "motorcar")) {
      for (boolean outward : List.of(true, false)) {
        Map<Node, List<Node>> next = steps(mode, outward);
        Set<Node> reached = new HashSet<>();
        Deque<Node> queue = new ArrayDeque<>(List.of(TOWN.getConnectors().get(0).getNode()));
        while (!queue.isEmpty()) {
          Node node = queue.remove();
          if (reached.add(node)) {
            queue.addAll(next.getOrDefault(node, List.of()));
          }
        }
        assertEquals(next.size(), reached.size(), mode);
      }
    }
  }

  private static Map<Node, List<Node>> steps(String mode, boolean outward) {
    Map<Node, List<Node>> next = new HashMap<>();
    for (Way way : TOWN.getWays()) {
      boolean oneWay =
          has(way, "junction", "roundabout")
              || (has(way, "oneway", "yes") && !has(way, "oneway:" + mode, "no"));
      for (int i = 1; !has(way, mode, "no") && i < way.getNodes().size(); i++) {
        Node from = way.getNodes().get(outward ? i - 1 : i);
        Node to = way.getNodes().get(outward ? i : i - 1);
        next.computeIfAbsent(from, node -> new ArrayList<>()).add(to);
        next.computeIfAbsent(to, node -> new ArrayList<>())
            .addAll(oneWay ? List.of() : List.of(from));
      }
    }
    return next;
  }
}

package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.Networks;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.TurnKind;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;

class OsmXmlTest extends ReaderFixture {
  private static String nodes(long... ids) {
    return LongStream.of(ids).mapToObj(id -> node(id)).collect(Collectors.joining());
  }

  private static String node(long id, String... tags) {
    return "<node id='%s' lat='21.%s' lon='105.5'>%s</node>\n"
        .formatted(id, Math.abs(id % 10), tags(tags));
  }

  private static String way(long id, String nodeIds, String... tags) {
    return "<way id='%s'>%s%s</way>\n"
        .formatted(id, nodeIds.replaceAll("\\S+", "<nd ref='$0'/>"), tags(tags));
  }

  private static String road(long id, String nodeIds) {
    return way(id, nodeIds, "highway=primary");
  }

  /** Members are written as "from:way:7". */
  private static String restriction(long id, String members, String... tags) {
    return "<relation id='%s'>%s%s</relation>\n"
        .formatted(
            id,
            members.replaceAll("(\\w+):(\\w+):(\\d+)", "<member role='$1' type='$2' ref='$3'/>"),
            tags(tags));
  }

  private static String tags(String... tags) {
    return Stream.of(tags)
        .map(tag -> tag.replaceAll("(.*)=(.*)", "<tag k='$1' v='$2'/>"))
        .collect(Collectors.joining());
  }

  private static String osm(String... objects) {
    return "<osm>\n" + String.join("", objects) + "</osm>";
  }

  private Network read(String... objects) throws Exception {
    return network(write("town.osm", osm(objects)));
  }

  @Test
  void keepsRoadsAndTheirNodesWhateverTheOrderAndSizeOfIds() throws Exception {
    Network network =
        read(
            way(9, Long.MAX_VALUE + " -2", "highway=living street", "capacity=900"),
            way(3, "1 4", "building=yes"),
            way(4, "1 4", "highway=footway"),
            way(-5, "1 -2", "highway=footway", "motorcycle=yes"),
            nodes(Long.MAX_VALUE, 4, 1, -2));
    assertEquals(List.of(-5L, 9L), ids(network.getWays()));
    assertEquals(List.of(-2L, 1L, Long.MAX_VALUE), ids(network.getNodes()));
    assertEquals(
        Tags.of("highway", "living street", "capacity", "900"), network.getWays().get(1).getTags());
    assertEquals(21.2, network.getNodes().get(0).getY());
    assertEquals(105.5, network.getNodes().get(0).getX());
    assertEquals(Networks.OSM_CREDIT, network.getInfo().getCredit());
    assertEquals("town", network.getInfo().getName());
    assertEquals(List.of(), warnings.messages());
  }

  @Test
  void cutsAtGapsAndNeverBridgesThem() throws Exception {
    Network network =
        read(
            nodes(1, 2, 3, 4, 5, 6),
            road(7, "6 99 1 2 2 98 3 4 97 5"),
            road(8, "5 99 6"),
            way(-1, "1 2", "building=yes"));
    assertEquals(List.of(7L, -2L), ids(network.getWays()));
    assertEquals(List.of(1L, 2L), ids(network.getWays().get(0).getNodes()));
    assertEquals(List.of(3L, 4L), ids(network.getWays().get(1).getNodes()));
    assertEquals(List.of(1L, 2L, 3L, 4L), ids(network.getNodes()));
    assertWarned("was cut there (way 7)");
    assertWarned("twice in a row");
    assertWarned("left out (way 8)");
  }

  @Test
  void keepsRingsAndSharesEqualTags() throws Exception {
    List<Way> ways = read(nodes(1, 2, 3), road(1, "1 2 3 1"), road(2, "1 3")).getWays();
    assertEquals(List.of(1L, 2L, 3L, 1L), ids(ways.get(0).getNodes()));
    assertSame(ways.get(0).getTags(), ways.get(1).getTags());
  }

  @Test
  void leavesOutWhatWasDeleted() throws Exception {
    Network network =
        read(
            nodes(1, 2),
            "<node id='3' visible='false'/>",
            road(1, "1 2 3"),
            road(2, "1 2").replace("<way", "<way action='delete'"));
    assertEquals(List.of(1L), ids(network.getWays()));
    assertEquals(List.of(1L, 2L), ids(network.getNodes()));
  }

  @Test
  void usesTheLatestVersion() throws Exception {
    Network network =
        read(
            nodes(1, 2, 3),
            road(1, "1 2").replace("<way", "<way version='1'"),
            road(1, "2 3").replace("<way", "<way version='2'"),
            road(2, "1 2").replace("<way", "<way version='1'"),
            "<way id='2' version='2' visible='false'/>");
    assertEquals(List.of(1L), ids(network.getWays()));
    assertEquals(List.of(2L, 3L), ids(network.getNodes()));
  }

  @Test
  void makesSignalsEvenOfNodesThatOverpassRepeats() throws Exception {
    List<Node> nodes =
        read(nodes(1, 2), node(1, "highway=traffic_signals", "is_bendpoint=no"), road(1, "1 2"))
            .getNodes();
    assertNotNull(nodes.get(0).getSignal());
    assertNull(nodes.get(1).getSignal());
    assertEquals(Tags.of("is_bendpoint", "no"), nodes.get(0).getTags());
    assertWarned("repeated");
  }

  @Test
  void putsRestrictionsOnThePiecesThatMeet() throws Exception {
    List<TurnRestriction> turns =
        read(
                nodes(1, 2, 3, 4, 5, 6, 7),
                road(1, "1 2 99 3 4"),
                road(2, "4 5"),
                road(3, "5 6"),
                road(4, "6 7"),
                restriction(
                    1,
                    "from:way:1 via:node:4 to:way:2",
                    "type=restriction",
                    "restriction:motorcar=only_straight_on"),
                restriction(
                    2,
                    "from:way:1 via:way:3 via:way:2 to:way:4",
                    "type=restriction:motorcycle",
                    "restriction=no_u_turn"),
                restriction(
                    3,
                    "from:way:1 via:node:4 to:way:88",
                    "type=restriction",
                    "restriction=no_left_turn"),
                restriction(
                    4,
                    "from:way:1 via:node:6 to:way:4",
                    "type=restriction",
                    "restriction=no_left_turn"),
                restriction(
                    5,
                    "from:way:2 from:way:3 via:node:5 to:way:3",
                    "type=restriction",
                    "restriction=no_entry"))
            .getTurnRestrictions();
    assertEquals(List.of(1L, 2L, 5L, -1L), ids(turns));
    assertEquals(List.of(3L, 4L), ids(turns.get(0).getFrom().getNodes()));
    assertEquals(TurnKind.ONLY, turns.get(0).getKind());
    assertEquals(4, turns.get(0).getViaNode().getId());
    assertEquals(TurnKind.NO, turns.get(1).getKind());
    assertSame(turns.get(0).getFrom(), turns.get(1).getFrom());
    assertEquals(List.of(2L, 3L), ids(turns.get(1).getViaWays()));
    assertEquals("restriction:motorcycle", turns.get(1).getTags().get("type"));
    assertWarned("members are missing or are not roads: 3");
    assertWarned("their members do not meet: 4");
  }

  @Test
  void readsTheTagsOfTheThesis() throws Exception {
    Network network =
        read(
            nodes(1, 2, 5),
            node(3, "tm_zone=Tây Hồ"),
            node(4, "tm_zone=Ba Đình", "order=1"),
            road(1, "1 2"),
            way(2, "1 4", "tm_connector=yes", "highway=NOT_HIGHWAY_DEFINED"),
            way(3, "3 2", "tm_connector=yes"),
            way(4, "1 2", "tm_connector=yes"),
            way(5, "1 2 5 1", "tm_zone_boder=yes"));
    assertEquals(
        List.of("1 Ba Đình", "2 Tây Hồ"),
        network.getZones().stream().map(zone -> zone.getId() + " " + zone.getName()).toList());
    assertEquals(
        List.of("1-1", "2-2"),
        network.getConnectors().stream()
            .map(link -> link.getZone().getId() + "-" + link.getNode().getId())
            .toList());
    assertEquals(
        new Outline(105.5, 21.1, 105.5, 21.2, 105.5, 21.5), network.getAreas().get(0).getOutline());
    assertEquals(List.of(1L, 2L), ids(network.getNodes()));
    assertWarned("a connector does not join a zone to a road, and was left out (way 4)");
  }

  @Test
  void knowsGzipAndEncodingsByContent() throws Exception {
    String map = osm(nodes(1, 2), way(1, "1 2", "highway=primary", "name=Café"));
    for (byte[] bytes :
        List.of(
            gzip(map),
            map.getBytes(StandardCharsets.UTF_16),
            ("\n<?xml version='1.0' encoding='ISO-8859-1'?>" + map)
                .getBytes(StandardCharsets.ISO_8859_1))) {
      assertEquals("Café", network(write("map.dat", bytes)).getWays().get(0).getTags().get("name"));
    }
  }

  @Test
  void namesThePlaceAndCauseOfBadInput() throws Exception {
    assertRefused(
        "line 2: <node> has lat=\"21,5\"",
        () -> read("<node id='1' lat='21,5' lon='1'/>", road(1, "1 2")));
    assertRefused(
        "node 1: latitude 105.0", () -> read("<node id='1' lat='105' lon='21'/>", road(1, "1 2")));
    assertRefused("line 2: <nd> has ref=\"x\"", () -> read(road(1, "1 x")));
    assertRefused(
        "way 1: two different objects", () -> read(nodes(1, 2), road(1, "1 2"), road(1, "2 1")));
    assertRefused(
        "both have order=1",
        () ->
            read(node(1, "tm_zone=A", "order=1"), node(2, "tm_zone=B", "order=1"), road(1, "1 2")));
    assertRefused("no roads", () -> read(nodes(1, 2)));
    assertRefused("export the nodes", () -> read(road(1, "1 2")));
    assertRefused(
        "cut short", () -> network(write("a.osm", "<osm>" + nodes(1, 2) + road(1, "1 2"))));
    assertRefused(
        "cut short",
        () -> network(write("a.gz", Arrays.copyOf(gzip(osm(nodes(1, 2), road(1, "1 2"))), 60))));
    assertRefused("web page", () -> network(write("a.osm", "<!DOCTYPE html>\n<html>504")));
    assertRefused("root element is \"gpx\"", () -> network(write("a.osm", "<gpx/>")));
    assertRefused("is empty", () -> network(write("a.osm", "")));
    assertRefused("no such file", () -> network(folder.resolve("absent")));
    assertRefused("is a folder", () -> network(folder));
  }

  @Test
  void neverResolvesEntities() throws Exception {
    Path other = write("other.xml", nodes(1, 2));
    String map =
        "<!DOCTYPE osm [<!ENTITY more SYSTEM '"
            + other.toUri()
            + "'>]>"
            + osm("&more;", road(1, "1 2"));
    assertRefused("the XML is damaged", () -> network(write("a.osm", map)));
  }
}

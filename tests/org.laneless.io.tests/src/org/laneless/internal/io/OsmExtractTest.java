package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.InputException;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.laneless.testing.Mutations;
import org.laneless.testing.TestFiles;
import org.locationtech.jts.geom.Envelope;

/** Overpass's answers in their several forms, and cutting to a box. */
class OsmExtractTest extends OsmFixture {
  private static final String XML =
      """
      <osm>
        <node id="1" lat="21.0" lon="105.0"/>
        <node id="2" lat="21.1" lon="105.1"><tag k="highway" v="traffic_signals"/></node>
        <node id="3" lat="21.2" lon="105.2"/>
        <node id="9007199254740993" lat="21.3" lon="105.3"/>
        <way id="7"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="name" v="Huế"/></way>
        <way id="8"><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/></way>
        <way id="9"><nd ref="3"/><nd ref="9007199254740993"/><tag k="highway" v="service"/></way>
        <relation id="5">
          <member type="way" ref="8" role="from"/><member type="node" ref="3" role="via"/>
          <member type="way" ref="9" role="to"/>
          <tag k="type" v="restriction"/><tag k="restriction" v="no_straight_on"/>
        </relation>
      </osm>
      """;
  private static final String RELATION =
      """
      {"type": "relation", "id": 5, "tags": {"type": "restriction", "restriction": "no_straight_on"},
       "members": [{"type": "way", "ref": 8, "role": "from", "geometry": [{"lat": 21.1, "lon": 105.1}]},
         {"type": "node", "ref": 3, "role": "via"}, {"type": "way", "ref": 9, "role": "to"}]},
      {"type": "node", "id": 2, "lat": 21.1, "lon": 105.1, "tags": {"highway": "traffic_signals"}},
      {"type": "count", "id": 0, "tags": {"total": "8"}},
      """;
  private static final String BODY =
      answer(
          """
      {"type": "way", "id": 7, "nodes": [1, 2], "tags": {"highway": "primary", "name": "Hu\\u1ebf"}},
      {"tags": {"highway": "primary"}, "nodes": [2, 3], "id": 8, "type": "way"},
      {"type": "way", "id": 9, "nodes": [3, 9007199254740993], "tags": {"highway": "service"}},
      {"type": "node", "id": 1, "lat": 21.0, "lon": 105.0},
      {"type": "node", "id": 3, "lat": 21.2, "lon": 105.2},
      {"type": "node", "id": 9007199254740993, "lat": 21.3, "lon": 105.3}
      """);
  private static final String GEOM =
      answer(
          """
      {"type": "way", "id": 7, "bounds": {"minlat": 21.0}, "nodes": [1, 2],
       "geometry": [{"lat": 21.0, "lon": 105.0}, {"lat": 21.1, "lon": 105.1}],
       "tags": {"highway": "primary", "name": "Huế"}},
      {"type": "way", "id": 8, "nodes": [2, 3], "tags": {"highway": "primary"},
       "geometry": [{"lat": 21.1, "lon": 105.1}, {"lat": 21.2, "lon": 105.2}]},
      {"type": "way", "id": 9, "nodes": [3, 9007199254740993], "tags": {"highway": "service"},
       "geometry": [null, {"lat": 21.3, "lon": 105.3}]}
      """);
  private static final String GEOM_XML =
      XML.replaceAll("<node id=\"[139].*", "")
          .replace("nd ref=\"1\"", "nd ref=\"1\" lat=\"21.0\" lon=\"105.0\"")
          .replace("nd ref=\"3\"", "nd ref=\"3\" lat=\"21.2\" lon=\"105.2\"")
          .replace("993\"", "993\" lat=\"21.3\" lon=\"105.3\"");
  private static final String TIMEOUT =
      "runtime error: Query timed out in 'query' at line 1 after 26 seconds.";

  private static String answer(String elements) {
    return "{\"version\": 0.6, \"osm3s\": {\"copyright\": \"\"},\n\"elements\": [\n"
        + RELATION
        + elements
        + "]\n}";
  }

  private Network read(String text) throws IOException, InputException {
    return network(write("map", text));
  }

  @Test
  void readsEveryFormAlike() throws IOException, InputException {
    Network expected = read(XML);
    assertEquals(List.of(5L), ids(expected.getTurnRestrictions()));
    for (String form : List.of(BODY, GEOM, GEOM_XML)) {
      assertSameRoads(expected, read(form));
      assertSameRoads(expected, network(write("map.gz", gzip(form))));
    }
    assertEquals(List.of(), warnings.messages());
  }

  @Test
  void refusesAnAnswerThatTheServerBrokeOff() throws IOException, InputException {
    String words = "the map is incomplete, as its server reported \"runtime error: Query timed out";
    assertRefused(words, () -> read(BODY.replace("]\n}", "], \"remark\": \"" + TIMEOUT + "\"}")));
    assertRefused(words, () -> read("{\"elements\": [], \"remark\": \"" + TIMEOUT + "\"}"));
    assertRefused(
        "line 14: " + words,
        () -> read(XML.replace("</osm>", "<remark> " + TIMEOUT + " </remark></osm>")));
    assertRefused("incomplete", () -> read(XML.replace("</osm>", "<error>Busy</error></osm>")));
    assertRefused("incomplete", () -> read(BODY.replace("]\n}", ", {\"error\": \"Busy\"}]}")));
    read(BODY.replace("]\n}", "], \"remark\": \"Data of Monday\"}"));
    assertEquals(List.of("map: the map's server remarked \"Data of Monday\""), warnings.messages());
  }

  @Test
  void refusesEveryTruncation() {
    for (int length = 1; length < BODY.length(); length += 3) {
      String start = BODY.substring(0, length);
      assertRefused("cut short", () -> read(start));
    }
  }

  @Test
  void namesWhatIsWrongWithJson() {
    assertRefused(
        "raw OSM data", () -> read("{\"type\": \"FeatureCollection\", \"features\": []}"));
    assertRefused(
        "line 8: way 7 lacks its node ids",
        () -> read(GEOM.replace("\"nodes\": [1, 2],\n", "").replace("105.1}],\n", "105.1}],")));
    assertRefused("one point", () -> read(GEOM.replace("[null, ", "[")));
    assertRefused("node 1 lacks its position", () -> read(BODY.replace("\"lat\": 21.0,", "")));
    assertRefused("not on the Earth", () -> read(GEOM.replace("21.3", "121.3")));
    assertRefused(
        "line 8: \"7.5\" is not a whole number", () -> read(BODY.replace(": 7,", ": 7.5,")));
    assertRefused("should be a list", () -> read(BODY.replace("[1, 2]", "{}")));
    assertRefused("damaged", () -> read(BODY + BODY));
    assertRefused(
        "web page", () -> read("<!DOCTYPE html><html><body>504 Gateway Timeout</body></html>"));
  }

  @Test
  void refusesWhatIsTooDeepOrTooLong() throws IOException {
    assertRefused("nested more than 100 deep", () -> read("{\"osm3s\": " + "[".repeat(100_000)));
    assertRefused("line 1", () -> read("<osm>" + "<a>".repeat(100_000)));
    Path json = write("long.gz", gzip(BODY.replace("[1, 2]", "[" + "1,".repeat(200_000) + "2]")));
    assertRefused("over 200,000", () -> network(json));
    assertRefused(
        "over 200,000",
        () -> read(XML.replace("<nd ref=\"1\"/>", "<nd ref=\"1\"/>".repeat(200_001))));
  }

  @Test
  void leavesOutARestrictionWithMillionsOfTurns() throws IOException, InputException {
    assertEquals(
        List.of(),
        read(XML.replaceAll("<member type=\"way\".*?/>", "$0".repeat(5000))).getTurnRestrictions());
    assertWarned("over 100 members");
  }

  @Test
  void readsOrRefusesMutants() throws IOException {
    Envelope box = new Envelope(105.15, 105.25, 21, 22);
    for (String sample : List.of(XML, GEOM_XML, BODY, GEOM)) {
      Mutations.check(write("mutant", sample), 150, this::network);
      Mutations.check(write("mutant", sample), 50, file -> cut(file, box));
    }
  }

  @Test
  void keepsWholeTheWaysThatReachIntoABox() throws IOException, InputException {
    for (String form : List.of(XML, BODY, GEOM, GEOM_XML)) {
      Path file = write("map", form);
      Network west = cut(file, new Envelope(105.05, 105.15, 21, 22));
      assertEquals(List.of(7L, 8L), ids(west.getWays()));
      assertEquals(List.of(1L, 2L, 3L), ids(west.getNodes()));
      assertEquals(List.of(), west.getTurnRestrictions());
      assertEquals(
          List.of(5L), ids(cut(file, new Envelope(105.2, 105.25, 21, 22)).getTurnRestrictions()));
      assertRefused(
          "it covers 105.0000,21.0000,105.3000,21.3000",
          () -> cut(file, new Envelope(21, 22, 80, 81)));
    }
    assertEquals(List.of(), warnings.messages());
  }

  @ParameterizedTest
  @ValueSource(strings = {"andorra.osm.pbf", "monaco.osm.gz"})
  void cutsWhatAFilterOfTheWholeMapKeeps(String name) throws InputException {
    Path file = TestFiles.data("osm/" + name);
    Network whole = network(file);
    Node middle = whole.getNodes().get(whole.getNodes().size() / 2);
    Envelope box = new Envelope(middle.getX(), middle.getX(), middle.getY(), middle.getY());
    box.expandBy(0.004);
    List<Way> expected =
        whole.getWays().stream()
            .filter(
                way ->
                    way.getNodes().stream()
                        .anyMatch(node -> box.contains(node.getX(), node.getY())))
            .toList();
    assertTrue(!expected.isEmpty() && expected.size() < whole.getWays().size());
    assertEquals(lines(expected, true), lines(cut(file, box).getWays(), true));
  }

  @Test
  void cutsNoOtherFormat() throws IOException {
    Path file = write("a.tng", "START_DATA\n2\n0 1 5\nEOF\n");
    assertRefused("only an OpenStreetMap file", () -> cut(file, new Envelope(0, 1, 0, 1)));
  }
}

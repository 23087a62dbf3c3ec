package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.export.Export;
import org.laneless.internal.io.export.Exports;
import org.laneless.model.Count;
import org.laneless.model.Network;
import org.laneless.model.values.Outline;
import org.laneless.testing.Mutations;
import org.laneless.testing.TestFiles;

/** Zones and counts as points, lines and polygons. */
class GeoJsonTest extends ReaderFixture {
  /** A two-way street that runs east from node 1 to 2, and a one-way street north from there. */
  private static final String MAP =
      """
      <osm><node id="1" lat="21" lon="105.8"/><node id="2" lat="21" lon="105.81"/>
      <node id="3" lat="21.01" lon="105.81"/>
      <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way>
      <way id="2"><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/>
      <tag k="oneway" v="yes"/></way></osm>
      """;

  private static final String ZONES =
      collection(
          feature(
              "'id':4,'name':'=A \\'b\\' <i>','jobs':12.50,'code':'007'", "Point", "[105.8,21]"),
          feature("'id':9,'code':'8'", "Polygon", "[[[105,21],[106,21],[106,22],[105,21]]]"),
          feature(
              "'id':2,'name':'Đống Đa','label':'x','centroid_x':105.2,'centroid_y':20.1",
              "MultiPolygon",
              "[[[[105,20],[106,20],[106,21]]],[[[104,20],[104.5,20],[104.5,21]]]]"));

  private static final String COUNTS =
      collection(
          feature("'count':10,'direction':'W'", "Point", "[105.805,21.0001]"),
          feature("'count':20,'class':'car'", "LineString", "[[105.802,21.0001],[105.804,21]]"),
          feature("'Volume':'30'", "MultiPoint", "[[105.8101,21.005]]"),
          feature("'count':40,'link_id':'w2_2_3','class':'motorcycle'", "Point", "[0,0]"));

  private static String feature(String properties, String type, String coordinates) {
    return "{'type':'Feature','properties':{%s},'geometry':{'type':'%s','coordinates':%s}}"
        .formatted(properties, type, coordinates)
        .replace('\'', '"');
  }

  private static String collection(String... features) {
    return "{\"type\":\"FeatureCollection\",\"features\":[\n" + String.join(",\n", features) + "]}";
  }

  private static String withCrs(String name, String collection) {
    return "{\"crs\":{\"properties\":{\"name\":\"" + name + "\"}}," + collection.substring(1);
  }

  private Network zones(Path file) throws InputException {
    Network network = Networks.mixedTraffic("town");
    ZoneFiles.read(file, ReadOptions.DEFAULT, network, warnings);
    return network;
  }

  private RoadGraph graph() throws Exception {
    return NetworkCompiler.compile(network(write("town.osm", MAP)), warnings, Progress.NONE);
  }

  private List<String> counts(String text, ReadOptions options) throws Exception {
    return CountFiles.read(write("counts", text), options, graph(), warnings).stream()
        .map(count -> count.getLinkId() + " " + count.getClassName() + " " + count.getVehicles())
        .toList();
  }

  private List<String> counts(String text) throws Exception {
    return counts(text, ReadOptions.DEFAULT);
  }

  private Path export(String format, Network network) throws InputException {
    Path file = folder.resolve(format + ".geojson");
    Exports.withId(format).orElseThrow().write(Export.of(network), file, warnings, Progress.NONE);
    return file;
  }

  @Test
  void zonesComeBackTheSame() throws Exception {
    Network network = zones(write("given", ZONES));
    assertEquals(105.2, network.getZones().get(2).getX());
    Path file = export("zones", network);
    assertTrue(EcoreUtil.equals(network, zones(file)));
    assertTrue(Files.readString(file).contains("\"code\":\"007\",\"jobs\":12.50"));
    assertEquals(List.of(), warnings.messages());
  }

  @Test
  void theWardsOfHanoiComeBackTheSame() throws Exception {
    Network wards = zones(TestFiles.data("hanoi/wards.geojson"));
    assertTrue(EcoreUtil.equals(wards.getZones(), zones(export("zones", wards)).getZones()));
  }

  @Test
  void ringsAreWrittenAnticlockwise() throws Exception {
    Network network = zones(write("given", feature("'id':1", "Polygon", "[[[0,0],[0,1],[1,0]]]")));
    assertEquals(
        new Outline(0, 0, 1, 0, 0, 1),
        zones(export("zones", network)).getAreas().get(0).getOutline());
  }

  @Test
  void countsSnapToLinksAndComeBackTheSame() throws Exception {
    List<String> expected =
        List.of("w1_1_2r  10.0", "w1_1_2 car 20.0", "w2_2_3  30.0", "w2_2_3 motorcycle 40.0");
    assertEquals(expected, counts(COUNTS));
    List<Count> read =
        CountFiles.read(write("given", COUNTS), ReadOptions.DEFAULT, graph(), warnings);
    Network network = network(folder.resolve("town.osm"));
    network.getCounts().addAll(read);
    String written = Files.readString(export("counts", network));
    assertEquals(expected, counts(written));
    assertEquals(List.of(), warnings.messages());
    assertEquals(expected, counts(written.replace("\"w", "\"other")));
    assertWarned("went by its position (4 times, first at line 2, feature 1)");
  }

  @ParameterizedTest
  @CsvSource({
    "E,w1_1_2",
    "Eastbound,w1_1_2",
    "north-east,w1_1_2",
    "100,w1_1_2",
    "WB,w1_1_2r",
    "250°,w1_1_2r"
  })
  void directionsChooseTheLink(String direction, String link) throws Exception {
    assertEquals(
        List.of(link + "  5.0"),
        counts("lat,lon,direction,count\n21.0002,105.805," + direction + ",5"));
  }

  @Test
  void doubtfulCountsAreNamedByLine() throws Exception {
    String header = "lat,lon,direction,count\n";
    assertRefused(
        "line 2: the count could be on the links w1_1_2, w1_1_2r; give its direction",
        () -> counts(header + "21,105.805,,5"));
    assertRefused(
        "line 2: \"in\" in column \"direction\" is neither",
        () -> counts(header + "21,105.805,in,5"));
    assertRefused(
        "line 2, feature 1: count \"-10\" is negative",
        () -> counts(COUNTS.replace(":10,", ":-10,")));
    // Against a one-way street, and then 55 m and 44 m from a street.
    assertEquals(
        List.of("w1_1_2  7.0"),
        counts(header + "21.005,105.81,S,5\n21.0005,105.805,E,6\n21.0004,105.805,E,7"));
    assertWarned("no link within 50 m runs its way (2 times, first at line 2)");
  }

  @Test
  void swappedAxesAreNamedAndCanBeSettled() throws Exception {
    ReadOptions swap = ReadOptions.DEFAULT.withSwapAxes(true);
    String count = "lat,lon,count\n105.81,21.005,5";
    assertRefused("--swap-axes", () -> counts(count));
    assertEquals(List.of("w2_2_3  5.0"), counts(count, swap));
    for (String text :
        List.of("id,lat,lon\n1,105.8,21", feature("'id':1", "Point", "[21,105.8]"))) {
      Path file = write("zones", text);
      assertRefused("--swap-axes", () -> zones(file));
      Network network = network(folder.resolve("town.osm"));
      ZoneFiles.read(file, swap, network, warnings);
      assertEquals(105.8, network.getZones().get(0).getX());
    }
  }

  @Test
  void aProjectionIsNamed() throws Exception {
    String utm = "urn:ogc:def:crs:EPSG::32648";
    assertRefused(
        "32648\", but the network is in longitude", () -> zones(write("z", withCrs(utm, ZONES))));
    assertRefused("save the layer as WGS 84", () -> counts(withCrs(utm, COUNTS)));
    assertEquals(
        3, zones(write("z", withCrs("urn:ogc:def:crs:EPSG::4326", ZONES))).getZones().size());
  }

  @Test
  void deepNestingIsRefused() {
    for (String start : List.of("", "{\"features\":", "{\"crs\":")) {
      assertRefused(
          "nested more than 100 deep", () -> zones(write("z", start + "[".repeat(200_000))));
    }
  }

  @Test
  void mutantsAreReadOrRefused() throws Exception {
    Mutations.check(write("zones", ZONES), 400, this::zones);
    RoadGraph graph = graph();
    Mutations.check(
        write("counts", COUNTS),
        400,
        file -> CountFiles.read(file, ReadOptions.DEFAULT, graph, new Warnings()));
    String columns = "'init_node':1,'term_node':2,'capacity':9,'length':1,'fft':1,'b':1,'power':4";
    String link = feature(columns, "LineString", "[[1,1],[2,3],[4,4]]");
    Mutations.check(write("links", collection(link, link)), 300, this::network);
  }

  @Test
  void linksAreKnownEvenAfterALongFirstLine() throws Exception {
    String bends =
        IntStream.range(0, 1500)
            .mapToObj(i -> "[105." + (1000 + i) + ",21]")
            .collect(Collectors.joining(","));
    String link =
        "{'geometry':{'type':'LineString','coordinates':["
            + bends
            + "]},'properties':{'init_node':1,'term_node':2,'capacity':9,'length':1,'fft':1,'b':1,'power':4}}";
    Path file = write("links", collection(link.replace('\'', '"')));
    assertEquals(1500, network(file).getWays().get(0).getNodes().size());
    assertEquals(
        Set.of(), NetworkFiles.mapNodes(Set.of(9L), file, ReadOptions.DEFAULT, Progress.NONE));
  }

  @Test
  void aNumberWithAnExponentStaysANumberAndACodeStaysText() throws Exception {
    Network network =
        zones(
            write(
                "zones",
                collection(
                    feature("'id':1,'jobs':1.2005E+03,'code':'12E3'", "Point", "[105.8,21]"))));
    Path out = folder.resolve("out.geojson");
    Exports.withId("zones").orElseThrow().write(Export.of(network), out, warnings, Progress.NONE);
    String text = Files.readString(out);
    assertTrue(text.contains("\"code\":\"12E3\",\"jobs\":1.2005E+03"), text);
  }
}

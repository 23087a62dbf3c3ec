package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.Networks;
import org.laneless.model.Area;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;
import org.locationtech.jts.geom.Envelope;

class ZoneFilesTest extends ReaderFixture {
  /** Shaped like a U, so that its centroid lies outside it. */
  private static final String HORSESHOE =
      "[[[0,0],[3,0],[3,3],[2,3],[2,1],[1,1],[1,3],[0,3],[0,0]]]";

  private final Network network = Networks.mixedTraffic("town");

  private void read(String text) throws Exception {
    ZoneFiles.read(write("zones", text), ReadOptions.DEFAULT, network, warnings);
  }

  private void readFeatures(String... features) throws Exception {
    read("{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", features) + "]}");
  }

  private static String feature(String properties, String type, String coordinates) {
    return "{'type':'Feature','properties':%s,'geometry':{'type':'%s','coordinates':%s}}"
        .formatted(properties, type, coordinates)
        .replace('\'', '"');
  }

  private List<String> zones() {
    return network.getZones().stream()
        .map(zone -> zone.getId() + " " + zone.getName() + " " + zone.getX() + " " + zone.getY())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,name,lat,lon\n4,\"Phúc Xá, BĐ\",21.0472,105.85",
        "\uFEFFLongitude;Latitude;Zone ID;NAME\r\n105,85;21,0472;4;Phúc Xá, BĐ\r\n",
        "zone\tlabel\tX\tY\n4\tPhúc Xá, BĐ\t105.85\t21.0472\n"
      })
  void readsTheSameZoneHoweverItWasSaved(String text) throws Exception {
    read(text);
    assertEquals(List.of("4 Phúc Xá, BĐ 105.85 21.0472"), zones());
    assertEquals(List.of(), warnings.messages());
  }

  @Test
  void saysWhenItAssumesCodePage() throws Exception {
    ZoneFiles.read(
        write("zones", "id,name,x,y\n1,Café\u0081,1,2".getBytes(StandardCharsets.ISO_8859_1)),
        ReadOptions.DEFAULT,
        network,
        warnings);
    assertEquals(List.of("1 Café\uFFFD 1.0 2.0"), zones());
    assertWarned("Windows-1252");
  }

  @Test
  void updatesZonesThatTheNetworkHas() throws Exception {
    read("id,name,x,y\n1,Old,1,2\n2,Kept,3,4");
    read("id,name,x,y,jobs\n1,New,5,6,70\n2,,7,8,");
    assertEquals(List.of("1 New 5.0 6.0", "2 Kept 7.0 8.0"), zones());
    assertEquals(Tags.of("jobs", "70"), network.getZones().get(0).getTags());
    assertWarned("updated (2 times, first at zone 1)");
  }

  @Test
  void putsTheZoneOfPolygonInsideIt() throws Exception {
    readFeatures(
        feature("{'Name':'U'}", "Polygon", HORSESHOE), feature("{'id':'1'}", "Point", "[5,6,100]"));
    assertEquals(List.of(2L, 1L), ids(network.getZones()));
    Zone zone = network.getZones().get(0);
    assertTrue(new Envelope(0, 3, 0, 3).contains(zone.getX(), zone.getY()));
    assertFalse(new Envelope(1, 2, 1, 3).contains(zone.getX(), zone.getY()));
    Area area = network.getAreas().get(0);
    assertSame(zone, area.getZone());
    assertEquals("U", area.getName());
    assertEquals(8, area.getOutline().size());
    assertWarned("numbered in order (feature 1)");
  }

  @Test
  void replacesTheAreasOfAnUpdatedZone() throws Exception {
    readFeatures(feature("{'id':1}", "Polygon", HORSESHOE));
    readFeatures(
        feature(
            "{'id':1}",
            "MultiPolygon",
            "[[[[5,5],[6,5],[6,6]]],[[[7,7],[9,7],[9,9],[7,9],[7,7]]]]"));
    assertEquals(List.of("1  8.0 8.0"), zones());
    assertEquals(
        List.of(3, 4), network.getAreas().stream().map(area -> area.getOutline().size()).toList());
  }

  @Test
  void noticesSwappedCoordinates() throws Exception {
    for (double step : new double[] {0, 0.1}) {
      Node node = ModelFactory.eINSTANCE.createNode();
      node.setX(7.4 + step);
      node.setY(43.7 + step);
      network.getNodes().add(node);
    }
    assertRefused("latitude and longitude are swapped", () -> read("id,lat,lon\n1,7.45,43.75"));
    read("id,lat,lon\n1,21,105");
    assertWarned("far from the network");
  }

  @Test
  void changesNothingWhenItRefuses() {
    assertRefused("line 3: zone 1 was already given at line 2", () -> read("id,x,y\n1,1,1\n1,2,2"));
    assertRefused(
        "line 3: longitude 21.00000, latitude 105.00000",
        () -> read("id,lat,lon\n1,1,1\n2,105,21"));
    assertRefused("the column lon", () -> read("id,lat\n1,1"));
    assertRefused("no zones", () -> readFeatures());
    assertRefused(
        "feature 1: its geometry is \"LineString\"",
        () -> readFeatures(feature("{}", "LineString", "[[0,0],[1,1]]")));
    assertRefused(
        "fewer than three corners",
        () -> readFeatures(feature("{}", "Polygon", "[[[0,0],[1,1]]]")));
    assertRefused("not a pair of numbers", () -> readFeatures(feature("{}", "Point", "[1]")));
    assertRefused("the JSON is damaged", () -> read("// Wards\n{}"));
    assertRefused("cut short", () -> read("{\"features\":["));
    assertRefused("line 2: the JSON is damaged", () -> read("{\"features\":\n[,]}"));
    assertEquals(List.of(), zones());
  }
}

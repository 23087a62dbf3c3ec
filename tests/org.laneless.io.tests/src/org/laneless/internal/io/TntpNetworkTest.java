package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laneless.model.Coordinates;
import org.laneless.model.Network;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;

class TntpNetworkTest extends ReaderFixture {
  private static final String HEAD =
      "<NUMBER OF ZONES> 1\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n";
  private static final String LINKS =
      "1 2 900 1.5 3 0.15 4 50 7 9 ;\n2 3 800 2.5 inf 0.2 5 60 0 8;\n";

  private Network read(String rows) throws Exception {
    return network(write("Town_net.tntp", HEAD + rows));
  }

  private static List<Double> values(Way way) {
    return List.of(
        way.getCapacity(),
        way.getLength(),
        way.getFreeFlowTime(),
        way.getDelayFactor(),
        way.getDelayPower(),
        way.getToll());
  }

  @Test
  void readsTheStandardColumnsWithoutHeader() throws Exception {
    Network network = read("~ Links from east to west, as counted in May\n" + LINKS);
    Way first = network.getWays().get(0);
    assertEquals(List.of(1L, 2L), ids(network.getWays()));
    assertEquals("1", first.getLinkId());
    assertEquals(List.of(900.0, 1.5, 3.0, 0.15, 4.0, 7.0), values(first));
    assertEquals(Tags.of("oneway", "yes", "speed", "50", "link_type", "9"), first.getTags());
    assertEquals(Double.POSITIVE_INFINITY, network.getWays().get(1).getFreeFlowTime());
    assertEquals(Coordinates.PLANE, network.getCoordinates());
    assertEquals(Double.NaN, network.getNodes().get(0).getX());
    assertEquals(List.of(), warnings.messages());
  }

  @Test
  void barsRoutesFromEveryNodeBelowTheFirstThruNode() throws Exception {
    List<Zone> zones = read(LINKS).getZones();
    assertEquals(List.of(1L, 2L), ids(zones));
    assertTrue(
        zones.stream()
            .allMatch(zone -> !zone.isPassable() && zone.getNode().getId() == zone.getId()));
    assertTrue(network(write("b", "<NUMBER OF ZONES> 2\n" + LINKS)).getZones().get(0).isPassable());
  }

  @Test
  void goesByTheNamesInTheHeader() throws Exception {
    Way way =
        read("~ Head node Tail node Length (km) Capacity Free Flow Time alpha beta lanes ;\n1 2 1.5 900 3 0.15 4 2 ;")
            .getWays()
            .get(0);
    assertEquals(List.of(2L, 1L), ids(way.getNodes()));
    assertEquals(List.of(900.0, 1.5, 3.0, 0.15, 4.0, 0.0), values(way));
    assertEquals(Tags.of("oneway", "yes", "lanes", "2"), way.getTags());
    assertWarned("<NUMBER OF LINKS> is 2, but the file has 1");
  }

  @Test
  void takesCoordinatesFromTheFileBesideIt() throws Exception {
    write("TOWN_nodes.tntp", "node x y ;\n1 105.8 21.0 ;\n2 105.9 21.1 ;\n");
    Network network = read(LINKS);
    assertEquals(Coordinates.DEGREES, network.getCoordinates());
    assertEquals(21.1, network.getZones().get(1).getY());
    assertWarned("no coordinates (node 3)");
    write("TOWN_nodes.tntp", "1 0.5 1.5\n2 2.5 1.5\n3 3 3\n");
    assertEquals(Coordinates.PLANE, read(LINKS).getCoordinates());
    write("TOWN_nodes.tntp", "1 0.5 1.5\n2 east 1.5\n");
    assertEquals(Double.NaN, read(LINKS).getNodes().get(0).getX());
    assertWarned("line 2: x \"east\" is not a number");
  }

  @Test
  void namesThePlaceAndCauseOfBadInput() {
    assertRefused(
        "line 5: capacity \"-900\" is negative", () -> read(LINKS.replace("900", "-900")));
    assertRefused(
        "line 6: length \"2,5\" is not a number", () -> read(LINKS.replace("2.5", "2,5")));
    assertRefused("line 7: the row has 3 values", () -> read(LINKS + "3 1 90"));
    assertRefused("no links", () -> read(""));
    assertRefused("trip table, not a network", () -> read("Origin 1\n2 : 5;"));
  }
}

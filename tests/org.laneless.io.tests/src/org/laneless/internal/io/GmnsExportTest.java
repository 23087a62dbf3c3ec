package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.TurnBan;
import org.laneless.internal.core.roads.Delay;
import org.laneless.model.Demand;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Zone;
import org.laneless.model.values.TripMatrix;
import org.laneless.testing.TestFiles;

class GmnsExportTest extends GmnsFixture {
  private static void addDemand(Network network, int vehicles, TripMatrix trips) {
    Demand demand = ModelFactory.eINSTANCE.createDemand();
    demand.setVehicleClass(network.getVehicleClasses().get(vehicles));
    demand.setTrips(trips);
    network.getDemands().add(demand);
  }

  @Test
  void siouxFallsWithAsymmetricDemandKeepsItsEquilibrium() throws Exception {
    Network tntp = network(TestFiles.data("tntp/SiouxFalls/SiouxFalls_net.tntp"));
    TripMatrix trips = demand(TestFiles.data("tntp/SiouxFalls/SiouxFalls_trips.tntp"));
    double[] cells = trips.copyOfCells();
    Arrays.setAll(cells, cell -> cells[cell] * (cell / 24 < cell % 24 ? 1.3 : 0.4));
    addDemand(tntp, 0, new TripMatrix(trips.zoneIds(), cells));
    assertSameFlows(equilibrium(tntp), equilibrium(network(export(tntp, "out"))));
  }

  @Test
  void givesBackTextIdsUnknownColumnsUnitsAndFootways() throws Exception {
    Network town = network(town());
    Path out = export(town, "out");
    assertEquals(
        """
        node_id,name,x_coord,y_coord,node_type,ctrl_type,zone_id,owner
        A,'=1+1,1000,1000,centroid,,west,city
        B,,2000,1000,,signal,,
        007,,3000,1000,,,east,
        7,,2000,2000,,,,
        """,
        Files.readString(out.resolve("node.csv")));
    List<String> links = Files.readAllLines(out.resolve("link.csv"));
    assertEquals(
        "a b,,A,B,false,,\"LINESTRING (1000 1000, 2000 1000)\",1,1,,900,36,2,,0,1.66666666666667,1800,0.15,4,private",
        links.get(1));
    assertEquals(
        "path,,A,7,false,,\"LINESTRING (1000 1000, 2000 2000)\",1,1.4,,,,,walk,0,,,0.15,4,",
        links.get(5));
    assertEquals(
        "Town,meter,km,kph,EPSG:32648,WKT,dong,0.96,string,",
        Files.readAllLines(out.resolve("config.csv")).get(1));
    assertTrue(Files.readString(out.resolve("movement.csv")).contains("B,a b,up,left,\n"));
    assertTrue(Files.readString(out.resolve("demand_car.csv")).contains("west,east,100\n"));
    Network back = network(out);
    assertEquals("=1+1", back.getNodes().get(0).getTags().get("name"));
    assertEquals(town.getAreas().get(0).getOutline(), back.getAreas().get(0).getOutline());
    assertSameFlows(equilibrium(town), equilibrium(back));
  }

  @Test
  void keepsTheLinksClassesAndTurnBansOfAMap() throws Exception {
    Network map = network(TestFiles.data("osm/krems.osm.gz"));
    RoadGraph before = compile(map);
    RoadGraph after = compile(network(export(map, "out")));
    assertEquals(before.links().size(), after.links().size());
    for (int i = 0; i < before.links().size(); i++) {
      Link was = before.links().get(i);
      Link is = after.links().get(i);
      assertEquals(
          List.of(was.id(), was.open(), was.road().type()),
          List.of(is.id(), is.open(), is.road().type()));
      assertArrayEquals(was.shape(), is.shape(), 1e-12, was.id());
      assertArrayEquals(figures(was), figures(is), 1e-8, was.id());
    }
    assertFalse(bans(before).isEmpty());
    assertEquals(bans(before), bans(after));
    assertEquals(before.about().credit(), after.about().credit());
  }

  private static double[] figures(Link link) {
    Delay delay = link.delay();
    return new double[] {
      link.length(), delay.freeFlowTime(), delay.capacity(), delay.factor(), delay.power()
    };
  }

  /** Those at one node, for each class that could otherwise make the turn. */
  private static Set<String> bans(RoadGraph graph) {
    Set<String> bans = new TreeSet<>();
    for (TurnBan ban : graph.bans()) {
      List<Link> turn = ban.links().stream().map(graph.links()::get).toList();
      IntStream.range(0, graph.classes().size())
          .filter(
              i ->
                  turn.size() == 2
                      && ban.binds().get(i)
                      && turn.stream().allMatch(link -> link.open().get(i)))
          .forEach(i -> bans.add(i + " " + turn.get(0).id() + " " + turn.get(1).id()));
    }
    return bans;
  }

  @Test
  void zonesWithConnectorsBecomeCentroids() throws Exception {
    Network map =
        network(
            write(
                "map.osm",
                """
        <osm>
          <node id="1" lat="21" lon="105.80"/><node id="2" lat="21" lon="105.81"/>
          <node id="3" lat="21.001" lon="105.80"><tag k="tm_zone" v="West"/></node>
          <node id="4" lat="21.001" lon="105.81"><tag k="tm_zone" v="East"/></node>
          <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="toll" v="yes"/>
            <tag k="toll:motorcar" v="20"/><tag k="oneway" v="yes"/><tag k="oneway:motorcycle" v="no"/></way>
          <way id="2"><nd ref="3"/><nd ref="1"/><tag k="tm_connector" v="yes"/></way>
          <way id="3"><nd ref="4"/><nd ref="2"/><tag k="tm_connector" v="yes"/></way>
        </osm>
        """));
    addDemand(map, 0, new TripMatrix(new long[] {1, 2}, new double[] {0, 30, 70, 0}));
    addDemand(map, 1, new TripMatrix(new long[] {1, 2}, new double[] {0, 5, 0, 0}));
    map.getScenarios().add(ModelFactory.eINSTANCE.createScenario());
    Network back = network(export(map, "out"));
    assertSameFlows(equilibrium(map), equilibrium(back));
    assertEquals(List.of(0.0, 20.0), link(compile(back), "w1_1_2").tolls());
    assertEquals(List.of(true, false), link(compile(back), "w1_1_2r").open());
    assertEquals(List.of("West", "East"), back.getZones().stream().map(Zone::getName).toList());
    assertWarned("leaves out scenarios");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gmns/Cambridge_Intersection", "tntp/Braess-Example/Braess_net.tntp"})
  void aSecondRoundTripChangesNothing(String data) throws Exception {
    Path first = export(network(TestFiles.data(data)), "first");
    Path second = export(network(first), "second");
    for (String table : List.of("node.csv", "link.csv", "zone.csv")) {
      assertArrayEquals(rounded(first.resolve(table)), rounded(second.resolve(table)), table);
    }
  }

  /** A speed is a length over a time, so its last digit may follow theirs. */
  private static String[] rounded(Path table) throws IOException {
    return Pattern.compile("\\d+\\.\\d+")
        .matcher(Files.readString(table))
        .replaceAll(
            number ->
                new BigDecimal(number.group(), new MathContext(11))
                    .stripTrailingZeros()
                    .toPlainString())
        .split("\n");
  }

  @Test
  void neverReplacesTheUsersTablesAndClearsItsOwnStaleOnes() throws Exception {
    Network town = network(town());
    String links = Files.readString(folder.resolve("link.csv"));
    assertRefused("Laneless did not write this", () -> export(town, ""));
    assertEquals(links, Files.readString(folder.resolve("link.csv")));
    assertTrue(Files.exists(export(town, "out").resolve("movement.csv")));
    town.getTurnRestrictions().clear();
    assertFalse(Files.exists(export(town, "out").resolve("movement.csv")));
  }

  @Test
  void aRoadForCarsAloneNamesThemAsPath4GmnsDoes() throws Exception {
    Network map =
        network(
            write(
                "map.osm",
                """
        <osm><node id="1" lat="21" lon="105.80"/><node id="2" lat="21" lon="105.81"/>
          <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/>
            <tag k="motorcycle" v="no"/></way></osm>
        """));
    Path out = export(map, "out");
    assertTrue(Files.readString(out.resolve("link.csv")).contains(",\"car,auto\","));
    assertTrue(Files.readString(out.resolve("use_definition.csv")).contains("\nauto,1,1,"));
    RoadGraph back = compile(network(out));
    assertEquals(
        List.of("motorcycle", "car"),
        back.classes().stream().map(RoadGraph.Vehicles::name).toList());
    assertEquals(List.of(false, true), link(back, "w1_1_2").open());
  }
}

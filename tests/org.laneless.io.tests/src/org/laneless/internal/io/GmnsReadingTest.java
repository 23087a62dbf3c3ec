package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.roads.Delay;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Demand;
import org.laneless.model.Network;
import org.laneless.model.Zone;
import org.laneless.model.values.Outline;
import org.laneless.testing.Mutations;
import org.laneless.testing.TestFiles;

class GmnsReadingTest extends GmnsFixture {
  private static final String NODES = "node_id,x_coord,y_coord,zone_id\n1,0,0,1\n2,5280,0,2\n";
  private static final String LINKS =
      "link_id,from_node_id,to_node_id,length,lanes,capacity,free_speed";

  @ParameterizedTest
  @ValueSource(strings = {"", "node.csv", "link.csv", "config.csv"})
  void readsLinksInTheUnitsOfTheConfig(String entry) throws Exception {
    RoadGraph graph = compile(network(town().resolve(entry)));
    assertEquals(
        List.of("a b", "a br", "bc", "up", "down"), graph.links().stream().map(Link::id).toList());
    Link back = link(graph, "a br");
    assertEquals(1000, back.length(), 1e-9);
    assertEquals(100, back.delay().freeFlowTime(), 1e-9);
    assertEquals(1800, back.delay().capacity() / graph.classes().get(0).flowUnits(), 1e-9);
    assertEquals(
        0.5, graph.classes().get(1).flowUnits() / graph.classes().get(0).flowUnits(), 1e-12);
    assertEquals(List.of(5.0, 5.0), link(graph, "bc").tolls());
    assertEquals(List.of(true, false), link(graph, "down").open());
    assertWarned("allows no use that is a vehicle class here, and is closed (line 6)");
  }

  @Test
  void turnsGeometryByTheFlagOrElseByItsEnds() throws Exception {
    RoadGraph graph = compile(network(town()));
    assertArrayEquals(
        new double[] {2000, 1000, 2100, 1400, 2100, 1600, 2000, 2000}, link(graph, "up").shape());
    assertArrayEquals(
        new double[] {2000, 2000, 2900, 1900, 3000, 1000}, link(graph, "down").shape());
  }

  @Test
  void bansTheMovementsThatAreNotListedForAClass() throws Exception {
    assertSameFlows(
        Map.of(
            "car a b",
            100.0,
            "car up",
            100.0,
            "car down",
            100.0,
            "motorcycle a b",
            40.0,
            "motorcycle bc",
            40.0),
        equilibrium(network(town())));
  }

  @Test
  void readsZonesAndNamesTheTablesThatItSkips() throws Exception {
    write("lane.csv", "lane_id\n");
    Network network = network(town());
    assertEquals(List.of(false, true), network.getZones().stream().map(Zone::isPassable).toList());
    assertEquals("12", network.getZones().get(0).getTags().get("jobs"));
    assertEquals(
        new Outline(0, 0, 1500, 0, 1500, 1500, 0, 1500), network.getAreas().get(0).getOutline());
    assertEquals(
        List.of(false, true), network.getDemands().stream().map(Demand::isSynthetic).toList());
    assertWarned("were not read: lane.csv");
  }

  @ParameterizedTest
  @CsvSource({"1, false", "5280, true"})
  void settlesTheUnitOfLengthByTheGeometry(String length, boolean warned) throws Exception {
    write("config.csv", "short_length,long_length,speed,crs\nfoot,mile,mph,3735\n");
    write("node.csv", NODES);
    write("link.csv", LINKS + "\n1,1,2," + length + ",1,900,30\n");
    Link link = link(compile(network(folder)), "1");
    assertEquals(1609.344, link.length(), 1e-9);
    assertEquals(1609.344, link.shape()[2], 1e-9);
    assertEquals(120, link.delay().freeFlowTime(), 1e-9);
    assertEquals(warned, warnings.messages().toString().contains("only in foot"));
  }

  @Test
  void prefersPath4GmnsDelayColumnsAndKeepsMinutesWithoutAConfig() throws Exception {
    write("node.csv", NODES);
    write(
        "link.csv",
        LINKS
            + ",VDF_fftt1,VDF_cap1,VDF_alpha1,VDF_beta1\n1,1,2,3,2,900,30,7,1000,0.5,2\n2,2,1,3,2,900,30,,,,\n");
    RoadGraph graph = compile(network(folder));
    assertEquals(new Delay(7, 1000, 0.5, 2), link(graph, "1").delay());
    assertEquals(new Delay(6, 1800, 0.15, 4), link(graph, "2").delay());
  }

  @Test
  void joinsAZoneToEachOfItsNodes() throws Exception {
    write("node.csv", "node_id,x_coord,y_coord,zone_id\n1,0,0,2.0\n2,1,0,9\n3,2,0,2\n");
    write("link.csv", LINKS + "\n1,1,2,3,1,900,30\n2,3,2,1,1,900,30\n");
    write("demand.csv", "o_zone_id,d_zone_id,volume\n2,9,10\n");
    assertSameFlows(Map.of("car c2_3", 10.0, "car 2", 10.0), equilibrium(network(folder)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      node.csv     | 7,,2000,2000   | B,,2000,2000   | node.csv, line 5: "B" in column "node_id" is the id of an earlier row
      node.csv     | 2000,2000      | 2000,north     | node.csv, line 5: "north" in column "y_coord" is not a number
      config.csv   | EPSG:32648     | 4326           | node.csv, line 2: longitude 1000, latitude 1000 is not on the Earth
      config.csv   | ,km,           | ,league,       | config.csv, line 2: "league" in column "long_length" is not a known unit
      config.csv   | kph            | knots          | config.csv, line 2: "knots"
      link.csv     | bc,B,007       | bc,B,Z         | link.csv, line 3: "Z" in column "to_node_id" is not in the node table
      link.csv     | 1,900          | 1,-900         | link.csv, line 2: "-900" in column "capacity" is negative
      link.csv     | B,false        | B,perhaps      | link.csv, line 2: "perhaps" in column "directed"
      link.csv     | g,,-1          | g,,2           | link.csv, line 4: "2" in column "dir_flag"
      link.csv     | link_id,       | <html>         | link.csv: this is a web page
      geometry.csv | 2100 1600      | 2100           | geometry.csv, line 2:
      movement.csv | a b,up         | a b,over       | movement.csv, line 3: "over" in column "ob_link_id" is not in the link table
      demand.csv   | west,east      | west,south     | demand.csv, line 2: "south" in column "d_zone_id"
      demand.csv   | 100            | -1             | demand.csv, line 2: "-1" in column "volume" is negative
      """)
  void refusesWithFileAndLine(String table, String right, String wrong, String message)
      throws Exception {
    write(table, Files.readString(town().resolve(table)).replace(right, wrong));
    assertRefused(message, () -> network(folder));
  }

  @Test
  void everyTableIsAnInputOfARun() throws Exception {
    List<Path> tables = List.of(write("link.csv", LINKS), write("node.csv", NODES));
    assertEquals(tables, NetworkFiles.files(folder));
    assertEquals(tables, NetworkFiles.files(tables.get(1)));
  }

  @Test
  void refusesAFolderWithoutItsTables() throws Exception {
    assertRefused("a folder without node.csv", () -> network(folder));
    Path nodes = write("node.csv", NODES);
    assertRefused("not beside a link.csv", () -> network(nodes));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "config",
        "node",
        "link",
        "geometry",
        "movement",
        "zone",
        "demand",
        "use_definition",
        "use_group"
      })
  void readsOrRefusesEveryMutant(String table) throws Exception {
    Mutations.check(town().resolve(table + ".csv"), 50, file -> compile(network(folder)));
  }

  /** Against the best known flows that come with the TNTP files. */
  @Test
  void path4GmnsSiouxFallsHasThePublishedEquilibrium() throws Exception {
    Map<String, Double> flows = equilibrium(network(TestFiles.data("gmns/Path4GMNS_Sioux_Falls")));
    List<String> rows = Files.readAllLines(TestFiles.data("tntp/SiouxFalls/SiouxFalls_flow.tntp"));
    for (int link = 1; link <= 76; link++) {
      double published = Double.parseDouble(rows.get(link).strip().split("\\s+")[2]);
      assertEquals(published, flows.get("car " + link), 1e-3, "link " + link);
    }
  }

  @Test
  void readsTheSpecificationsExamples() throws Exception {
    Network lima = network(TestFiles.data("gmns/Lima"));
    assertEquals(6095, lima.getWays().size());
    assertEquals(277 * 0.3048, link(compile(lima), "1 100002").length(), 1e-9);
    Network cambridge = network(TestFiles.data("gmns/Cambridge_Intersection"));
    assertEquals(60, cambridge.getWays().size());
    assertEquals(708 * 0.3048, link(compile(cambridge), "311").length(), 1e-9);
    assertEquals(6, cambridge.getZones().size());
  }

  @Test
  void aTableNamesAFolderOnlyBesideTheOthers() throws Exception {
    Path nodes = write("nodes.csv", "node_id,x_coord,y_coord\n1,0,0\n2,5,0\n");
    assertEquals(Contents.ZONES, Contents.of(nodes, ReadOptions.DEFAULT));
    write("town.laneless", "<laneless/>");
    assertRefused("such as " + folder.resolve("town.laneless"), () -> network(folder));
    Path links = write("links.csv", "from_node_id,to_node_id,length,free_speed\n1,2,5,30\n");
    for (Path name : List.of(nodes, links, folder)) {
      assertEquals(Contents.NETWORK, Contents.of(name, ReadOptions.DEFAULT));
      assertEquals(
          Set.of(), NetworkFiles.mapNodes(Set.of(9L), name, ReadOptions.DEFAULT, Progress.NONE));
    }
  }

  @Test
  void aRunGivesItsTimeToALinkWhoseIdLooksLikeAFormula() throws Exception {
    write("node.csv", "node_id,x_coord,y_coord\n1,0,0\n2,5,0\n");
    write(
        "link.csv",
        "link_id,from_node_id,to_node_id,length,free_speed\nup,1,2,5,30\n-up,2,1,5,30\n");
    RoadGraph graph = compile(network(folder));
    Path run = Files.createDirectory(folder.resolve("run"));
    assertRefused("has no links.csv", () -> RunTimes.read(run, graph, warnings, Progress.NONE));
    write("run/hours.csv", "hour,folder\n7,hour-07\n");
    assertRefused("several hours", () -> RunTimes.read(run, graph, warnings, Progress.NONE));
    write("run/links.csv", "link_id,from_node,to_node,time\nup,1,2,11\n'-up,2,1,12\n");
    assertArrayEquals(new double[] {11, 12}, RunTimes.read(run, graph, warnings, Progress.NONE));
  }
}

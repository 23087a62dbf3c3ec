package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.prepare.Connectors;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.export.Export;
import org.laneless.internal.io.export.Exports;
import org.laneless.model.Count;
import org.laneless.model.Demand;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.values.TripMatrix;
import org.laneless.testing.TestFiles;

class TntpExportTest extends ReaderFixture {
  private static final String MAP =
      """
      <osm><node id="501" lat="21" lon="105.8"/><node id="77" lat="21" lon="105.81"/>
      <node id="9000" lat="21.01" lon="105.81"/>
      <way id="1"><nd ref="501"/><nd ref="77"/><tag k="highway" v="primary"/></way>
      <way id="2"><nd ref="77"/><nd ref="9000"/><tag k="highway" v="primary"/>
      <tag k="oneway" v="yes"/><tag k="oneway:motorcycle" v="no"/></way></osm>
      """;

  private Path export(Export what, String name) throws InputException {
    Path file = folder.resolve(name);
    Exports.forTarget(file).orElseThrow().write(what, file, warnings, Progress.NONE);
    return file;
  }

  private RoadGraph compile(Network network) throws InputException {
    return NetworkCompiler.compile(network, warnings, Progress.NONE);
  }

  private Network town(long... zonesWithTrips) throws Exception {
    Network town = network(write("town.osm", MAP));
    ZoneFiles.read(
        write("zones.csv", "id,lat,lon\n40,21.0101,105.81\n7,21,105.7999"),
        ReadOptions.DEFAULT,
        town,
        warnings);
    Connectors.addMissing(town, warnings, Progress.NONE);
    Demand demand = ModelFactory.eINSTANCE.createDemand();
    demand.setVehicleClass(town.getVehicleClasses().get(1));
    demand.setTrips(new TripMatrix(zonesWithTrips, new double[] {0, 12.5, 3, 0}));
    town.getDemands().add(demand);
    return town;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SiouxFalls/SiouxFalls_net.tntp",
        "Anaheim/Anaheim_net.tntp",
        "Barcelona/Barcelona_net.tntp",
        "Winnipeg/Winnipeg_net.tntp",
        "Chicago-Sketch/ChicagoSketch_net.tntp",
        "Braess-Example/Braess_net.tntp",
        "GoldCoast/Goldcoast_network_2016_01.tntp"
      })
  void publishedNetworksComeBackTheSame(String name) throws Exception {
    Network network = network(TestFiles.data("tntp/" + name));
    network.getVehicleClasses().get(0).setDistanceWeight(0.04);
    Network back = network(export(Export.of(network), network.getInfo().getName() + "_net.tntp"));
    assertEquals(List.of(), warnings.messages());
    if (name.startsWith("Gold")) {
      // The standard columns that this file lacks are written, and so read back.
      back.getWays().forEach(way -> way.setTags(way.getTags().without("link_type")));
    }
    assertTrue(EcoreUtil.equals(network, back));
  }

  @Test
  void renumbersMapsAndTheirTripsAlike() throws Exception {
    Network town = town(7, 40);
    RoadGraph before = compile(town);
    RoadGraph after = compile(network(export(Export.of(town), "town_net.tntp")));
    assertEquals(
        List.of("tntp_node,node_id,zone_id", "1,,7", "2,,40", "3,77,", "4,501,", "5,9000,"),
        Files.readAllLines(folder.resolve("town_ids.csv")));
    assertEquals(
        new TripMatrix(new long[] {1, 2}, new double[] {0, 12.5, 3, 0}),
        demand(folder.resolve("town_trips.tntp")));
    List<Link> open = before.links().stream().filter(link -> link.open().get(1)).toList();
    assertEquals(before.links().size() - 1, after.links().size());
    assertEquals(open.get(0).delay().freeFlowTime(), after.links().get(0).delay().freeFlowTime());
    assertEquals(open.get(0).delay().capacity() / 3.67, after.links().get(0).delay().capacity());
    assertTrue(after.zones().stream().allMatch(zone -> after.graph().isTerminal(zone.junction())));
    assertWarned("renumbered; town_ids.csv");
    assertWarned("TNTP holds one class");

    export(new Export(town, Optional.empty(), Optional.of("motorcycle")), "town_net.tntp");
    assertWarned("The trips of car were left out");
    assertFalse(Files.exists(folder.resolve("town_trips.tntp")), "trips of the earlier export");
  }

  @Test
  void writesNothingWhenItRefuses() throws Exception {
    Network stray = town(7, 41);
    assertRefused("zone 41, which the network lacks", () -> export(Export.of(stray), "a.tntp"));
    Network town = town(7, 40);
    Path theirs = write("a_trips.tntp", "mine");
    assertRefused("Laneless did not write this", () -> export(Export.of(town), "a.tntp"));
    assertEquals("mine", Files.readString(theirs));
    assertFalse(Files.exists(folder.resolve("a.tntp")));
  }

  /** The sums are of each file's third column, by awk. */
  @ParameterizedTest
  @CsvSource({
    "SiouxFalls/SiouxFalls, 877603.102",
    "Anaheim/Anaheim, 1837105.632",
    "Barcelona/Barcelona, 3000410.422",
    "Winnipeg/Winnipeg, 1482957.222",
    "Chicago-Sketch/ChicagoSketch, 7077931.053",
    "chicago-regional/ChicagoRegional, 31827274.390"
  })
  void flowFilesServeAsCounts(String stem, double sum) throws Exception {
    RoadGraph graph = compile(network(TestFiles.data("tntp/" + stem + "_net.tntp")));
    List<Count> counts =
        CountFiles.read(
            TestFiles.data("tntp/" + stem + "_flow.tntp"), ReadOptions.DEFAULT, graph, warnings);
    assertEquals(graph.links().size(), counts.size());
    assertEquals(sum, counts.stream().mapToDouble(Count::getVehicles).sum(), 0.01);
    assertEquals(List.of(), warnings.messages());
  }

  @Test
  void flowsOfParallelLinksGoByTheirOrder() throws Exception {
    RoadGraph graph =
        compile(network(write("p.tntp", "<END OF METADATA>\n1 2 9 1 1 1 1\n1 2 9 1 1 1 1")));
    List<Count> counts =
        CountFiles.read(
            write("f", "From To Volume Cost\n1 2 5 1\n2 1 0 1\n1 2 7 1"),
            ReadOptions.DEFAULT,
            graph,
            warnings);
    assertEquals(
        List.of("1 5.0", "2 7.0"),
        counts.stream().map(count -> count.getLinkId() + " " + count.getVehicles()).toList());
    assertWarned("network lacks was left out (line 3)");
  }

  @Test
  void munichHasEveryZoneOfItsTrips() throws Exception {
    List<Long> zones = ids(network(TestFiles.data("tntp/Munich/munich_net.tntp")).getZones());
    for (long zone : demand(TestFiles.data("tntp/Munich/munich_trips.tntp")).zoneIds()) {
      assertTrue(zones.contains(zone), "zone " + zone);
    }
  }

  @Test
  void readsTheGeoJsonThatIsPublishedWithNetworks() throws Exception {
    RoadGraph table = compile(network(TestFiles.data("tntp/Anaheim/Anaheim_net.tntp")));
    RoadGraph lines = compile(network(TestFiles.data("tntp/Anaheim/anaheim.geojson")));
    assertEquals(
        table.links().stream().map(Link::delay).toList(),
        lines.links().stream().map(Link::delay).toList());
    Files.copy(
        TestFiles.data("tntp/SiouxFalls/SiouxFallsCoordinates.geojson"),
        folder.resolve("SCoordinates.geojson"));
    Network falls =
        network(
            Files.copy(
                TestFiles.data("tntp/SiouxFalls/SiouxFalls_net.tntp"),
                folder.resolve("S_net.tntp")));
    assertEquals(-96.77041974, falls.getNodes().get(0).getX(), 1e-8);
  }
}

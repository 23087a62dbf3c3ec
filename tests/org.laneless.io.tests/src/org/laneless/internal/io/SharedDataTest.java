package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.model.Network;
import org.laneless.model.Way;
import org.laneless.model.values.TripMatrix;
import org.laneless.testing.TestFiles;

/** Counts are those of the data's README and of the files' own metadata. */
class SharedDataTest extends ReaderFixture {
  @ParameterizedTest
  @CsvSource({
    "SiouxFalls/SiouxFalls_net.tntp, 24, 76, degrees, true",
    "Anaheim/Anaheim_net.tntp, 38, 914, degrees, true",
    "Barcelona/Barcelona_net.tntp, 110, 2522, plane, false",
    "Winnipeg/Winnipeg_net.tntp, 147, 2836, plane, false",
    "Chicago-Sketch/ChicagoSketch_net.tntp, 387, 2950, plane, true",
    "Austin-sdb/Austin_sdb_net.txt, 1117, 18710, plane, false",
    "Braess-Example/Braess_net.tntp, 2, 5, plane, false",
    "GoldCoast/Goldcoast_network_2016_01.tntp, 1068, 11140, degrees, true",
    "chicago-regional/ChicagoRegional_net.tntp, 1790, 39018, plane, true"
  })
  void readsTntpNetworks(String name, int zones, int links, String system, boolean located)
      throws Exception {
    Network network = network(TestFiles.data("tntp/" + name));
    assertEquals(zones, network.getZones().size());
    assertEquals(links, network.getWays().size());
    assertEquals(system, network.getCoordinates().getLiteral());
    assertEquals(located, network.getNodes().stream().allMatch(Geometry::isLocated));
    assertEquals(List.of(), warnings.messages());
  }

  @Test
  void readsTheQuirksOfMunichAndGoldCoast() throws Exception {
    Network munich = network(TestFiles.data("tntp/Munich/munich_net.tntp"));
    assertEquals(1872, munich.getWays().size());
    assertEquals(742, munich.getNodes().size());
    assertEquals(2146237932L, munich.getNodes().get(741).getId());
    assertTrue(munich.getWays().stream().allMatch(way -> way.getDelayPower() == 4));
    assertWarned("no free-flow time, which was taken as infinite (line 1418)");
    assertWarned("<NUMBER OF ZONES> is 742");
    Way first =
        network(TestFiles.data("tntp/GoldCoast/Goldcoast_network_2016_01.tntp")).getWays().get(0);
    assertEquals(0.0, first.getToll());
    assertEquals("42.9", first.getTags().get("critical_speed"));
  }

  @ParameterizedTest
  @CsvSource({
    "tntp/SiouxFalls/SiouxFalls_trips.tntp, 24, 360600",
    "tntp/Anaheim/Anaheim_trips.tntp, 38, 104694.4",
    "tntp/Barcelona/Barcelona_trips.tntp, 110, 184679.561",
    "tntp/Winnipeg/Winnipeg_trips.tntp, 147, 64784",
    "tntp/Chicago-Sketch/ChicagoSketch_trips.tntp, 387, 1260907.44",
    "tntp/Austin-sdb/Austin_sdb_trips.txt, 1117, 695013",
    "tntp/Braess-Example/Braess_trips.tntp, 2, 6",
    // The sum of the file's third column, by awk.
    "hanoi/demand-car.csv, 133, 80000.41"
  })
  void readsTrips(String name, int zones, double total) throws Exception {
    TripMatrix matrix = demand(TestFiles.data(name));
    assertEquals(zones, matrix.size());
    assertEquals(total, matrix.total(), 1e-6);
    assertEquals(List.of(), warnings.messages());
  }

  /** The counts are of the primary roads and their nodes, by osmium tags-filter. */
  @ParameterizedTest
  @CsvSource({
    "hanoi/hanoi.osm.pbf, 1936, 9751",
    "osm/andorra.osm.pbf, 309, 3974",
    "osm/hoankiem.osm, 22, 176",
    "osm/hcmc-a.osm, 48, 170",
    "osm/krems.osm.gz, 7, 39",
    "osm/monaco.osm.gz, 90, 528",
    "osm/taipei.osm.gz, 493, 2273"
  })
  void readsMaps(String name, int ways, int nodes) throws Exception {
    List<Way> primary =
        network(TestFiles.data(name)).getWays().stream()
            .filter(way -> way.getTags().get("highway", "").equals("primary"))
            .toList();
    assertEquals(ways, primary.size());
    assertEquals(
        nodes, primary.stream().flatMap(way -> way.getNodes().stream()).distinct().count());
  }

  @Test
  void readsTheZonesAndWardsOfHanoi() throws Exception {
    Network points = Networks.mixedTraffic("points");
    ZoneFiles.read(TestFiles.data("hanoi/zones.csv"), ReadOptions.DEFAULT, points, warnings);
    assertEquals(133, points.getZones().size());
    Network wards = Networks.mixedTraffic("wards");
    ZoneFiles.read(TestFiles.data("hanoi/wards.geojson"), ReadOptions.DEFAULT, wards, warnings);
    assertEquals(126, wards.getAreas().size());
    assertEquals(
        72, wards.getZones().stream().filter(zone -> zone.getTags().has("population")).count());
  }

  @Test
  void knowsTheStoredFormat() throws Exception {
    Network network = network(TestFiles.data("osm/hoankiem.osm"));
    Path stored = folder.resolve("stored.osm");
    NetworkStore.write(network, stored);
    assertTrue(EcoreUtil.equals(network, network(stored)));
  }
}

package org.laneless.internal.ui.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.ReadOptions;
import org.laneless.model.Connector;
import org.laneless.model.Network;
import org.laneless.model.Units;

class MapImportTest {
  private static final String STREETS =
      """
      <osm version="0.6">
        <node id="1" lat="21" lon="105"/>
        <node id="2" lat="21" lon="105.01"/>
        <node id="3" lat="21.01" lon="105.01"/>
        <way id="7"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way>
        <way id="8"><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
      </osm>
      """;

  @TempDir Path folder;

  private Network read(String vehicleClass) throws Exception {
    return read(vehicleClass, "trips", true);
  }

  private Network read(String vehicleClass, String heading, boolean synthetic) throws Exception {
    Path map = Files.writeString(folder.resolve("town.osm"), STREETS);
    Path zones =
        Files.writeString(
            folder.resolve("zones.csv"), "id,lon,lat\n1,105,21.001\n2,105.01,21.009\n");
    Path trips =
        Files.writeString(
            folder.resolve("trips.csv"), "origin,destination," + heading + "\n1,2,40\n");
    Network network = MapImport.open(map, new Warnings(), Progress.NONE);
    new MapImport(
            Optional.of(zones),
            Optional.of("tertiary"),
            Map.of(vehicleClass, trips),
            synthetic,
            ReadOptions.DEFAULT)
        .addTo(network, new Warnings(), Progress.NONE);
    return network;
  }

  @Test
  void zonesAreConnectedToTheRoadsThatAreKept() throws Exception {
    Network network = read("motorcycle");
    assertEquals(1, network.getWays().size());
    assertEquals(
        Set.copyOf(network.getZones()),
        network.getConnectors().stream().map(Connector::getZone).collect(Collectors.toSet()));
    assertEquals(2, network.getZones().size());
    assertEquals("motorcycle", network.getDemands().get(0).getVehicleClass().getName());
    assertTrue(network.getDemands().get(0).isSynthetic());
  }

  @Test
  void aFileKeepsItsSyntheticMark() throws Exception {
    assertTrue(read("car", "synthetic_trips", false).getDemands().get(0).isSynthetic());
    assertFalse(read("car", "trips", false).getDemands().get(0).isSynthetic());
  }

  private List<String> warningsOfTrips(Network network, String pair) throws Exception {
    Path trips =
        Files.writeString(folder.resolve("more.csv"), "origin,destination,trips\n" + pair + ",4\n");
    Warnings warnings = new Warnings();
    new MapImport(
            Optional.empty(), Optional.empty(), Map.of("car", trips), false, ReadOptions.DEFAULT)
        .addTo(network, warnings, Progress.NONE);
    return warnings.messages().stream().filter(message -> message.contains("zone")).toList();
  }

  @Test
  void aMissingZoneIsToldOnceAndALinkTablesNodeIsNone() throws Exception {
    List<String> told = warningsOfTrips(read("car"), "1,9");
    assertEquals(1, told.size(), told.toString());
    assertTrue(told.get(0).contains("zone 9"), told.get(0));

    Network bare = MapImport.open(folder.resolve("town.osm"), new Warnings(), Progress.NONE);
    assertTrue(warningsOfTrips(bare, "1,2").get(0).startsWith("The map has no zones"));
    bare.setUnits(Units.UNNAMED);
    assertEquals(List.of(), warningsOfTrips(bare, "1,2"));
  }

  @Test
  void aRefusalThatAsksForAChoiceNamesTheWizardAndNoFlag() throws Exception {
    Files.writeString(
        folder.resolve("node.csv"), "node_id,x_coord,y_coord\n1,21,105\n2,21.01,105\n");
    Files.writeString(
        folder.resolve("link.csv"), "link_id,from_node_id,to_node_id,directed\n1,1,2,true\n");
    Files.writeString(folder.resolve("config.csv"), "crs\n4326\n");
    String message =
        assertThrows(
                InputException.class, () -> MapImport.open(folder, new Warnings(), Progress.NONE))
            .getMessage();
    assertTrue(
        message.contains("node.csv") && message.endsWith("Import a Map has that choice"), message);
    assertFalse(message.contains("--swap"), message);
  }

  @Test
  void tripsOfAnUnknownClassAreRefused() {
    String message = assertThrows(InputException.class, () -> read("tram")).getMessage();
    assertTrue(message.contains("trips.csv") && message.contains("\"tram\""), message);
  }
}

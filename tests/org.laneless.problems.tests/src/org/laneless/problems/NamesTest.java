package org.laneless.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.laneless.problems.Asking.column;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.problem.NamedPlace;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.NetworkFiles;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Zone;
import org.laneless.model.values.TripMatrix;

/** What the answers call places, on a synthetic map at 60° north. */
class NamesTest {
  /**
   * High Street runs east by 1, 2 and 3, and Mill Lane north from 2 to 4. A street without a name
   * goes on from 4 to 5, which is 330 m east of 4 and 445 m north of 3, though more degrees from 4.
   */
  private static final String MAP =
      """
      <osm version="0.6">
        <node id="1" lat="60" lon="10"/><node id="2" lat="60" lon="10.002"/>
        <node id="3" lat="60" lon="10.008"/><node id="4" lat="60.004" lon="10.002"/>
        <node id="5" lat="60.004" lon="10.008"/>
        <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/>
          <tag k="highway" v="residential"/><tag k="name" v="High Street"/></way>
        <way id="2"><nd ref="2"/><nd ref="4"/>
          <tag k="highway" v="primary"/><tag k="name" v="Mill Lane"/></way>
        <way id="3"><nd ref="4"/><nd ref="5"/><tag k="highway" v="primary"/></way>
      </osm>""";

  private Network network;

  @BeforeEach
  void readMap(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("town.osm"), MAP);
    network = NetworkFiles.read(file, new Warnings(), Progress.NONE);
    addZone(1, "Harbour", 3);
    addZone(2, "Mill", 4);
    Town.addDemand(network, TripMatrix.valueOf("1: 0 10\n2: 10 0"));
  }

  private void addZone(long id, String name, long nodeId) {
    Node node =
        network.getNodes().stream()
            .filter(each -> each.getId() == nodeId)
            .findFirst()
            .orElseThrow();
    Zone zone = ModelFactory.eINSTANCE.createZone();
    zone.setId(id);
    zone.setName(name);
    zone.setX(node.getX());
    zone.setY(node.getY());
    zone.setNode(node);
    zone.setPassable(true);
    network.getZones().add(zone);
  }

  @Test
  void aNodeIsKnownByItsMainStreetOrElseByTheNearestZone() throws Exception {
    List<Object> stops =
        column(
            new Asking("tour", network).solve("stops=1,2,zone:2,5", "end=last"), "Stops", "Place");
    assertEquals(
        List.of("node 1, High Street", "node 2, Mill Lane", "zone 2, Mill", "node 5, near Mill"),
        names(stops));
    assertEquals(
        List.of("node 1", "node 2", "zone 2, Mill", "node 5"),
        stops.stream().map(Object::toString).toList());
    String vehicle = "class=" + network.getVehicleClasses().get(0).getName();
    assertEquals(
        List.of("node 1, High Street"),
        names(
            column(
                new Asking("location", network).solve("candidates=1", "count=1", vehicle),
                "Facilities",
                "Place")));
    network.getZones().get(1).setName("");
    assertEquals(
        List.of("node 1, High Street", "node 5"),
        names(
            column(new Asking("tour", network).solve("stops=1,5", "end=last"), "Stops", "Place")));
  }

  private static List<String> names(List<Object> cells) {
    return cells.stream().map(cell -> ((NamedPlace) cell).name()).toList();
  }
}

package org.laneless.internal.core;

import java.util.List;
import java.util.Optional;
import org.laneless.model.FileInfo;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.RoadType;
import org.laneless.model.Units;
import org.laneless.model.VehicleClass;

/** Makes empty networks, with the assumptions that docs/methods.md lists. */
public final class Networks {
  public static final String OSM_CREDIT = "© OpenStreetMap contributors";

  private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

  private Networks() {}

  /** A network in degrees, metres and seconds, for motorcycles and cars. */
  public static Network mixedTraffic(String name) {
    Network network = named(name);
    addClass(network, "motorcycle", 1, "motorcycle");
    addClass(network, "car", 3.67, "motorcar");
    addType(network, "motorway", 1, 21, 90);
    addType(network, "motorway_link", 1, 10, 50);
    addType(network, "trunk", 2, 14, 60);
    addType(network, "trunk_link", 2, 9, 40);
    addType(network, "primary", 3, 12, 45);
    addType(network, "primary_link", 3, 8, 35);
    addType(network, "secondary", 4, 10, 40);
    addType(network, "secondary_link", 4, 7, 30);
    addType(network, "tertiary", 5, 8, 35);
    addType(network, "tertiary_link", 5, 7, 30);
    addType(network, "unclassified", 6, 6, 30);
    addType(network, "road", 6, 6, 25);
    addType(network, "residential", 7, 5, 25);
    addType(network, "living_street", 8, 4, 15);
    addType(network, "service", 9, 3.5, 15);
    for (String path : List.of("track", "busway", "pedestrian", "path", "cycleway", "footway")) {
      addType(network, path, 10, 2.5, 10, "motor_vehicle");
    }
    return network;
  }

  /** A network for a link table such as TNTP: one class of weight 1, and the table's own units. */
  public static Network linkTable(String name) {
    Network network = named(name);
    network.setUnits(Units.UNNAMED);
    addClass(network, "car", 1, "motorcar");
    return network;
  }

  public static Optional<VehicleClass> vehicleClass(Network network, String name) {
    return network.getVehicleClasses().stream().filter(c -> c.getName().equals(name)).findFirst();
  }

  private static Network named(String name) {
    Network network = FACTORY.createNetwork();
    FileInfo info = FACTORY.createFileInfo();
    info.setName(name);
    network.setInfo(info);
    return network;
  }

  private static void addClass(Network network, String name, double flowUnits, String mode) {
    VehicleClass vehicles = FACTORY.createVehicleClass();
    vehicles.setName(name);
    vehicles.setFlowUnits(flowUnits);
    vehicles.setMode(mode);
    network.getVehicleClasses().add(vehicles);
  }

  private static void addType(
      Network network, String name, int rank, double metres, double kmh, String... closedModes) {
    RoadType type = FACTORY.createRoadType();
    type.setName(name);
    type.setRank(rank);
    type.setWidthMetres(metres);
    type.setSpeedKmh(kmh);
    type.getClosedModes().addAll(List.of(closedModes));
    network.getRoadTypes().add(type);
  }
}

package org.laneless.internal.core.prepare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.prepare.ConnectorSites.Site;
import org.laneless.internal.core.roads.ConnectorSpeed;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Connector;
import org.laneless.model.Coordinates;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;

/** Attaches zones to the roads. */
public final class Connectors {
  /** The rule that places connectors. */
  public enum Placing {
    /** At the nearest junctions of any kind, all at one speed. Stored runs depend on this rule. */
    NEAREST,
    /** At the crossings around a zone, and beyond the map's edge at the speed of the road. */
    SPREAD
  }

  private static final long MOST_KMH = 200;

  private Connectors() {}

  /** Adds connectors for every zone that has none and is not itself a node. */
  public static void addMissing(Network network, Warnings warnings, Progress progress)
      throws InputException {
    network.getConnectors().addAll(propose(network, unconnectedZones(network), warnings, progress));
  }

  public static List<Zone> unconnectedZones(Network network) {
    Set<Zone> connected = new HashSet<>();
    network.getConnectors().forEach(connector -> connected.add(connector.getZone()));
    return network.getZones().stream()
        .filter(zone -> zone.getNode() == null && !connected.contains(zone))
        .toList();
  }

  /** As {@link #addMissing}, by the rule {@link Placing#NEAREST}. */
  public static void addNearest(Network network) throws InputException {
    NetworkCompiler roads = NetworkCompiler.of(network, Progress.NONE);
    network
        .getConnectors()
        .addAll(
            propose(
                roads, unconnectedZones(network), Placing.NEAREST, new Warnings(), Progress.NONE));
  }

  /** New connectors for these zones, which the caller adds to the network. */
  public static List<Connector> propose(
      Network network, List<Zone> zones, Warnings warnings, Progress progress)
      throws InputException {
    return zones.isEmpty()
        ? List.of()
        : propose(NetworkCompiler.of(network, progress), zones, Placing.SPREAD, warnings, progress);
  }

  /** The same, for a caller who goes on to finish the graph with them. */
  public static List<Connector> propose(
      NetworkCompiler roads,
      List<Zone> zones,
      Placing placing,
      Warnings warnings,
      Progress progress) {
    Network network = roads.network();
    ConnectorSites sites = new ConnectorSites(roads.withoutBans(), placing == Placing.SPREAD);
    List<Connector> connectors = new ArrayList<>();
    Map<Long, Node> nodes = new HashMap<>();
    network.getNodes().forEach(node -> nodes.putIfAbsent(node.getId(), node));
    long lastId = network.getConnectors().stream().mapToLong(Connector::getId).max().orElse(0);
    for (Zone zone : zones) {
      progress.checkCancelled();
      List<Site> near = sites.near(zone.getX(), zone.getY());
      if (near.isEmpty()) {
        warnings.add(
            "A zone has no connector: it has no position, or there is no road with a position that can be reached and left",
            "zone " + zone.getId());
      } else if (network.getCoordinates() == Coordinates.DEGREES
          && near.get(0).distance() > ConnectorSites.FAR_METRES) {
        warnings.add(
            "A zone is over 2 km from the roads, and is connected to the nearest of them",
            "zone " + zone.getId());
      }
      for (Site site : near) {
        Connector connector = ModelFactory.eINSTANCE.createConnector();
        connector.setId(++lastId);
        connector.setZone(zone);
        connector.setNode(nodes.get(site.junction().id()));
        // Beyond the map's edge the road goes on, and is no side street.
        long kmh = Math.min(Math.round(site.kmh()), MOST_KMH);
        if (placing == Placing.SPREAD && kmh > ConnectorSpeed.DEFAULT_KMH) {
          connector.setTags(Tags.of(ConnectorSpeed.TAG, Long.toString(kmh)));
        }
        connectors.add(connector);
      }
    }
    return connectors;
  }
}

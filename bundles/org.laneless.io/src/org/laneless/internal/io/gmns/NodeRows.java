package org.laneless.internal.io.gmns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.prepare.RoadFilter;
import org.laneless.internal.io.text.Column;
import org.laneless.model.Area;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Zone;
import org.laneless.model.values.Outline;

/** The node and zone tables of a network. A zone that connectors attach becomes a centroid. */
final class NodeRows {
  private final Network network;
  private final RoadGraph graph;
  private final double unit;
  private final Map<Long, Node> nodes = new HashMap<>();
  private final Set<Node> written = new LinkedHashSet<>();
  private final List<String> junctionIds = new ArrayList<>();
  private final Map<Long, String> zoneIds = new HashMap<>();

  NodeRows(Network network, RoadGraph graph, Config config) {
    this.network = network;
    this.graph = graph;
    unit = config.metres(Config.PLANE);
    network.getNodes().forEach(node -> nodes.put(node.getId(), node));
    network
        .getZones()
        .forEach(zone -> zoneIds.put(zone.getId(), Ids.original(zone, Columns.ZONE_ID)));
    Ids ids =
        new Ids(
            network.getNodes().stream().map(node -> Ids.original(node, Columns.NODE_ID)).toList());
    for (RoadGraph.Junction junction : graph.junctions()) {
      junctionIds.add(
          junction.isZone() ? Long.toString(ids.unused()) : include(nodes.get(junction.id())));
    }
  }

  /** Gives the node a row, and returns its id there. */
  String include(Node node) {
    written.add(node);
    return Ids.original(node, Columns.NODE_ID);
  }

  String junctionId(int junction) {
    return junctionIds.get(junction);
  }

  String zoneId(long zone) {
    return zoneIds.getOrDefault(zone, Long.toString(zone));
  }

  boolean idsAreNumbers() {
    return Stream.concat(
            written.stream().map(node -> Ids.original(node, Columns.NODE_ID)),
            zoneIds.values().stream())
        .allMatch(Ids::isNumber);
  }

  Sheet nodes(Warnings leftOut) {
    Set<Node> onWays = new HashSet<>();
    network.getWays().forEach(way -> onWays.addAll(way.getNodes()));
    Map<Node, Zone> zoneAt = new HashMap<>();
    network.getZones().forEach(zone -> zoneAt.putIfAbsent(zone.getNode(), zone));
    Set<String> zones = new HashSet<>(zoneIds.values());
    boolean located = network.getNodes().stream().anyMatch(Geometry::isLocated);
    if (!located) {
      leftOut.add("GMNS requires coordinates and the network has none, so every node is at (0, 0)");
    }
    Sheet sheet = new Sheet(Columns.OF_NODES);
    for (Node node : network.getNodes()) {
      if (written.contains(node) || !onWays.contains(node)) {
        Map<String, String> tags = node.getTags().without(RoadFilter.THINNED).toMap();
        Map<Column, String> cells =
            position(Ids.original(node, Columns.NODE_ID), node.getX(), node.getY(), located);
        tags.remove(Columns.KEPT + Columns.NODE_ID.name());
        for (Column column :
            List.of(Columns.NAME, Columns.NODE_TYPE, Columns.CONTROL, Columns.ZONE_ID)) {
          cells.put(column, tags.getOrDefault(column.name(), ""));
          tags.remove(column.name());
        }
        cells.computeIfPresent(Columns.ZONE_ID, (column, zone) -> zones.contains(zone) ? zone : "");
        cells.remove(Columns.NODE_TYPE, NodeTable.CENTROID);
        Optional.ofNullable(zoneAt.get(node))
            .ifPresent(zone -> mark(cells, zone.getId(), zone.isPassable()));
        if (node.getSignal() != null) {
          cells.put(Columns.CONTROL, "signal");
        }
        sheet.add(cells, tags);
      } else if (!node.getTags().isEmpty()) {
        leftOut.add(
            "GMNS has no rows for the points along a link, so their tags were left out",
            "node " + node.getId());
      }
    }
    for (int i = 0; i < junctionIds.size(); i++) {
      RoadGraph.Junction junction = graph.junctions().get(i);
      if (junction.isZone()) {
        Map<Column, String> cells = position(junctionId(i), junction.x(), junction.y(), located);
        mark(cells, junction.id(), false);
        sheet.add(cells, Map.of());
      }
    }
    return sheet;
  }

  private Map<Column, String> position(String id, double x, double y, boolean located) {
    return new HashMap<>(
        Map.of(
            Columns.NODE_ID,
            id,
            Columns.X,
            Cells.number(located ? x / unit : 0),
            Columns.Y,
            Cells.number(located ? y / unit : 0)));
  }

  private void mark(Map<Column, String> cells, long zone, boolean passable) {
    cells.put(Columns.ZONE_ID, zoneId(zone));
    if (!passable) {
      cells.put(Columns.NODE_TYPE, NodeTable.CENTROID);
    }
  }

  Sheet zones(Warnings leftOut) {
    Map<Zone, List<String>> boundaries = new HashMap<>();
    for (Area area : network.getAreas()) {
      Outline outline = area.getOutline();
      if (area.getZone() == null || outline.size() < 3) {
        leftOut.add(
            "GMNS holds no areas but the boundaries of zones, so others were left out",
            "area " + area.getId());
      } else {
        double[] ring =
            IntStream.rangeClosed(0, outline.size())
                .map(i -> i % outline.size())
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(outline.x(i), outline.y(i)))
                .toArray();
        boundaries
            .computeIfAbsent(area.getZone(), zone -> new ArrayList<>())
            .add("(" + Wkt.list(ring, unit) + ")");
      }
    }
    Sheet sheet = new Sheet(Columns.OF_ZONES);
    for (int i = 0; i < network.getZones().size(); i++) {
      Zone zone = network.getZones().get(i);
      List<String> parts = boundaries.getOrDefault(zone, List.of());
      String boundary =
          parts.size() > 1
              ? "MULTIPOLYGON (" + String.join(", ", parts) + ")"
              : parts.isEmpty() ? "" : "POLYGON " + parts.get(0);
      sheet.add(
          Map.of(
              Columns.ZONE_ID,
              zoneId(zone.getId()),
              Columns.NAME,
              zone.getName(),
              Columns.BOUNDARY,
              boundary,
              Columns.CENTROID,
              junctionId(graph.zones().get(i).junction())),
          zone.getTags().without(Columns.KEPT + Columns.ZONE_ID.name()).toMap());
    }
    return sheet;
  }
}

package org.laneless.internal.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.Extents;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.edit.Moving;
import org.laneless.internal.core.edit.Topology;
import org.laneless.internal.core.edit.TurnBans;
import org.laneless.model.Area;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The nodes and zones of a study area. They stay members when deleted, for undo to restore. */
final class Members {
  /** Of nodes in a Map. Sirius takes about a second for an edit at 500. */
  static final int MOST_NODES = 300;

  /** Fewer, because each brings about three links. */
  static final int MOST_JUNCTIONS = 150;

  static final int MOST_ZONES = 40;

  /** How many zones a Demand diagram takes around a selection that has less than two. */
  private static final int NEIGHBOURS = 10;

  private final Network network;
  private final Topology topology;
  private final DiagramKind kind;
  private final Set<Node> nodes = new LinkedHashSet<>();
  private final Set<Zone> zones = new LinkedHashSet<>();
  private final Set<Zone> knownZones;
  private final LongSummaryStatistics knownIds;

  Members(Document document, Collection<? extends Element> selection, DiagramKind kind) {
    this.kind = kind;
    network = document.network();
    topology = document.topology();
    knownZones = new HashSet<>(network.getZones());
    knownIds = network.getNodes().stream().mapToLong(Node::getId).summaryStatistics();
    if (selection.isEmpty()) {
      nodes.addAll(network.getNodes());
      zones.addAll(network.getZones());
    }
    selection.forEach(this::add);
    addZonesAtNodes();
    if (kind == DiagramKind.DEMAND) {
      chooseZones(selection);
    } else {
      chooseStreets(selection);
    }
  }

  void add(@Nullable Element element) {
    if (element instanceof Node node) {
      nodes.add(node);
    } else if (element instanceof Zone zone) {
      zones.add(zone);
    } else if (element instanceof Area area) {
      addInside(area);
    } else if (element instanceof TurnRestriction turn) {
      // The ways into and out of the turn may be kilometres long.
      add(turn.getViaNode());
      turn.getViaWays().forEach(this::add);
    } else if (element != null) {
      element.eCrossReferences().forEach(part -> add((Element) part));
    }
  }

  private void addInside(Area area) {
    add(area.getZone());
    List<double[]> corners = Moving.corners(area);
    if (corners.size() > 2) {
      corners.add(corners.get(0));
      Coordinate[] ring =
          corners.stream().map(c -> new Coordinate(c[0], c[1])).toArray(Coordinate[]::new);
      Envelope box = Extents.of(area);
      Stream.concat(network.getNodes().stream(), network.getZones().stream())
          .filter(
              each ->
                  Layout.place(each)
                      .filter(at -> box.contains(at) && PointLocation.isInRing(at, ring))
                      .isPresent())
          .forEach(this::add);
    }
  }

  private void addZonesAtNodes() {
    network.getConnectors().stream()
        .filter(each -> nodes.contains(each.getNode()))
        .forEach(each -> add(each.getZone()));
    network.getZones().stream().filter(zone -> nodes.contains(zone.getNode())).forEach(zones::add);
  }

  private void chooseZones(Collection<? extends Element> selection) {
    List<Zone> chosen =
        selection.stream().filter(Zone.class::isInstance).map(Zone.class::cast).toList();
    if (chosen.size() > 1) {
      zones.retainAll(chosen);
    }
    nodes.clear();
    if (zones.size() < 2) {
      Envelope box = new Envelope();
      selection.forEach(element -> box.expandToInclude(Extents.of(element)));
      network.getZones().stream()
          .sorted(Comparator.comparingDouble(zone -> box.distance(Extents.of(zone))))
          .limit(NEIGHBOURS)
          .forEach(zones::add);
    }
    if (zones.isEmpty()) {
      throw new EditRefused("This map has no zones yet. Add some with the Zone tool.");
    }
    limit(zones.size(), MOST_ZONES, "zones", selection);
  }

  private void chooseStreets(Collection<? extends Element> selection) {
    Set<Element> chosen = new HashSet<>(selection);
    network.getConnectors().stream()
        .filter(each -> chosen.contains(each.getZone()))
        .forEach(this::add);
    zones.forEach(zone -> add(zone.getNode()));
    Predicate<Node> junctions = junctions();
    // Before any work that a whole city would make slow.
    limitNodes(junctions, selection);
    for (Element element : selection) {
      if (element instanceof TurnRestriction turn) {
        List<Node> via =
            Stream.concat(
                    Stream.ofNullable(turn.getViaNode()),
                    turn.getViaWays().stream().flatMap(way -> way.getNodes().stream()))
                .toList();
        extend(
            junctions,
            piece ->
                turn.eCrossReferences().contains(piece.way())
                    && !Collections.disjoint(piece.nodes(), via));
      }
    }
    // A node that would stand alone says little, so it brings the streets around it.
    Set<Node> alone = new HashSet<>(nodes);
    pieces(node -> true).forEach(piece -> piece.nodes().forEach(alone::remove));
    extend(junctions, piece -> piece.nodes().stream().anyMatch(alone::contains));
    if (kind == DiagramKind.NETWORK) {
      extend(
          junctions,
          piece -> piece.nodes().stream().anyMatch(junctions.negate().and(nodes::contains)));
    }
    addZonesAtNodes();
    limitNodes(junctions, selection);
    if (kind == DiagramKind.MAP
        && !nodes.isEmpty()
        && nodes.stream().noneMatch(Geometry::isLocated)) {
      throw new EditRefused("These nodes have no coordinates. Open them as a Network diagram.");
    }
    limit(zones.size(), MOST_NODES, "zones", selection);
    if (nodes.isEmpty() && zones.isEmpty() && !selection.isEmpty()) {
      throw new EditRefused("The selection holds no node or zone. Select some streets.");
    }
  }

  private void extend(Predicate<Node> junctions, Predicate<Piece> wanted) {
    ways().stream()
        .flatMap(way -> Piece.cut(way, junctions).stream())
        .filter(wanted)
        .toList()
        .forEach(piece -> nodes.addAll(piece.nodes()));
  }

  private void limitNodes(Predicate<Node> junctions, Collection<? extends Element> selection) {
    if (kind == DiagramKind.NETWORK) {
      limit(nodes.stream().filter(junctions).count(), MOST_JUNCTIONS, "junctions", selection);
    } else {
      limit(nodes.size(), MOST_NODES, "nodes", selection);
    }
  }

  private void limit(long count, int most, String things, Collection<? extends Element> selection) {
    if (count > most) {
      throw new EditRefused(
          "%s has %s %s, and a %s diagram holds up to %d. Select %s on the map, and try again."
              .formatted(
                  selection.isEmpty() ? "The whole map" : "The study area",
                  Numbers.count(count),
                  things,
                  kind.title(),
                  most,
                  kind == DiagramKind.DEMAND ? "fewer zones" : "a few streets or a smaller area"));
    }
  }

  /** Takes in what was drawn in the study area since it was chosen, unless that is a flood. */
  void adoptNew(Predicate<Element> inside) {
    List<Element> fresh = new ArrayList<>();
    network.getZones().stream().filter(zone -> !knownZones.contains(zone)).forEach(fresh::add);
    // New nodes come last, and have ids outside the earlier range.
    List<Node> all = kind == DiagramKind.DEMAND ? List.of() : network.getNodes();
    for (int i = all.size() - 1; i >= 0 && isNew(all.get(i)); i--) {
      fresh.add(all.get(i));
    }
    fresh.removeIf(inside.negate());
    if (fresh.size() <= (kind == DiagramKind.DEMAND ? MOST_ZONES : MOST_JUNCTIONS)) {
      fresh.forEach(this::add);
    }
    addZonesAtNodes();
  }

  private boolean isNew(Node node) {
    return node.getId() < knownIds.getMin() || node.getId() > knownIds.getMax();
  }

  List<Node> nodes() {
    return nodes.stream().filter(node -> node.eContainer() != null).toList();
  }

  List<Zone> zones() {
    return zones.stream().filter(zone -> zone.eContainer() != null).toList();
  }

  boolean has(@Nullable Node node) {
    return nodes.contains(node);
  }

  private List<Way> ways() {
    return nodes.stream().flatMap(node -> topology.waysAt(node).stream()).distinct().toList();
  }

  /** The pieces of ways that lie wholly inside. */
  List<Piece> pieces(Predicate<Node> cuts) {
    return ways().stream()
        .flatMap(way -> Piece.cut(way, cuts).stream())
        .filter(piece -> nodes.containsAll(piece.nodes()))
        .toList();
  }

  /** Where the compiler ends links, and nodes that are on no way. */
  Predicate<Node> junctions() {
    Set<Node> attached = new HashSet<>();
    network.getConnectors().forEach(connector -> attached.add(connector.getNode()));
    network.getZones().forEach(zone -> attached.add(zone.getNode()));
    return node ->
        node.getSignal() != null
            || attached.contains(node)
            || topology.waysAt(node).size() != 1
            || TurnBans.arms(topology, node).size() != 2
            // A closed way, such as a roundabout, may start and end between its side streets.
            || topology.waysAt(node).get(0).getNodes().get(0) == node;
  }
}

package org.laneless.internal.core.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.RoadGraph.Junction;
import org.laneless.internal.core.prepare.ConnectorSites.Site;
import org.laneless.model.Coordinates;

/**
 * Moves a zone's connectors to crossings all around it. At a dead end, on a slip road or midway
 * along a street, all its trips would queue on one link that most of them never use.
 */
final class Spread {
  private static final int SECTORS = 8;
  private static final int NEIGHBOURS = 3;

  /** How much further than the nearest junction the nearest crossing may be. */
  private static final double FURTHER_METRES = 500;

  private final RoadGraph graph;
  private final List<Junction> zones;

  /** For each junction, the streets on the ground that meet there. */
  private final List<List<Link>> streets = new ArrayList<>();

  private final BitSet crossings = new BitSet();

  /**
   * @param pool the junctions that may take a connector
   * @param classes the indexes of those that drive anywhere
   */
  Spread(RoadGraph graph, BitSet pool, Set<Integer> classes) {
    this.graph = graph;
    zones = graph.zones().stream().map(zone -> graph.junctions().get(zone.junction())).toList();
    graph.junctions().forEach(each -> streets.add(new ArrayList<>(0)));
    int[] exits = new int[streets.size()];
    int[] entries = new int[exits.length];
    int[] first = new int[exits.length];
    int[] second = new int[exits.length];
    Arrays.fill(first, -1);
    Arrays.fill(second, -1);
    BitSet onStreet = new BitSet();
    for (Link link : graph.links()) {
      if (link.road().isConnector() || !classes.stream().allMatch(link.open()::get)) {
        continue;
      }
      exits[link.from()]++;
      entries[link.to()]++;
      for (int at : new int[] {link.from(), link.to()}) {
        int other = link.from() + link.to() - at;
        if (first[at] < 0 || first[at] == other) {
          first[at] = other;
        } else if (second[at] < 0 || second[at] == other) {
          second[at] = other;
        } else {
          crossings.set(at);
        }
        if (!link.road().offGround()) {
          streets.get(at).add(link);
          onStreet.set(at, onStreet.get(at) || !link.road().type().endsWith("_link"));
        }
      }
    }
    crossings.and(pool);
    crossings.and(onStreet);
    IntStream.range(0, exits.length)
        .filter(at -> exits[at] < 2 || entries[at] < 2)
        .forEach(crossings::clear);
  }

  /**
   * The nearest crossing in each eighth of the compass, or the given sites if there are too few.
   */
  List<Site> from(List<Site> nearest, double x, double y) {
    double[] distances = nearest.stream().mapToDouble(Site::distance).sorted().toArray();
    if (distances.length < ConnectorSites.LEAST) {
      return nearest;
    }
    double reach =
        Math.max(radius(x, y), ConnectorSites.REACH * distances[ConnectorSites.LEAST - 1]);
    List<Site> sites =
        overland(nearest, 2 * reach, x, y).stream()
            .filter(site -> site.distance() <= reach && crossings.get(site.index()))
            .sorted(ConnectorSites.NEAREST)
            .toList();
    if (sites.size() < ConnectorSites.LEAST
        || sites.get(0).distance() > distances[0] + FURTHER_METRES) {
      return nearest;
    }
    Set<Site> chosen = new LinkedHashSet<>();
    BitSet taken = new BitSet();
    for (Site site : sites) {
      double angle = Math.atan2(site.junction().y() - y, (site.junction().x() - x) * squeeze(y));
      int sector = Math.floorMod((int) Math.floor(angle / (2 * Math.PI) * SECTORS), SECTORS);
      if (!taken.get(sector)) {
        taken.set(sector);
        chosen.add(site);
      }
    }
    sites.stream().takeWhile(site -> chosen.size() < ConnectorSites.LEAST).forEach(chosen::add);
    return List.copyOf(chosen);
  }

  /** What the sites lead to without a bridge or tunnel, so that no connector skips a river. */
  private List<Site> overland(List<Site> starts, double reach, double x, double y) {
    List<Site> found = new ArrayList<>(starts);
    BitSet seen = new BitSet();
    starts.forEach(site -> seen.set(site.index()));
    for (int next = 0; next < found.size(); next++) {
      int at = found.get(next).index();
      for (Link link : streets.get(at)) {
        int other = link.from() + link.to() - at;
        if (!seen.get(other)) {
          seen.set(other);
          Site site = Site.of(graph, other, x, y);
          if (site.distance() <= reach) {
            found.add(site);
          }
        }
      }
    }
    return found;
  }

  /** Half the mean distance to the nearest other zones, or 0 if there are too few to tell. */
  private double radius(double x, double y) {
    double squeeze = squeeze(y);
    double[] squares = new double[NEIGHBOURS];
    Arrays.fill(squares, Double.POSITIVE_INFINITY);
    for (Junction zone : zones) {
      double square = Math.pow((zone.x() - x) * squeeze, 2) + Math.pow(zone.y() - y, 2);
      if (square > 0 && square < squares[NEIGHBOURS - 1]) {
        squares[NEIGHBOURS - 1] = square;
        Arrays.sort(squares);
      }
    }
    double mean = Arrays.stream(squares).map(Math::sqrt).sum() / NEIGHBOURS;
    double unit = isPlane() ? 1 : Math.toRadians(Geometry.EARTH_RADIUS_METRES);
    return Double.isFinite(mean) ? Math.min(mean * unit / 2, ConnectorSites.FAR_METRES) : 0;
  }

  private double squeeze(double y) {
    return isPlane() ? 1 : Math.cos(Math.toRadians(y));
  }

  private boolean isPlane() {
    return graph.about().coordinates() == Coordinates.PLANE;
  }
}

package org.laneless.internal.core.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.RoadGraph.Junction;
import org.laneless.internal.graph.Components;
import org.laneless.model.Coordinates;
import org.laneless.model.Units;

/** Chooses the junctions at which a zone's trips enter and leave the roads. */
final class ConnectorSites {
  static final int LEAST = 3;

  /** How far a site may be, as a multiple of the distance that holds the least number. */
  static final double REACH = 1.5;

  /** A zone further than this from the roads lies off the map. */
  static final double FAR_METRES = 2000;

  /** How much nearer a cut road must come, to be worth having fewer connectors. */
  private static final double NEARER_METRES = 1000;

  static final Comparator<Site> NEAREST =
      Comparator.comparingDouble(Site::distance).thenComparingLong(site -> site.junction.id());

  /**
   * A junction with its index, and how far it is from the zone.
   *
   * @param kmh of the road that the map's edge cuts there, or else 0
   */
  record Site(int index, Junction junction, double distance, double kmh) {
    static Site of(RoadGraph graph, int index, double x, double y) {
      Junction at = graph.junctions().get(index);
      return new Site(
          index, at, Geometry.distance(graph.about().coordinates(), x, y, at.x(), at.y()), 0);
    }
  }

  private final RoadGraph graph;

  /** Sets of junctions, in each of which every zone gets connectors. Each runs south to north. */
  private final List<int[]> pools;

  private final Map<Integer, BitSet> mainParts = new TreeMap<>();
  private @Nullable LooseEnds looseEnds;
  private final Optional<Spread> spread;

  /**
   * @param spreading whether to go on from the nearest junctions to the crossings around them
   */
  ConnectorSites(RoadGraph graph, boolean spreading) {
    this.graph = graph;
    BitSet onGround = new BitSet();
    BitSet onMotorway = new BitSet();
    for (Link link : graph.links()) {
      if (link.road().type().startsWith("motorway")) {
        onMotorway.set(link.from());
        onMotorway.set(link.to());
      } else if (!link.road().offGround() && !link.road().isConnector()) {
        onGround.set(link.from());
        onGround.set(link.to());
      }
    }
    onGround.andNot(onMotorway);
    List<BitSet> sets = new ArrayList<>();
    BitSet common = (BitSet) onGround.clone();
    for (int vehicles = 0; vehicles < graph.classes().size(); vehicles++) {
      BitSet main = mainPart(vehicles);
      BitSet pool = (BitSet) main.clone();
      pool.and(onGround);
      if (!pool.isEmpty()) {
        mainParts.put(vehicles, main);
        sets.add(pool);
        common.and(pool);
      }
    }
    // Classes that share no junction each get their own.
    pools =
        (common.isEmpty() || sets.isEmpty() ? sets : List.of(common))
            .stream().map(this::southToNorth).toList();
    spread =
        spreading && graph.about().units() == Units.METRIC
            ? Optional.of(new Spread(graph, common, mainParts.keySet()))
            : Optional.empty();
  }

  private int[] southToNorth(BitSet pool) {
    return pool.stream()
        .filter(at -> !Double.isNaN(graph.junctions().get(at).x() + north(at)))
        .boxed()
        .sorted(Comparator.comparingDouble(this::north))
        .mapToInt(at -> at)
        .toArray();
  }

  private double north(int junction) {
    return graph.junctions().get(junction).y();
  }

  /** The largest set of junctions among which the class can drive both ways. */
  private BitSet mainPart(int vehicles) {
    Components parts = Components.strong(graph.graph(), graph.openTo(vehicles));
    BitSet main = new BitSet();
    int largest = parts.largest();
    if (largest >= 0 && parts.size(largest) > 1) {
      for (int junction = 0; junction < graph.junctions().size(); junction++) {
        main.set(junction, parts.of(junction) == largest);
      }
    }
    return main;
  }

  List<Site> near(double x, double y) {
    Set<Site> chosen = new LinkedHashSet<>();
    for (int[] pool : pools) {
      chosen.addAll(quarters(around(pool, x, y), x, y));
    }
    double nearest = chosen.stream().mapToDouble(Site::distance).min().orElse(0);
    List<Site> gates =
        graph.about().units() == Units.METRIC && nearest > FAR_METRES
            ? looseEnds().within(nearest - NEARER_METRES, x, y)
            : List.of();
    List<Site> near = List.copyOf(chosen);
    return gates.isEmpty() ? spread.map(each -> each.from(near, x, y)).orElse(near) : gates;
  }

  /** Few maps have a zone that needs them. */
  private LooseEnds looseEnds() {
    LooseEnds known = looseEnds;
    if (known == null) {
      known = new LooseEnds(graph, mainParts);
      looseEnds = known;
    }
    return known;
  }

  /** Widens a band around y until the distance north or south alone puts the rest out of reach. */
  private List<Site> around(int[] pool, double x, double y) {
    Coordinates system = graph.about().coordinates();
    List<Site> sites = new ArrayList<>();
    PriorityQueue<Double> least = new PriorityQueue<>(Comparator.reverseOrder());
    int north = (int) Arrays.stream(pool).takeWhile(at -> north(at) < y).count();
    int south = north - 1;
    while (south >= 0 || north < pool.length) {
      boolean up =
          south < 0 || north < pool.length && north(pool[north]) - y < y - north(pool[south]);
      int at = pool[up ? north++ : south--];
      if (least.size() == LEAST
          && Geometry.distance(system, x, y, x, north(at)) > REACH * least.element()) {
        break;
      }
      Site site = Site.of(graph, at, x, y);
      if (!Double.isNaN(site.distance)) {
        sites.add(site);
        least.add(site.distance);
        if (least.size() > LEAST) {
          least.remove();
        }
      }
    }
    return sites;
  }

  /** The nearest in each quarter of the compass, unless it is much farther than the others. */
  private static Set<Site> quarters(List<Site> sites, double x, double y) {
    List<Site> closest = new ArrayList<>();
    for (Site site : sites) {
      if (closest.size() < LEAST || NEAREST.compare(site, closest.get(LEAST - 1)) < 0) {
        closest.add(site);
        closest.sort(NEAREST);
        closest.subList(Math.min(LEAST, closest.size()), closest.size()).clear();
      }
    }
    Set<Site> chosen = new LinkedHashSet<>();
    if (!closest.isEmpty()) {
      double reach = REACH * closest.get(closest.size() - 1).distance;
      BitSet quarters = new BitSet();
      for (Site site :
          sites.stream().filter(each -> each.distance <= reach).sorted(NEAREST).toList()) {
        int quarter = (site.junction.x() < x ? 0 : 1) + (site.junction.y() < y ? 0 : 2);
        if (!quarters.get(quarter)) {
          quarters.set(quarter);
          chosen.add(site);
        }
      }
      closest.stream().takeWhile(site -> chosen.size() < LEAST).forEach(chosen::add);
    }
    return chosen;
  }
}

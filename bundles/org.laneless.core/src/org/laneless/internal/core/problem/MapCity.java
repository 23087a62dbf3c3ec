package org.laneless.internal.core.problem;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.laneless.api.Place;
import org.laneless.api.Refusal;
import org.laneless.api.problem.City;
import org.laneless.api.problem.Traffic;
import org.laneless.internal.assignment.Workers;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.compile.TurnGraph;
import org.laneless.internal.core.demand.ZoneAttributes;
import org.laneless.internal.core.extension.CompiledRoads;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.RouteCosts;
import org.laneless.internal.core.run.TravelTree;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Frontier;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.model.Zone;

/** The engine's services, as a map problem is handed them. */
final class MapCity implements City {
  private record Metric(String vehicleClass, Cost cost) {}

  private final CompiledRoads roads;
  private final Variants.Variant map;
  private final Equilibria equilibria;
  private final Progress progress;
  private final Map<Metric, RouteNetwork> networks = new HashMap<>();
  private final Map<Metric, Frontier> routers = new HashMap<>();
  private final Map<String, Map<Long, String>> tags = new HashMap<>();
  private Optional<TurnGraph> turns = Optional.empty();
  private boolean usedDemand;

  MapCity(CompiledRoads roads, Variants.Variant map, Equilibria equilibria, Progress progress) {
    this.roads = roads;
    this.map = map;
    this.equilibria = equilibria;
    this.progress = progress;
  }

  static boolean has(CompiledRoads roads, Place place) {
    return place.node() >= 0
        && place.node() < roads.nodeCount()
        && (roads.place(place.node()).equals(place) || roads.zones().contains(place));
  }

  boolean usedSyntheticDemand() {
    return usedDemand && map.trips().stream().anyMatch(ClassDemand::synthetic);
  }

  @Override
  public CompiledRoads roads() {
    return roads;
  }

  /** One search for each place of the shorter list, which ends once it has met the other list. */
  @Override
  public double[][] costs(
      String vehicleClass, Cost cost, List<Place> origins, List<Place> destinations) {
    RouteNetwork network = network(new Metric(vehicleClass, cost));
    boolean forward = origins.size() <= destinations.size();
    int[] roots = (forward ? origins : destinations).stream().mapToInt(this::node).toArray();
    int[] targets = (forward ? destinations : origins).stream().mapToInt(this::node).toArray();
    BitSet wanted = new BitSet();
    IntStream.of(targets).forEach(wanted::set);
    double[][] costs = new double[origins.size()][destinations.size()];
    try (Workers<Frontier> workers =
        new Workers<>(
            Math.max(1, roots.length),
            () ->
                forward
                    ? Frontier.forward(network.graph(), network.costs())
                    : Frontier.backward(network.graph(), network.costs()),
            progress)) {
      workers.forEach(
          roots.length,
          (search, root) -> {
            search.start(roots[root], Frontier.BLIND, Progress.NONE);
            for (int left = wanted.cardinality(); left > 0 && !search.isExhausted(); ) {
              left -= wanted.get(search.settleNext()) ? 1 : 0;
            }
            for (int target = 0; target < targets.length; target++) {
              costs[forward ? root : target][forward ? target : root] =
                  search.cost(targets[target]);
            }
          });
    }
    return costs;
  }

  @Override
  public Optional<List<Integer>> route(String vehicleClass, Cost cost, Place from, Place to) {
    Frontier search =
        routers.computeIfAbsent(
            new Metric(vehicleClass, cost),
            metric -> Frontier.forward(network(metric).graph(), network(metric).costs()));
    search.start(node(from), Frontier.BLIND, progress);
    return search
        .settle(node(to))
        .map(
            path ->
                IntStream.of(path.links())
                    .map(turns()::link)
                    .filter(link -> link != TurnGraph.TURN)
                    .boxed()
                    .toList());
  }

  /** Link by link, where {@link #costs} knows only junctions. */
  TravelTree tree(String vehicleClass, Place root, boolean outwards) throws Refusal {
    try {
      return TravelTree.of(
          turns(), routeCosts(new Metric(vehicleClass, Cost.TIME)), node(root), outwards);
    } catch (InputException unknown) {
      throw new Refusal(String.valueOf(unknown.getMessage()));
    }
  }

  private int node(Place place) {
    if (!has(roads, place)) {
      throw new IllegalArgumentException(place.label() + " is not a place of the city's roads");
    }
    return place.node();
  }

  private TurnGraph turns() {
    if (turns.isEmpty()) {
      turns = Optional.of(new TurnGraph(roads.graph()));
    }
    return turns.get();
  }

  private RouteCosts routeCosts(Metric metric) {
    return new RouteCosts(
        metric.vehicleClass,
        List.of(
            metric.cost == Cost.LENGTH ? RouteCosts.Objective.LENGTH : RouteCosts.Objective.TIME),
        RouteCosts.freeFlow(roads.graph()));
  }

  private RouteNetwork network(Metric metric) {
    return networks.computeIfAbsent(
        metric,
        absent -> {
          try {
            return routeCosts(metric).on(turns());
          } catch (InputException unknownClass) {
            throw new IllegalArgumentException(unknownClass.getMessage());
          }
        });
  }

  @Override
  public double[][] trips(String vehicleClass) {
    roads.classIndex(vehicleClass);
    usedDemand = true;
    Map<Long, Integer> indexes = new HashMap<>();
    List<Place> zones = roads.zones();
    for (int zone = 0; zone < zones.size(); zone++) {
      indexes.putIfAbsent(zones.get(zone).id(), zone);
    }
    double[][] trips = new double[zones.size()][zones.size()];
    for (ClassDemand demand : map.trips()) {
      if (demand.className().equals(vehicleClass)) {
        int[] index =
            LongStream.of(demand.trips().zoneIds())
                .mapToInt(id -> indexes.getOrDefault(id, -1))
                .toArray();
        for (int from = 0; from < index.length; from++) {
          for (int to = 0; index[from] >= 0 && to < index.length; to++) {
            if (index[to] >= 0) {
              trips[index[from]][index[to]] += demand.trips().trips(from, to);
            }
          }
        }
      }
    }
    return trips;
  }

  @Override
  public Optional<String> tag(Place zone, String key) {
    return Optional.ofNullable(
        zone.isZone() ? tags.computeIfAbsent(key, this::tagged).get(zone.id()) : null);
  }

  /** Numbers are read as the gravity model reads them, which adds up those of a zone's areas. */
  private Map<Long, String> tagged(String key) {
    Map<Long, String> texts = new HashMap<>();
    for (Zone zone : map.network().getZones()) {
      if (zone.getTags().has(key)) {
        texts.put(zone.getId(), zone.getTags().get(key, ""));
      }
    }
    ZoneAttributes attributes = ZoneAttributes.of(map.network());
    try {
      Map<Long, Double> numbers =
          new HashMap<>(attributes.values(key, ZoneAttributes.Fill.ZERO, new Warnings()));
      attributes.lacking(key).forEach(numbers::remove);
      numbers.forEach((zone, number) -> texts.put(zone, Numbers.text(number)));
      return texts;
    } catch (InputException notNumbers) {
      return texts;
    }
  }

  @Override
  public Traffic equilibrium(Set<String> scenarios, Set<Integer> closedLinks, double relativeGap)
      throws Refusal {
    usedDemand = true;
    try {
      return equilibria.solve(scenarios, closedLinks, relativeGap);
    } catch (InputException impossible) {
      throw new Refusal(String.valueOf(impossible.getMessage()));
    }
  }
}

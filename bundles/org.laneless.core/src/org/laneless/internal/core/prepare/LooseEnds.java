package org.laneless.internal.core.prepare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.prepare.ConnectorSites.Site;

/**
 * The places where the edge of a map cuts its roads. A dual carriageway or a bridge that is cut
 * there has no junction that could take an ordinary connector, yet it is the way in from beyond.
 */
final class LooseEnds {
  private final RoadGraph graph;

  /** For each class, the ends by which it can enter, and those by which it can leave. */
  private final List<List<Integer>> gates = new ArrayList<>();

  /** The speed of the road at each end. */
  private final Map<Integer, Double> kmh = new HashMap<>();

  /**
   * @param mainParts for each class that drives anywhere, by its index
   */
  LooseEnds(RoadGraph graph, Map<Integer, BitSet> mainParts) {
    this.graph = graph;
    List<Link> roads = graph.links().stream().filter(link -> !link.road().isConnector()).toList();
    Map<Integer, Set<Integer>> neighbours = new TreeMap<>();
    for (Link link : roads) {
      neighbours.computeIfAbsent(link.from(), at -> new HashSet<>()).add(link.to());
      neighbours.computeIfAbsent(link.to(), at -> new HashSet<>()).add(link.from());
    }
    neighbours.values().removeIf(others -> others.size() > 1);
    for (Link link : roads) {
      double speed = 3.6 * link.length() / link.delay().freeFlowTime();
      Stream.of(link.from(), link.to())
          .filter(at -> neighbours.containsKey(at) && Double.isFinite(speed))
          .forEach(at -> kmh.merge(at, speed, Math::max));
    }
    mainParts.forEach(
        (vehicles, main) -> {
          List<Link> open = roads.stream().filter(link -> link.open().get(vehicles)).toList();
          for (BitSet joined :
              List.of(
                  flood(main, open, Link::to, Link::from),
                  flood(main, open, Link::from, Link::to))) {
            gates.add(neighbours.keySet().stream().filter(joined::get).toList());
          }
        });
  }

  private static BitSet flood(
      BitSet start, List<Link> links, Function<Link, Integer> near, ToIntFunction<Link> far) {
    Map<Integer, List<Link>> arms = links.stream().collect(Collectors.groupingBy(near));
    BitSet reached = (BitSet) start.clone();
    Deque<Integer> waiting = new ArrayDeque<>(start.stream().boxed().toList());
    while (!waiting.isEmpty()) {
      for (Link link : arms.getOrDefault(waiting.pop(), List.of())) {
        int next = far.applyAsInt(link);
        if (!reached.get(next)) {
          reached.set(next);
          waiting.push(next);
        }
      }
    }
    return reached;
  }

  /** Each class's nearest way in and way out, nearest first. None unless all are within reach. */
  List<Site> within(double reach, double x, double y) {
    Comparator<Site> nearest = Comparator.comparingDouble(Site::distance);
    List<Site> sites = new ArrayList<>();
    for (List<Integer> ends : gates) {
      ends.stream()
          .map(at -> Site.of(graph, at, x, y))
          .filter(site -> site.distance() <= reach)
          .min(nearest)
          .map(
              at ->
                  new Site(
                      at.index(), at.junction(), at.distance(), kmh.getOrDefault(at.index(), 0.0)))
          .ifPresent(sites::add);
    }
    return sites.size() < gates.size()
        ? List.of()
        : sites.stream().distinct().sorted(nearest).toList();
  }
}

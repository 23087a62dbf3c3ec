package org.laneless.internal.core.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.internal.graph.Graph;

/**
 * A graph in which no route can make a banned turn, so that no solver need know of bans. Each legal
 * route on the roads is exactly one path in it.
 *
 * <p>Only junctions with a ban are split. Such a junction has an arrival node for each start of a
 * ban that a route may just have driven, and free turn arcs from there to the links that leave. It
 * keeps its own number as a terminal node, for routes that start or end there. A link in the middle
 * of a longer ban is copied. Junctions and links keep their numbers; the added ones follow.
 */
public final class TurnGraph {
  /** The link of an arc that is only a turn. */
  public static final int TURN = -1;

  private record Arc(int tail, int head, int link, List<Boolean> open) {}

  /** Being at a junction, or about to drive a link, with the longest start of a ban behind. */
  private record State(int place, List<Integer> driven) {}

  private final RoadGraph roads;
  private final Map<List<Integer>, List<List<Boolean>>> bans = new HashMap<>();
  private final Set<List<Integer>> starts = new LinkedHashSet<>();
  private final BitSet split = new BitSet();
  private final Map<State, Integer> arrivals = new LinkedHashMap<>();
  private final Map<State, Integer> entries = new LinkedHashMap<>();
  private final List<Integer> junctionOfAdded = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final Graph graph;

  public TurnGraph(RoadGraph roads) {
    this.roads = roads;
    roads.bans().forEach(this::learn);
    for (int link = 0; link < roads.links().size(); link++) {
      addLink(link, after(List.of(), link));
    }
    split.stream().forEach(junction -> addTurns(junction, List.of(), junction));
    starts.forEach(start -> arrival(roads.graph().head(start.get(start.size() - 1)), start));
    // Turns add copies of links, but no arrivals beyond those above.
    for (Map.Entry<State, Integer> arrival : List.copyOf(arrivals.entrySet())) {
      addTurns(arrival.getKey().place, arrival.getKey().driven, arrival.getValue());
      arcs.add(
          new Arc(
              arrival.getValue(),
              arrival.getKey().place,
              TURN,
              Collections.nCopies(roads.classes().size(), true)));
    }
    boolean[] terminal = new boolean[roads.junctions().size() + junctionOfAdded.size()];
    for (int junction = 0; junction < roads.junctions().size(); junction++) {
      terminal[junction] = split.get(junction) || roads.graph().isTerminal(junction);
    }
    graph =
        split.isEmpty()
            ? roads.graph()
            : new Graph(
                terminal.length,
                arcs.stream().mapToInt(Arc::tail).toArray(),
                arcs.stream().mapToInt(Arc::head).toArray(),
                terminal);
  }

  public RoadGraph roads() {
    return roads;
  }

  public Graph graph() {
    return graph;
  }

  /** The index of the link that an arc is, or is a copy of; or {@link #TURN}. */
  public int link(int arc) {
    return arcs.get(arc).link;
  }

  /** The index of the junction that a node is, or is part of. */
  public int junction(int node) {
    int junctions = roads.junctions().size();
    return node < junctions ? node : junctionOfAdded.get(node - junctions);
  }

  public boolean[] openTo(int classIndex) {
    boolean[] open = new boolean[arcs.size()];
    for (int arc = 0; arc < open.length; arc++) {
      open[arc] = arcs.get(arc).open.get(classIndex);
    }
    return open;
  }

  /** Gives each arc its link's value. */
  public double[] perArc(double[] perLink, double ofTurn) {
    return arcs.stream()
        .mapToDouble(arc -> arc.link == TURN ? ofTurn : perLink[arc.link])
        .toArray();
  }

  /** Adds up each link's copies. */
  public double[] perLink(double[] perArc) {
    double[] sums = new double[roads.links().size()];
    for (int arc = 0; arc < perArc.length; arc++) {
      if (link(arc) != TURN) {
        sums[link(arc)] += perArc[arc];
      }
    }
    return sums;
  }

  /** The arcs by which a class drives these links from a junction; empty if it cannot. */
  public Optional<int[]> follow(int junction, List<Integer> links, int classIndex) {
    List<Integer> path = new ArrayList<>();
    int node = junction;
    for (int link : links) {
      if (graph.isTerminal(node) && !path.isEmpty()) {
        return Optional.empty();
      }
      List<Integer> step =
          leaving(node, classIndex)
              .flatMap(
                  arc ->
                      link(arc) == TURN && graph.head(arc) >= roads.junctions().size()
                          ? leaving(graph.head(arc), classIndex).map(next -> List.of(arc, next))
                          : Stream.of(List.of(arc)))
              .filter(some -> link(some.get(some.size() - 1)) == link)
              .findFirst()
              .orElse(List.of());
      if (step.isEmpty()) {
        return Optional.empty();
      }
      path.addAll(step);
      node = graph.head(step.get(step.size() - 1));
    }
    int end = junction(node);
    if (node != end) {
      leaving(node, classIndex).filter(arc -> graph.head(arc) == end).forEach(path::add);
    }
    return Optional.of(path.stream().mapToInt(Integer::intValue).toArray());
  }

  private Stream<Integer> leaving(int node, int classIndex) {
    return IntStream.range(graph.firstOut(node), graph.firstOut(node + 1))
        .map(graph::outLink)
        .filter(arc -> arcs.get(arc).open.get(classIndex))
        .boxed();
  }

  private void learn(TurnBan ban) {
    List<Integer> before = ban.links().subList(0, ban.links().size() - 1);
    // No route passes through a zone anyway.
    if (before.stream().noneMatch(link -> roads.graph().isTerminal(roads.graph().head(link)))) {
      bans.computeIfAbsent(ban.links(), links -> new ArrayList<>()).add(ban.binds());
      for (int i = 0; i < before.size(); i++) {
        starts.add(before.subList(0, i + 1));
        split.set(roads.graph().head(before.get(i)));
      }
    }
  }

  /** The longest start of a ban that ends what has been driven. */
  private List<Integer> after(List<Integer> driven, int link) {
    List<Integer> longer = append(driven, link);
    while (!longer.isEmpty() && !starts.contains(longer)) {
      longer = longer.subList(1, longer.size());
    }
    return longer;
  }

  private void addLink(int index, List<Integer> driven) {
    Link link = roads.links().get(index);
    int tail =
        split.get(link.from())
            ? entries.computeIfAbsent(new State(index, driven), state -> addNode(link.from()))
            : link.from();
    int head = split.get(link.to()) ? arrival(link.to(), driven) : link.to();
    arcs.add(new Arc(tail, head, index, link.open()));
  }

  private int arrival(int junction, List<Integer> driven) {
    return arrivals.computeIfAbsent(new State(junction, driven), state -> addNode(junction));
  }

  private int addNode(int junction) {
    junctionOfAdded.add(junction);
    return roads.junctions().size() + junctionOfAdded.size() - 1;
  }

  private void addTurns(int junction, List<Integer> driven, int node) {
    for (int i = roads.graph().firstOut(junction); i < roads.graph().firstOut(junction + 1); i++) {
      int link = roads.graph().outLink(i);
      List<Boolean> open = allowed(append(driven, link));
      if (open.contains(true)) {
        State entry = new State(link, after(driven, link));
        if (!entries.containsKey(entry)) {
          addLink(link, entry.driven);
        }
        arcs.add(new Arc(node, entries.get(entry), TURN, open));
      }
    }
  }

  /** For each class, whether no ban ends with these links. */
  private List<Boolean> allowed(List<Integer> driven) {
    List<List<Boolean>> binding =
        IntStream.range(0, driven.size())
            .boxed()
            .flatMap(i -> bans.getOrDefault(driven.subList(i, driven.size()), List.of()).stream())
            .toList();
    return IntStream.range(0, roads.classes().size())
        .mapToObj(vehicles -> binding.stream().noneMatch(binds -> binds.get(vehicles)))
        .toList();
  }

  static List<Integer> append(List<Integer> links, int next) {
    List<Integer> longer = new ArrayList<>(links);
    longer.add(next);
    return longer;
  }
}

package org.laneless.internal.core.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.graph.Graph;

class TurnGraphTest {
  private static final int NODES = 5;
  private static final int LONGEST = 5;

  @Test
  void itsPathsAreTheLegalRoutesEachOnce() throws InputException {
    Random random = new Random(7);
    int removed = 0;
    for (int round = 0; round < 150; round++) {
      RoadGraph roads = randomRoads(random);
      TurnGraph turns = new TurnGraph(roads);
      for (int vehicles = 0; vehicles < 2; vehicles++) {
        int index = vehicles;
        for (int start = 0; start < roads.junctions().size(); start++) {
          List<List<Integer>> all = new ArrayList<>();
          walk(
              roads.graph(),
              roads.openTo(index),
              link -> link,
              roads.junctions().size(),
              start,
              List.of(),
              true,
              all);
          List<String> legal =
              all.stream()
                  .filter(
                      route ->
                          roads.bans().stream()
                              .noneMatch(
                                  ban ->
                                      ban.binds().get(index)
                                          && Collections.indexOfSubList(route, ban.links()) >= 0))
                  .map(List::toString)
                  .sorted()
                  .toList();
          List<List<Integer>> found = new ArrayList<>();
          walk(
              turns.graph(),
              turns.openTo(index),
              turns::link,
              roads.junctions().size(),
              start,
              List.of(),
              true,
              found);
          assertEquals(legal, found.stream().map(List::toString).sorted().toList());
          removed += all.size() - legal.size();
        }
      }
    }
    assertTrue(removed > 10_000);
  }

  /** Collects the links of every path that ends at a junction's own number. */
  private static void walk(
      Graph graph,
      boolean[] open,
      IntUnaryOperator linkOf,
      int junctions,
      int node,
      List<Integer> driven,
      boolean first,
      List<List<Integer>> routes) {
    if (node < junctions) {
      routes.add(driven);
    }
    for (int i = graph.firstOut(node);
        i < graph.firstOut(node + 1) && (first || !graph.isTerminal(node));
        i++) {
      int arc = graph.outLink(i);
      int link = linkOf.applyAsInt(arc);
      if (open[arc] && (link == TurnGraph.TURN || driven.size() < LONGEST)) {
        walk(
            graph,
            open,
            linkOf,
            junctions,
            graph.head(arc),
            link == TurnGraph.TURN ? driven : TurnGraph.append(driven, link),
            false,
            routes);
      }
    }
  }

  private static RoadGraph randomRoads(Random random) throws InputException {
    Sketch sketch = new Sketch();
    for (int node = 0; node < NODES; node++) {
      sketch.node(node, node, 0);
    }
    sketch.zone(1, 0, 0).setNode(sketch.node(0));
    for (int way = 1; way <= 6; way++) {
      sketch.way(
          way,
          List.of("", "", "oneway=yes", "motorcar=no").get(random.nextInt(4)),
          random.nextInt(NODES),
          random.nextInt(NODES));
    }
    RoadGraph plain = sketch.compile();
    Graph graph = plain.graph();
    List<TurnBan> bans = new ArrayList<>();
    for (int ban = 0; ban < 5; ban++) {
      List<Integer> links = new ArrayList<>(List.of(random.nextInt(graph.linkCount())));
      for (int more = 1 + random.nextInt(3); more > 0; more--) {
        int node = graph.head(links.get(links.size() - 1));
        if (graph.firstOut(node) < graph.firstOut(node + 1)) {
          links.add(graph.outLink(random.nextInt(graph.firstOut(node), graph.firstOut(node + 1))));
        }
      }
      if (links.size() > 1) {
        bans.add(new TurnBan(links, List.of(random.nextBoolean(), true)));
      }
    }
    return new RoadGraph(
        plain.about(),
        graph,
        plain.junctions(),
        plain.links(),
        plain.zones(),
        plain.classes(),
        plain.areas(),
        bans);
  }
}

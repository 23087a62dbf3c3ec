package org.laneless.internal.core.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.core.edit.Topology;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Connector;
import org.laneless.model.ModelFactory;
import org.laneless.model.Node;
import org.laneless.model.Way;

class WayLinksTest {
  private static final int SIDE = 9;
  private static final String[] TAGS = {
    "highway=primary",
    "highway=residential + oneway=yes",
    "highway=secondary + oneway=-1 + width=9",
    "highway=footway",
    "highway=tertiary + lanes=3 + lanes:forward=2 + maxspeed:backward=20"
  };

  @Test
  void everyWayOfRandomTownsHasTheCompilersLinks() throws InputException {
    int waiting = 0;
    for (int seed = 0; seed < 80; seed++) {
      Sketch town = town(new Random(seed));
      RoadGraph graph = town.compile();
      Topology topology = new Topology(town.network);
      for (Way way : town.network.getWays()) {
        List<WayLinks.Part> parts = WayLinks.of(town.network, topology, way, Progress.NONE);
        assertEquals(
            graph.links().stream()
                .filter(link -> !link.road().isConnector() && link.road().id() == way.getId())
                .map(
                    link ->
                        List.of(
                            graph.junctions().get(link.from()).id(),
                            graph.junctions().get(link.to()).id(),
                            link.length(),
                            link.delay()))
                .toList(),
            parts.stream()
                .map(
                    part ->
                        List.of(
                            part.from().getId(), part.to().getId(), part.length(), part.delay()))
                .toList(),
            "seed " + seed + ", way " + way.getId());
        waiting += parts.stream().filter(part -> part.signal().isPresent()).count();
      }
    }
    assertTrue(waiting > 1000, "links that wait: " + waiting);
  }

  /** Blocks so short that signals, each with its own timing, join into chains. */
  private static Sketch town(Random random) {
    Sketch town = new Sketch();
    double block = 15 + random.nextInt(50);
    for (int id = 0; id < SIDE * SIDE; id++) {
      Node node =
          town.node(
              id,
              block * (id % SIDE + random.nextDouble() / 2),
              block * (id / SIDE + random.nextDouble() / 2));
      if (random.nextInt(7) == 0) {
        town.signal(id);
        node.getSignal().setRedSeconds(10.0 * random.nextInt(7));
        node.setTags(Sketch.tags(random.nextBoolean() ? "traffic_signals:direction=forward" : ""));
      }
    }
    List<long[]> streets = new ArrayList<>(List.of(new long[] {0, 1, SIDE + 1, SIDE, 0, SIDE + 2}));
    for (int line = 0; line < SIDE; line++) {
      for (int from = 0; from + 2 < SIDE; from += 2) {
        long across = line * SIDE + from;
        long down = from * SIDE + line;
        streets.add(new long[] {across, across + 1, across + 2});
        streets.add(new long[] {down, down + SIDE, down + 2 * SIDE});
      }
    }
    Collections.shuffle(streets, random);
    for (int id = 0; id < streets.size() * 3 / 4; id++) {
      Way way = town.way(id, TAGS[random.nextInt(TAGS.length)], streets.get(id));
      way.setLength(random.nextInt(10) == 0 ? Double.valueOf(20 + random.nextInt(200)) : null);
      way.setCapacity(random.nextInt(10) == 0 ? Double.valueOf(900) : null);
    }
    Connector connector = ModelFactory.eINSTANCE.createConnector();
    connector.setZone(town.zone(1, 0, 0));
    connector.setNode(town.node(random.nextInt(SIDE * SIDE)));
    town.network.getConnectors().add(connector);
    town.zone(2, 0, 0).setNode(town.node(random.nextInt(SIDE * SIDE)));
    return town;
  }
}

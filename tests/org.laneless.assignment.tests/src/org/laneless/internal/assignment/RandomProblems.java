package org.laneless.internal.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.laneless.internal.graph.Graph;

/** Seeded problems with every awkward kind of link and zone. */
public final class RandomProblems {
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  private final Random random;
  private final List<int[]> links = new ArrayList<>();

  private RandomProblems(long seed) {
    random = new Random(seed);
  }

  /** Links between any nodes, so with loops, parallel links, dead ends and unreachable zones. */
  public static AssignmentProblem tangle(long seed) {
    RandomProblems maker = new RandomProblems(seed);
    int nodes = 2 + maker.random.nextInt(30);
    for (int i = maker.random.nextInt(3 * nodes); i > 0; i--) {
      maker.street(maker.random.nextInt(nodes), maker.random.nextInt(nodes));
    }
    return maker.problem(nodes, 2 + maker.random.nextInt(6));
  }

  /** A congested grid with some streets missing. */
  public static AssignmentProblem town(long seed, int side) {
    RandomProblems maker = new RandomProblems(seed);
    for (int node = 0; node < side * side; node++) {
      if (node % side > 0 && maker.random.nextInt(8) > 0) {
        maker.street(node - 1, node);
      }
      if (node >= side && maker.random.nextInt(8) > 0) {
        maker.street(node, node - side);
      }
    }
    return maker.problem(side * side, side);
  }

  private void street(int from, int to) {
    links.add(new int[] {from, to});
    if (random.nextInt(5) > 0) {
      links.add(new int[] {to, from});
    }
  }

  private AssignmentProblem problem(int nodes, int zones) {
    int[] zoneNodes = random.ints(zones, 0, nodes).toArray();
    boolean[] terminal = new boolean[nodes];
    terminal[random.nextInt(nodes)] = true;
    for (int node : zoneNodes) {
      terminal[node] = random.nextBoolean();
    }
    Graph graph =
        new Graph(
            nodes,
            links.stream().mapToInt(ends -> ends[0]).toArray(),
            links.stream().mapToInt(ends -> ends[1]).toArray(),
            terminal);
    int count = links.size();
    double[] time = pick(count, 0, 1, 1, 1, 2, 2, 0.3, 3.7);
    double[] capacity = pick(count, 50, 100, 100, 200, 400, INFINITE);
    for (int link = 0; link < count; link++) {
      time[link] = random.nextInt(60) == 0 ? INFINITE : time[link];
      capacity[link] = random.nextInt(60) == 0 ? 0 : capacity[link];
    }
    LinkDelays delays =
        LinkDelays.bpr(
            time, capacity, pick(count, 0, 0.15, 0.15, 1), pick(count, 0, 0.5, 1, 2.7, 4, 4, 4, 6));
    List<TrafficClass> classes =
        List.of(
            traffic("motorcycle", 1, zones),
            traffic("car", 3.67, zones),
            traffic("bicycle", 0.5, zones));
    return new AssignmentProblem(graph, zoneNodes, delays, pick(count, 0, 0, 0, 30), classes);
  }

  private TrafficClass traffic(String name, double weight, int zones) {
    boolean[] open = new boolean[links.size()];
    for (int link = 0; link < open.length; link++) {
      open[link] = random.nextInt(12) > 0;
    }
    return new TrafficClass(
        name,
        weight,
        open,
        pick(open.length, 0, 0, 0, 0, 0.25),
        pick(zones * zones, 0, 0, 1e-7, 1, 7.3, 20, 45));
  }

  private double[] pick(int count, double... values) {
    return random.ints(count, 0, values.length).mapToDouble(i -> values[i]).toArray();
  }
}

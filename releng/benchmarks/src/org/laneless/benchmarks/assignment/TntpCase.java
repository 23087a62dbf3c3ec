package org.laneless.benchmarks.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.LinkDelays;
import org.laneless.internal.assignment.TrafficClass;
import org.laneless.internal.graph.Graph;

/**
 * A TNTP network and its trips, read with none of the product's code so that it can judge flows.
 * Nodes and zones are counted from 0.
 *
 * @param trips with a row for each origin
 */
record TntpCase(Source source, int zones, int firstThroughNode, List<Road> roads, double[] trips) {
  /** The files under the data folder, and the weights that the published solution uses. */
  enum Source {
    AUSTIN("Austin-sdb", "Austin_sdb_%s.txt", 0, 0),
    CHICAGO("Chicago-Sketch", "ChicagoSketch_%s.tntp", 0.02, 0.04),
    WINNIPEG("Winnipeg", "Winnipeg_%s.tntp", 0, 0),
    BARCELONA("Barcelona", "Barcelona_%s.tntp", 0, 0);

    final String title;
    final double tollWeight;
    final double distanceWeight;
    private final String pattern;

    Source(String title, String pattern, double tollWeight, double distanceWeight) {
      this.title = title;
      this.pattern = pattern;
      this.tollWeight = tollWeight;
      this.distanceWeight = distanceWeight;
    }

    /** The part is "net" or "trips". */
    Path file(Path data, String part) {
      return data.resolve("tntp").resolve(title).resolve(pattern.formatted(part));
    }
  }

  record Road(
      int tail,
      int head,
      double capacity,
      double time,
      double factor,
      double power,
      double extraCost) {
    double cost(double flow) {
      return time * (1 + factor * Math.pow(flow / capacity, power)) + extraCost;
    }
  }

  static TntpCase read(Source source, Path data) throws IOException {
    try {
      String network = Files.readString(source.file(data, "net"));
      int zones = tag(network, "NUMBER OF ZONES");
      return new TntpCase(
          source,
          zones,
          tag(network, "FIRST THRU NODE") - 1,
          rows(network).map(row -> road(row, source)).toList(),
          trips(Files.readString(source.file(data, "trips")), zones));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException(source.file(data, "*") + ": not the published " + source.title, e);
    }
  }

  private static int tag(String text, String name) {
    int start = text.indexOf('>', text.indexOf('<' + name)) + 1;
    return Integer.parseInt(text.substring(start, text.indexOf('\n', start)).strip());
  }

  private static Stream<String[]> rows(String text) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("<") && !line.startsWith("~"))
        .map(line -> line.split("[\\s:;]+"));
  }

  private static Road road(String[] row, Source source) {
    double[] cells = Arrays.stream(row).mapToDouble(Double::parseDouble).toArray();
    double extraCost = source.distanceWeight * cells[3] + source.tollWeight * cells[8];
    return new Road(
        (int) cells[0] - 1, (int) cells[1] - 1, cells[2], cells[4], cells[5], cells[6], extraCost);
  }

  private static double[] trips(String text, int zones) {
    double[] trips = new double[zones * zones];
    int origin = 0;
    for (String[] row : rows(text).toList()) {
      if (row[0].equals("Origin")) {
        origin = Integer.parseInt(row[1]) - 1;
        continue;
      }
      for (int i = 0; i < row.length; i += 2) {
        trips[origin * zones + Integer.parseInt(row[i]) - 1] += Double.parseDouble(row[i + 1]);
      }
    }
    return trips;
  }

  int nodeCount() {
    return 1 + roads.stream().mapToInt(road -> Math.max(road.tail, road.head)).max().orElse(0);
  }

  /** The same with a link that no trip can afford. */
  TntpCase closing(int link) {
    List<Road> changed = new ArrayList<>(roads);
    Road road = roads.get(link);
    changed.set(link, new Road(road.tail, road.head, 1, Double.POSITIVE_INFINITY, 0, 1, 0));
    return new TntpCase(source, zones, firstThroughNode, changed, trips);
  }

  AssignmentProblem problem() {
    return problem(zones);
  }

  /** With more zones than there are, each is cut into equal parts that share its node. */
  AssignmentProblem problem(int zoneCount) {
    int[] nodes = IntStream.range(0, zoneCount).map(zone -> zone * zones / zoneCount).toArray();
    int[] parts = new int[zones];
    Arrays.stream(nodes).forEach(node -> parts[node]++);
    double[] shares = new double[zoneCount * zoneCount];
    for (int cell = 0; cell < shares.length; cell++) {
      int from = nodes[cell / zoneCount];
      int to = nodes[cell % zoneCount];
      shares[cell] = trips[from * zones + to] / (parts[from] * parts[to]);
    }
    boolean[] terminal = new boolean[nodeCount()];
    Arrays.fill(terminal, 0, firstThroughNode, true);
    boolean[] open = new boolean[roads.size()];
    Arrays.fill(open, true);
    return new AssignmentProblem(
        new Graph(
            terminal.length,
            roads.stream().mapToInt(Road::tail).toArray(),
            roads.stream().mapToInt(Road::head).toArray(),
            terminal),
        nodes,
        LinkDelays.bpr(
            each(Road::time), each(Road::capacity), each(Road::factor), each(Road::power)),
        new double[roads.size()],
        List.of(new TrafficClass("car", 1, open, each(Road::extraCost), shares)));
  }

  private double[] each(ToDoubleFunction<Road> value) {
    return roads.stream().mapToDouble(value).toArray();
  }
}

package org.laneless.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges flows on a TNTP network. It shares no code with the product, its readers included. */
final class TntpCheck {
  record Row(
      int from, int to, double capacity, double time, double factor, double power, double extra) {
    double cost(double flow) {
      return time * (1 + factor * Math.pow(flow / capacity, power)) + extra;
    }

    double integral(double flow) {
      return flow * (time * (1 + factor * Math.pow(flow / capacity, power) / (power + 1)) + extra);
    }
  }

  final List<Row> rows = new ArrayList<>();
  private final double[][] trips;
  private final int firstThrough;
  private final int nodes;

  TntpCheck(Path network, Path demand, double tollWeight, double distanceWeight)
      throws IOException {
    String text = Files.readString(network);
    firstThrough = metadata(text, "FIRST THRU NODE");
    for (String line :
        text.lines().map(String::strip).filter(each -> each.matches("\\d.*")).toList()) {
      double[] f = Arrays.stream(line.split("[\\s;]+")).mapToDouble(Double::parseDouble).toArray();
      rows.add(
          new Row(
              (int) f[0],
              (int) f[1],
              f[2],
              f[4],
              f[5],
              f[6],
              tollWeight * f[8] + distanceWeight * f[3]));
    }
    nodes = 1 + rows.stream().mapToInt(row -> Math.max(row.from, row.to)).max().orElseThrow();
    int zones = metadata(text, "NUMBER OF ZONES");
    trips = new double[zones + 1][zones + 1];
    Matcher entry =
        Pattern.compile("Origin\\s+(\\d+)|(\\d+)\\s*:\\s*([\\d.eE+-]+)")
            .matcher(Files.readString(demand).replaceAll("[~<].*", ""));
    int origin = 0;
    while (entry.find()) {
      if (entry.group(1) == null) {
        trips[origin][Integer.parseInt(entry.group(2))] += Double.parseDouble(entry.group(3));
      } else {
        origin = Integer.parseInt(entry.group(1));
      }
    }
  }

  private static int metadata(String text, String name) {
    return Integer.parseInt(
        Pattern.compile("<" + name + ">\\s*(\\d+)")
            .matcher(text)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }

  double objective(double[] flows) {
    double[] terms = new double[flows.length];
    Arrays.setAll(terms, link -> rows.get(link).integral(flows[link]));
    return Arrays.stream(terms).sum();
  }

  /** The largest amount by which a node's flows in and out miss its trips. */
  double imbalance(double[] flows) {
    double[] surplus = new double[nodes];
    for (int link = 0; link < flows.length; link++) {
      surplus[rows.get(link).from] -= flows[link];
      surplus[rows.get(link).to] += flows[link];
    }
    for (int from = 1; from < trips.length; from++) {
      for (int to = 1; to < trips.length; to++) {
        surplus[from] += trips[from][to];
        surplus[to] -= trips[from][to];
      }
    }
    return Arrays.stream(surplus).map(Math::abs).max().orElseThrow();
  }

  double relativeGap(double[] flows) {
    double[] costs = new double[flows.length];
    Arrays.setAll(costs, link -> rows.get(link).cost(flows[link]));
    double[] incurred = new double[flows.length];
    Arrays.setAll(incurred, link -> costs[link] * flows[link]);
    double[] cheapest = new double[trips.length];
    for (int origin = 1; origin < trips.length; origin++) {
      double[] distance = bellmanFord(origin, costs);
      for (int to = 1; to < trips.length; to++) {
        cheapest[origin] += trips[origin][to] == 0 ? 0 : trips[origin][to] * distance[to];
      }
    }
    return 1 - Arrays.stream(cheapest).sum() / Arrays.stream(incurred).sum();
  }

  private double[] bellmanFord(int origin, double[] costs) {
    double[] distance = new double[nodes];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[origin] = 0;
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int link = 0; link < costs.length; link++) {
        Row row = rows.get(link);
        if ((row.from == origin || row.from >= firstThrough)
            && distance[row.from] + costs[link] < distance[row.to]) {
          distance[row.to] = distance[row.from] + costs[link];
          changed = true;
        }
      }
    }
    return distance;
  }
}

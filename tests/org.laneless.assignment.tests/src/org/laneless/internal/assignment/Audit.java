package org.laneless.internal.assignment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laneless.internal.graph.Graph;

/** Checks a result against its problem from first principles, with none of the solver's code. */
final class Audit {
  private final AssignmentProblem problem;
  private final AssignmentResult result;
  private final Graph graph;
  private double incurred;
  private double least;

  private Audit(AssignmentProblem problem, AssignmentResult result) {
    this.problem = problem;
    this.result = result;
    graph = problem.graph();
  }

  /** Asserts that the flows are feasible, and that the gap and the accounts are as reported. */
  static void check(AssignmentProblem problem, AssignmentResult result) {
    Audit audit = new Audit(problem, result);
    audit.checkLinks();
    for (int i = 0; i < problem.classes().size(); i++) {
      audit.checkClass(problem.classes().get(i), result.classes().get(i));
    }
    assertEquals(
        audit.incurred == 0 ? 0 : 1 - audit.least / audit.incurred, result.relativeGap(), 1e-14);
  }

  private void checkLinks() {
    double travelTime = 0;
    for (int link = 0; link < graph.linkCount(); link++) {
      double assigned = 0;
      for (int i = 0; i < problem.classes().size(); i++) {
        double vehicles = result.classes().get(i).vehicles()[link];
        assertTrue(vehicles == 0 || (vehicles > 0 && problem.classes().get(i).open()[link]));
        assigned += problem.classes().get(i).weight() * vehicles;
      }
      assertEquals(assigned + problem.fixedFlow()[link], result.flow()[link], 1e-9);
      assertEquals(problem.delays().time(link, result.flow()[link]), result.time()[link]);
      travelTime += assigned > 0 ? assigned * result.time()[link] : 0;
    }
    assertTrue(Double.isFinite(travelTime + result.objective()));
    assertEquals(travelTime, result.totalTravelTime(), 1e-13 * travelTime);
  }

  private void checkClass(TrafficClass traffic, ClassResult loaded) {
    int[] zones = problem.zoneNodes();
    double[] starting = new double[graph.nodeCount()];
    double[] ending = new double[graph.nodeCount()];
    List<UnreachablePair> unreachable = new ArrayList<>();
    double intrazonal = 0;
    for (int from = 0; from < zones.length; from++) {
      double[] cheapest = bellmanFord(traffic, zones[from]);
      for (int to = 0; to < zones.length; to++) {
        double trips = traffic.trips()[from * zones.length + to];
        if (from == to) {
          intrazonal += trips;
        } else if (trips > 0 && Double.isInfinite(cheapest[zones[to]])) {
          unreachable.add(new UnreachablePair(from, to, trips));
        } else if (trips > 0 && zones[from] != zones[to]) {
          least += traffic.weight() * trips * cheapest[zones[to]];
          starting[zones[from]] += trips;
          ending[zones[to]] += trips;
        }
      }
    }
    assertEquals(traffic.name(), loaded.name());
    assertEquals(unreachable, loaded.unreachablePairs());
    assertEquals(
        unreachable.stream().mapToDouble(UnreachablePair::trips).sum(), loaded.unreachable(), 1e-9);
    assertEquals(intrazonal, loaded.intrazonal(), 1e-9);
    assertEquals(Arrays.stream(traffic.trips()).sum(), loaded.total(), 1e-9);
    assertEquals(loaded.total(), loaded.assigned() + loaded.intrazonal() + loaded.unreachable());
    checkConservation(loaded.vehicles(), starting, ending);
    for (int link = 0; link < graph.linkCount(); link++) {
      if (loaded.vehicles()[link] > 0) {
        incurred += traffic.weight() * loaded.vehicles()[link] * cost(traffic, link);
      }
    }
  }

  private void checkConservation(double[] vehicles, double[] starting, double[] ending) {
    double[] in = new double[graph.nodeCount()];
    double[] out = new double[graph.nodeCount()];
    for (int link = 0; link < vehicles.length; link++) {
      in[graph.head(link)] += vehicles[link];
      out[graph.tail(link)] += vehicles[link];
    }
    for (int node = 0; node < in.length; node++) {
      double through = in[node] - ending[node];
      assertEquals(through, out[node] - starting[node], 1e-9);
      assertTrue(through > -1e-9 && (through < 1e-9 || !graph.isTerminal(node)));
    }
  }

  private double cost(TrafficClass traffic, int link) {
    return result.time()[link] + traffic.extraCost()[link];
  }

  private double[] bellmanFord(TrafficClass traffic, int from) {
    double[] best = new double[graph.nodeCount()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    best[from] = 0;
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int link = 0; link < graph.linkCount(); link++) {
        int tail = graph.tail(link);
        double reached = best[tail] + cost(traffic, link);
        boolean allowed = traffic.open()[link] && (tail == from || !graph.isTerminal(tail));
        if (allowed && reached < best[graph.head(link)]) {
          best[graph.head(link)] = reached;
          changed = true;
        }
      }
    }
    return best;
  }
}

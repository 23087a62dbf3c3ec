package org.laneless.benchmarks.assignment;

import static org.laneless.benchmarks.Markdown.number;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.benchmarks.Markdown;
import org.laneless.benchmarks.assignment.TntpCase.Road;
import org.laneless.benchmarks.assignment.TntpCase.Source;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.assignment.Equilibrium;
import org.laneless.internal.assignment.NetworkKeys;
import org.laneless.internal.assignment.UserEquilibrium;
import org.laneless.internal.assignment.WarmStart;
import org.laneless.internal.graph.Progress;

/** The tables that time the solver inside this process, once it is compiled. */
final class SolverTables {
  private static final double GAP = 1e-6;
  private static final int REPEATS = 3;

  /** Which links are closed in turn, counting from the busiest. */
  private static final int[] RANKS = {1, 30, 300};

  private SolverTables() {}

  /** Solves several times, checks the flows, and returns the run of median time. */
  static AssignmentResult time(TntpCase network, double gap, Optional<WarmStart> start, int repeats)
      throws IOException {
    return time(network, network.problem(), gap, start, repeats);
  }

  private static AssignmentResult time(
      TntpCase network,
      AssignmentProblem problem,
      double gap,
      Optional<WarmStart> start,
      int repeats)
      throws IOException {
    AssignmentResult median =
        Stream.generate(() -> solve(problem, gap, start).result())
            .limit(repeats)
            .sorted(Comparator.comparingDouble(AssignmentResult::seconds))
            .toList()
            .get(repeats / 2);
    FlowCheck.gap("Laneless", network, median.flow(), gap, 0);
    return median;
  }

  static void closure(Path data) throws IOException {
    Markdown.header(
        "One link closed, to 1e-6",
        "Rank by flow",
        "Its flow",
        "Cold, s",
        "Warm start, s",
        "Times as fast");
    for (Source source : List.of(Source.AUSTIN, Source.CHICAGO)) {
      TntpCase network = TntpCase.read(source, data);
      Equilibrium before = solve(network.problem(), GAP, Optional.empty());
      double[] flows = before.result().flow();
      List<Integer> busiest =
          IntStream.range(0, flows.length)
              .filter(link -> !isConnector(network, network.roads().get(link)))
              .boxed()
              .sorted(Comparator.comparingDouble(link -> -flows[link]))
              .toList();
      for (int rank : RANKS) {
        int link = busiest.get(rank - 1);
        TntpCase closed = network.closing(link);
        double cold = time(closed, GAP, Optional.empty(), 1).seconds();
        double warm = time(closed, GAP, Optional.of(before.warmStart()), 1).seconds();
        Markdown.row(
            source.title,
            rank,
            Math.round(flows[link]),
            number(cold),
            number(warm),
            number(cold / warm));
      }
    }
  }

  private static boolean isConnector(TntpCase network, Road road) {
    return Math.min(road.tail(), road.head()) < network.zones();
  }

  static void scaling(Path data) throws IOException {
    TntpCase network = TntpCase.read(Source.CHICAGO, data);
    Markdown.header("Chicago-Sketch to 1e-6, zones", "Pairs with trips", "Time, s", "Memory, MB");
    for (int growth : new int[] {1, 10}) {
      long heapBefore = liveBytes();
      int zones = (int) Math.round(network.zones() * Math.sqrt(growth));
      AssignmentProblem problem = network.problem(zones);
      long[] most = new long[1];
      Progress gauge =
          new Progress() {
            @Override
            public void report(String message, double fraction) {
              most[0] = Math.max(most[0], liveBytes() - heapBefore);
            }

            @Override
            public boolean isCancelled() {
              return false;
            }
          };
      UserEquilibrium.solve(problem, settings(GAP), gauge);
      double seconds = time(network, problem, GAP, Optional.empty(), REPEATS).seconds();
      long pairs =
          Arrays.stream(problem.classes().get(0).trips()).filter(trips -> trips > 0).count();
      Markdown.row(zones, pairs, number(seconds), number(most[0] / 1e6));
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static Equilibrium solve(
      AssignmentProblem problem, double gap, Optional<WarmStart> start) {
    return UserEquilibrium.solve(
        problem, settings(gap), NetworkKeys.byNumber(problem), start, Progress.NONE);
  }

  private static AssignmentSettings settings(double gap) {
    return new AssignmentSettings(gap, 1000, Runtime.getRuntime().availableProcessors());
  }
}

package org.laneless.benchmarks.routing;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.laneless.benchmarks.Markdown;
import org.laneless.internal.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The routing benchmark's command line. */
@Command(
    name = "releng/benchmark routing",
    description = "Times the routing algorithms and their peers, and prints Markdown tables.")
public final class RoutingBenchmark implements Callable<Integer> {
  private enum Table {
    DIJKSTRA,
    HIERARCHY,
    LOOPLESS,
    HELF,
    HELSF,
    FILTER
  }

  private enum Place {
    HANOI("Hanoi", "hanoi/hanoi.osm.pbf"),
    CHICAGO("chicago-regional", "tntp/chicago-regional/ChicagoRegional_net.tntp");

    private final String title;
    private final String file;

    Place(String title, String file) {
      this.title = title;
      this.file = file;
    }
  }

  @Option(
      names = "--data",
      required = true,
      paramLabel = "DIR",
      description = "Holds hanoi/ and tntp/chicago-regional/.")
  private Path data;

  @Option(
      names = "--tables",
      split = ",",
      paramLabel = "TABLE",
      description = "Only these: dijkstra, hierarchy, loopless, helf, helsf, filter.")
  private List<Table> tables = List.of(Table.values());

  @Option(
      names = "--networks",
      split = ",",
      paramLabel = "NETWORK",
      description = "Only these: hanoi, chicago.")
  private List<Place> places = List.of(Place.values());

  @Option(names = "--cpu-time", description = "Time by the thread's CPU time, for a busy machine.")
  private boolean cpuTime;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new RoutingBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() {
    try {
      List<Instance> instances = new ArrayList<>();
      for (Place place : places) {
        instances.add(Instance.read(place.title, data.resolve(place.file)));
      }
      describe(instances);
      measure(instances);
      return 0;
    } catch (InputException e) {
      System.err.println("error: " + e.getMessage());
    } catch (CrossCheck.WrongAnswer e) {
      System.err.println("error: the next row failed its cross-check: " + e.getMessage());
    }
    return 1;
  }

  private void describe(List<Instance> instances) {
    System.out.printf(
        Locale.ROOT,
        "Java %s, %d processors, one thread, %s time.%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        cpuTime ? "CPU" : "elapsed");
    Markdown.header("Network", "Nodes", "Open links");
    for (Instance instance : instances) {
      Markdown.row(
          instance.name(), instance.network().graph().nodeCount(), instance.openLinks().length);
    }
  }

  private void measure(List<Instance> instances) {
    Stopwatch stopwatch =
        new Stopwatch(
            cpuTime
                ? ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime
                : System::nanoTime);
    PeerTables peers = new PeerTables(instances, stopwatch);
    ThesisTables thesis = new ThesisTables(instances, stopwatch);
    for (Table table : tables) {
      switch (table) {
        case DIJKSTRA -> peers.dijkstra();
        case HIERARCHY -> peers.hierarchy();
        case LOOPLESS -> peers.loopless();
        case HELF -> thesis.helf();
        case HELSF -> thesis.helsf();
        case FILTER -> thesis.prefixFilter();
      }
    }
  }
}

package org.laneless.benchmarks.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The assignment benchmark's command line. */
@Command(
    name = "releng/benchmark assignment",
    description =
        "Times traffic assignment and its peer, checks their flows, and prints Markdown tables.")
public final class AssignmentBenchmark implements Callable<Integer> {
  private enum Table {
    AUSTIN,
    SMALL,
    GUEM,
    HANOI,
    CLOSURE,
    SCALING
  }

  @Option(
      names = "--data",
      required = true,
      paramLabel = "DIR",
      description = "Holds hanoi/ and tntp/.")
  private Path data;

  @Option(
      names = "--tap-b",
      paramLabel = "EXECUTABLE",
      description = "The peer. Without it, its columns stay empty.")
  private Optional<Path> tapB = Optional.empty();

  @Option(
      names = "--tables",
      split = ",",
      paramLabel = "TABLE",
      description = "Only these: austin, small, guem, hanoi, closure, scaling.")
  private List<Table> tables = List.of(Table.values());

  @Option(
      names = "--thesis-seconds",
      paramLabel = "N",
      description = "The time limit for guem by the thesis's methods. Default: ${DEFAULT-VALUE}.")
  private int thesisSeconds = 120;

  @Option(names = "--laneless", required = true, hidden = true)
  private Path laneless;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new AssignmentBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Path folder = Files.createTempDirectory("laneless-benchmark");
    try {
      System.out.printf(
          Locale.ROOT,
          "Java %s, %d processors, elapsed time.%n",
          Runtime.version(),
          Runtime.getRuntime().availableProcessors());
      measure(new ProcessTables(data, new Programs(data, laneless, tapB, folder)));
      return 0;
    } catch (NoSuchFileException e) {
      System.err.println("error: " + e.getFile() + ": there is no such file");
    } catch (IOException e) {
      System.err.println("error: " + e.getMessage());
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    return 1;
  }

  private void measure(ProcessTables processes) throws IOException {
    for (Table table : tables) {
      switch (table) {
        case AUSTIN -> processes.austin();
        case SMALL -> processes.small();
        case GUEM -> processes.guem(thesisSeconds);
        case HANOI -> processes.hanoi();
        case CLOSURE -> SolverTables.closure(data);
        case SCALING -> SolverTables.scaling(data);
      }
    }
  }
}

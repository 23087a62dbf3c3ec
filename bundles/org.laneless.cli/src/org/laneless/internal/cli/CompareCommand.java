package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.analysis.ComparisonTable;
import org.laneless.internal.core.analysis.CountFit;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.report.ComparisonFolder;
import org.laneless.internal.report.RunFolders;
import org.laneless.model.Count;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Compare runs with the first of them, or with traffic counts.")
final class CompareCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "RUN",
      description = "Folders that assign or the workbench wrote. Changes are against the first.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the report, the tables and the maps.")
  private Path out = Path.of("");

  @Option(
      names = "--counts",
      paramLabel = "FILE",
      description =
          "Counted vehicles an hour: a table with link_id, count and perhaps class; GeoJSON; a TNTP flow file; or a .laneless file that holds counts.")
  private @Nullable Path countFile;

  CompareCommand(Console console) {
    super(console);
  }

  @Override
  List<String> readingOptions() {
    return List.of("--decimal", "--encoding", "--swap-axes", "--sheet");
  }

  @Override
  public Integer call() throws InputException {
    Path file = countFile;
    if (folders.size() < 2 && file == null) {
      throw new ParameterException(commandLine(), "Give two or more runs, or one run and --counts");
    }
    ComparisonFolder.check(out, folders.size(), file != null);
    List<RunResult> runs = read();
    List<Count> counts = file == null ? List.of() : RunCounts.read(file, runs, console);
    ComparisonFolder.write(runs, out, counts, console.warnings(), console);
    console.showWarnings();
    print(ComparisonTable.of(runs));
    for (RunResult run : counts.isEmpty() ? List.<RunResult>of() : runs) {
      CountFit fit = CountFit.of(run, counts);
      console
          .out()
          .println(
              "Counts against "
                  + run.name()
                  + ": "
                  + fit.summary()
                  + (fit.unmatched().isEmpty() ? "" : " · left out: " + fit.unmatched().size()));
    }
    console
        .out()
        .println(
            "The comparison is in " + out + ". Start with " + out.resolve(ComparisonFolder.REPORT));
    return Laneless.DONE;
  }

  /** Runs whose folders have the same name are called by their paths. */
  private List<RunResult> read() throws InputException {
    List<String> names = folders.stream().map(RunFolders::name).toList();
    List<RunResult> runs = new ArrayList<>();
    for (Path folder : folders) {
      RunResult run = RunFolders.read(folder, console);
      List<Path> hours = RunFolders.slices(folder);
      if (hours.size() > 1) {
        console
            .warnings()
            .add(
                folder
                    + " holds "
                    + hours.size()
                    + " hours, and only the first is compared. To choose one, name its folder, such as "
                    + hours.get(1));
      }
      runs.add(
          Collections.frequency(names, RunFolders.name(folder)) > 1
              ? run.named(folder.toString())
              : run);
    }
    return runs;
  }

  private void print(ComparisonTable table) {
    List<List<String>> lines = new ArrayList<>(List.of(table.headings()));
    table.rows().forEach(row -> lines.add(row.texts()));
    console.table(lines);
    table.cautions().forEach(console.out()::println);
  }
}

package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.example.hanoi.HanoiStudy;
import org.laneless.internal.report.ComparisonFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "hanoi",
    description = "Repeat the thesis's study on a map of Hanoi, with synthetic demand.")
final class HanoiCommand extends Subcommand {
  @Option(
      names = "--map",
      required = true,
      paramLabel = "FILE",
      description = "An OpenStreetMap extract of Hanoi, or of a part of it.")
  private Path map = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the project, its runs and the report.")
  private Path folder = Path.of("");

  HanoiCommand(Console console) {
    super(console);
  }

  @Override
  List<String> readingOptions() {
    return List.of("--bbox");
  }

  @Override
  public Integer call() throws InputException {
    HanoiStudy.check(folder);
    HanoiStudy study = HanoiStudy.prepare(map, console.reading(), console.warnings(), console);
    console.showWarnings();
    study.notes().forEach(console.out()::println);
    Path file = DemoCommand.store(study.network(), folder, "hanoi", console);
    List<RunResult> runs = study.run(file, folder, console.warnings(), console);
    console.showWarnings();
    console.out().println("Links loaded beyond twice their capacity:");
    console.table(HanoiStudy.overloaded(runs));
    console.out().println("The demand is synthetic, and this is no forecast.");
    console
        .out()
        .println(
            "The project is " + file + ". Start with " + folder.resolve(ComparisonFolder.REPORT));
    return runs.stream().allMatch(RunResult::converged) ? Laneless.DONE : Laneless.SHORT_OF_GAP;
  }
}

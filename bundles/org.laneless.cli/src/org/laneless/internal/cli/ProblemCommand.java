package org.laneless.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.api.problem.MapProblem;
import org.laneless.api.problem.Solution;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.extension.Contribution;
import org.laneless.internal.core.problem.Problems;
import org.laneless.internal.core.problem.Solved;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.report.SolutionFolder;
import org.laneless.internal.report.SolutionJson;
import org.laneless.model.Network;
import org.laneless.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Solves one map problem. */
@Command(customSynopsis = "${COMMAND-FULL-NAME} NETWORK [OPTIONS]")
final class ProblemCommand extends Subcommand {
  @Mixin private NetworkOptions source = new NetworkOptions();
  @Mixin private DemandOptions demand = new DemandOptions();

  @Mixin private DemandSet demandSet = new DemandSet();

  @Option(names = "--json", description = "Print the whole solution as a line of JSON.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the tables, the link values, GeoJSON, a map and report.html here.")
  private @Nullable Path out;

  private final Contribution<MapProblem> problem;
  private Optional<ParameterOptions> parameters = Optional.empty();

  ProblemCommand(Console console, Contribution<MapProblem> problem) {
    super(console);
    this.problem = problem;
  }

  void addParameters(CommandSpec command) throws InputException {
    command
        .usageMessage()
        .description(ParameterOptions.literal((problem.name() + ". " + problem.summary()).strip()));
    parameters =
        Optional.of(new ParameterOptions(command, problem.id(), Problems.parameters(problem)));
  }

  @Override
  public Integer call() throws InputException, IOException {
    Map<String, String> texts = parameters.orElseThrow().texts();
    Path folder = out;
    if (folder != null) {
      SolutionFolder.check(folder);
    }
    Network network = source.read(console);
    demand.readInto(network, console);
    String set = source.naming(() -> demandSet.in(network));
    if (!set.equals(ClassDemand.MAIN_SET) && demand.isGiven()) {
      console
          .warnings()
          .add("--demand has no effect with --demand-set, which chooses stored trips");
    }
    Problems.Setting setting =
        new Problems.Setting(
            source.scenario(network).map(Scenario::getName), source.lowestRoadType(), set);
    console.showWarnings();
    Solved solved;
    try {
      solved = Problems.solve(problem, network, setting, texts, console.warnings(), console);
    } catch (InputException refused) {
      throw parameters.orElseThrow().byOption(refused).in(source.file);
    }
    if (folder != null) {
      SolutionFolder.write(folder, solved, console.warnings(), console);
    }
    console.showWarnings();
    if (json) {
      SolutionJson.write(solved, console.warnings().messages(), console.out());
    } else {
      print(solved);
      if (folder != null) {
        console.out().println("\nThe report is " + folder.resolve(SolutionFolder.REPORT));
      }
    }
    console.checkWritten();
    return solved.converged() ? Laneless.DONE : Laneless.SHORT_OF_GAP;
  }

  private void print(Solved solved) {
    console.out().println(solved.solution().summary());
    if (solved.syntheticDemand()) {
      console.out().println("The demand is synthetic.");
    }
    for (Solution.Table table : solved.solution().tables()) {
      List<List<String>> rows =
          Stream.<List<?>>concat(Stream.of(table.headings()), table.rows().stream())
              .map(
                  row ->
                      row.stream()
                          .map(cell -> SolutionFolder.shown(cell).replaceAll("\\p{Cntrl}", " "))
                          .toList())
              .toList();
      StringJoiner format = new StringJoiner("  ");
      for (int i = 0; i < table.headings().size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max);
        format.add((SolutionFolder.isNumeric(table, column) ? "%" : "%-") + width + "s");
      }
      console.out().println("\n" + table.name());
      rows.forEach(
          row ->
              console
                  .out()
                  .println(
                      String.format(Locale.ROOT, format.toString(), row.toArray())
                          .stripTrailing()));
    }
  }
}

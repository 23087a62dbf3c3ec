package org.laneless.internal.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.run.Fingerprint;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.RunSettings;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How an assignment is solved, and what is worked out from it. */
final class SolverOptions {
  enum Cost {
    TIME,
    LENGTH
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: ue, user equilibrium.")
  private Method method = Method.UE;

  @Option(
      names = "--gap",
      paramLabel = "X",
      description =
          "The relative gap to reach. Default: 1e-6, or 1e-4 for frank-wolfe, bfw, msa and methods of plug-ins.")
  private double gap = 1e-6;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "Stop after this many. Default: 1000, or 10000 for those same methods.")
  private int maxIterations = 1000;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. Results do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--cost",
      paramLabel = "time|length",
      description =
          "What aon and path sets choose by. Default: length for aon, and time for path sets.")
  private @Nullable Cost cost;

  @Option(
      names = "--increments",
      split = ",",
      paramLabel = "X",
      description = "For incremental: the shares to load in turn. Default: 0.4,0.3,0.2,0.1.")
  private List<Double> increments = new ArrayList<>();

  @Mixin private PathSetArguments paths = new PathSetArguments();

  @Option(
      names = "--export-paths",
      description = "Write the flow on each path of guem or sue to paths.csv.")
  private boolean exportPaths;

  @Option(
      names = "--skims",
      description = "Write skims.csv: the cost, time, length and toll between every two zones.")
  private boolean skims;

  @Option(
      names = "--select-link",
      split = ",",
      paramLabel = "LINK",
      description = "Write the trips that use these links to select-link.csv.")
  private List<String> selectedLinks = new ArrayList<>();

  private final PlugInOptions plugIn = new PlugInOptions();

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Method.installed().stream().map(Method::toString).iterator();
    }
  }

  static Method method(String text) {
    return Method.installed().stream()
        .filter(each -> each.toString().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    "\"" + text + "\" is not one of " + String.join(", ", new Names())));
  }

  void addOptionsOfPlugIns(CommandLine command, List<String> arguments) throws InputException {
    plugIn.addTo(
        command.getCommandSpec(),
        "--method",
        Method.installed().stream()
            .filter(each -> !each.isBuiltIn())
            .map(each -> new PlugInOptions.Offer(each.toString(), each.summary(), each::parameters))
            .toList(),
        arguments);
  }

  RunSettings settings(CommandLine command, Console console) throws InputException {
    if (method.isSlow()) {
      gap = command.getParseResult().hasMatchedOption("--gap") ? gap : 1e-4;
      maxIterations =
          command.getParseResult().hasMatchedOption("--max-iterations") ? maxIterations : 10_000;
    }
    Usage.atLeast(command, "--gap", gap, 0);
    Usage.atLeast(command, "--max-iterations", maxIterations, 1);
    Usage.atLeast(command, "--threads", threads, 1);
    List<Double> shares = increments.isEmpty() ? RunSettings.DEFAULT_INCREMENTS : increments;
    double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
    Usage.require(
        command,
        shares.stream().allMatch(share -> share > 0) && Math.abs(sum - 1) < 1e-9,
        "--increments must be above 0 and add up to 1");
    only(command, method.hasPathSets(), "guem and sue", PathSetArguments.NAMES);
    only(command, method == Method.GUEM, "guem", List.of("--path-solver"));
    only(command, method == Method.SUE, "sue", List.of("--dispersion", "--path-size-weight"));
    only(command, method == Method.INCREMENTAL, "incremental", List.of("--increments"));
    only(
        command,
        method == Method.AON || method.hasPathSets(),
        "aon, guem and sue",
        List.of("--cost"));
    only(command, method.remembers(), "ue, so, guem and sue", List.of("--cache"));
    Usage.require(
        command,
        method.isBuiltIn() || selectedLinks.isEmpty(),
        "--select-link is for the built-in methods");
    return new RunSettings(
            method,
            new AssignmentSettings(gap, maxIterations, threads),
            cost == null ? method == Method.AON : cost == Cost.LENGTH,
            shares,
            paths.settings(command, console),
            new RunSettings.Analyses(
                skims, selectedLinks.stream().distinct().toList(), exportPaths))
        .withArguments(method.arguments(plugIn.texts()));
  }

  List<Fingerprint> fingerprints() throws InputException {
    return paths.fingerprints();
  }

  private static void only(
      CommandLine command, boolean applies, String methods, List<String> options) {
    for (String option : options) {
      Usage.require(
          command,
          applies || !command.getParseResult().hasMatchedOption(option),
          option + " is for --method " + methods);
    }
  }
}

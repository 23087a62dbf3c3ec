package org.laneless.internal.cli;

import java.util.Locale;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.core.run.RunSettings;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** How an assignment is solved. */
final class SolverOptions {
  enum Method {
    UE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "ue: user equilibrium, the default.")
  private Method method = Method.UE;

  @Option(
      names = "--gap",
      paramLabel = "X",
      description = "The relative gap to reach. Default: 1e-6.")
  private double gap = 1e-6;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "Stop after this many. Default: ${DEFAULT-VALUE}.")
  private int maxIterations = 1000;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. Results do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--toll-weight",
      paramLabel = "X",
      description = "The time that one unit of toll is worth. Default: 0.")
  private double tollWeight;

  @Option(
      names = "--distance-weight",
      paramLabel = "X",
      description = "The time that one unit of length is worth. Default: 0.")
  private double distanceWeight;

  RunSettings settings(CommandLine command) {
    atLeast(command, "--gap", gap, 0);
    atLeast(command, "--max-iterations", maxIterations, 1);
    atLeast(command, "--threads", threads, 1);
    atLeast(command, "--toll-weight", tollWeight, 0);
    atLeast(command, "--distance-weight", distanceWeight, 0);
    return new RunSettings(
        method.toString(),
        new AssignmentSettings(gap, maxIterations, threads),
        tollWeight,
        distanceWeight);
  }

  private static void atLeast(CommandLine command, String option, double value, int least) {
    if (!(value >= least) || Double.isInfinite(value)) {
      throw new ParameterException(command, option + " must be a number of at least " + least);
    }
  }
}

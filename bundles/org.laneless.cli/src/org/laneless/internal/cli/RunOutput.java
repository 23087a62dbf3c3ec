package org.laneless.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.run.Fingerprint;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.core.run.Run.ClassFlows;
import org.laneless.internal.report.ResultFolder;

/** Writes a run's folder, and says how the run went. */
final class RunOutput {
  private RunOutput() {}

  /** Returns the exit status. */
  static int write(Run run, List<Fingerprint> inputs, Path folder, Console console)
      throws InputException {
    console.showWarnings();
    ResultFolder.write(folder, run, inputs, console.warnings(), console);
    console.showWarnings();
    int status = describe(run, console);
    console
        .out()
        .println("The results are in " + folder + ". Start with " + folder.resolve("report.html"));
    return status;
  }

  /** Returns the exit status. */
  static int describe(Run run, Console console) {
    AssignmentResult result = run.result();
    PrintWriter out = console.out();
    out.printf(
        Locale.ROOT,
        "%s: relative gap %.2e after %d iteration%s in %.2f s, on %,d links.%n",
        run.loadedNothing()
            ? "Nothing was loaded"
            : !run.settings().method().iterates()
                ? "Loaded"
                : result.converged() ? "Converged" : "Not converged",
        result.relativeGap(),
        result.iterations().size(),
        result.iterations().size() == 1 ? "" : "s",
        result.seconds(),
        run.graph().links().size());
    for (ClassFlows each : run.classes()) {
      out.printf(
          Locale.ROOT,
          "  %s: %,.0f %strips = %,.0f assigned + %,.0f intrazonal + %,.0f unreachable%n",
          each.name(),
          each.total(),
          run.syntheticDemand() ? "synthetic " : "",
          each.assigned(),
          each.intrazonal(),
          each.unreachable());
    }
    if (run.settings().method().hasPathSets()) {
      out.printf(
          Locale.ROOT,
          "  That gap is within the path sets. Over the whole network it is %.2e.%n",
          result.networkGap());
    }
    return result.converged() ? Laneless.DONE : Laneless.SHORT_OF_GAP;
  }
}

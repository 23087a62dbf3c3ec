package org.laneless.internal.routes.search;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.WholeLinks;
import org.laneless.internal.core.run.Assignments;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.RouteCosts;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.RunTimes;
import org.laneless.internal.report.ResultFolder;
import org.laneless.internal.report.RunSummary;

/** Where travel times come from. They are worked out again whenever another instance is chosen. */
public abstract class Traffic {
  private static final double GAP = 1e-4;
  private static final int MOST_ITERATIONS = 200;

  public static final Traffic FREE_FLOW =
      new Traffic() {
        @Override
        Times on(Roads roads, Warnings warnings, Progress progress) {
          return new Times(RouteCosts.freeFlow(roads.graph()), "");
        }
      };

  /** The equilibrium of the demand that is stored with the map. */
  public static final Traffic STORED_DEMAND =
      new Traffic() {
        @Override
        Times on(Roads roads, Warnings warnings, Progress progress) throws InputException {
          AssignmentSettings solver =
              new AssignmentSettings(
                  GAP, MOST_ITERATIONS, Runtime.getRuntime().availableProcessors());
          Run run =
              Assignments.run(
                  roads.graph(),
                  roads.demands(),
                  RunSettings.of(Method.UE, solver),
                  warnings,
                  progress);
          return new Times(
              run.result().time(), caution(run.syntheticDemand(), run.result().converged()));
        }
      };

  /** The time of each link, and what to bear in mind about it. */
  record Times(double[] perLink, String caution) {}

  private Traffic() {}

  public static Traffic ofResults(Path folder) {
    return new Traffic() {
      @Override
      Times on(Roads roads, Warnings warnings, Progress progress) throws InputException {
        refuseSeveral(folder);
        return new Times(
            new WholeLinks(roads.whole())
                .timesIn(roads.graph(), RunTimes.read(folder, roads.whole(), warnings, progress)),
            caution(folder));
      }
    };
  }

  /** The folder of Run All has a links.csv too, but that is its comparison's. */
  private static void refuseSeveral(Path folder) throws InputException {
    Optional<Path> inner =
        Stream.ofNullable(folder.toFile().listFiles())
            .flatMap(Stream::of)
            .map(File::toPath)
            .filter(Traffic::hasSummary)
            .sorted()
            .findFirst();
    if (inner.isPresent() && !hasSummary(folder)) {
      throw new InputException(
          folder,
          "the runs are in folders within this one; choose one of them, such as "
              + inner.get().getFileName());
    }
  }

  private static boolean hasSummary(Path folder) {
    return Files.exists(folder.resolve(ResultFolder.SUMMARY));
  }

  private static String caution(Path folder) {
    try {
      RunSummary summary = RunSummary.read(folder);
      return caution(summary.syntheticDemand(), summary.converged());
    } catch (InputException noSummary) {
      // A table of times is enough, wherever it came from.
      return "";
    }
  }

  private static String caution(boolean synthetic, boolean converged) {
    return ((synthetic ? "The demand is synthetic." : "")
            + (converged ? "" : " The assignment did not converge."))
        .strip();
  }

  abstract Times on(Roads roads, Warnings warnings, Progress progress) throws InputException;
}

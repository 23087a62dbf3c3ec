package org.laneless.internal.routes.search;

import java.nio.file.Path;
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
              run.result().time(), run.syntheticDemand() ? "The demand is synthetic." : "");
        }
      };

  /** The time of each link, and what to bear in mind about it. */
  record Times(double[] perLink, String caution) {}

  private Traffic() {}

  public static Traffic ofResults(Path folder) {
    return new Traffic() {
      @Override
      Times on(Roads roads, Warnings warnings, Progress progress) throws InputException {
        return new Times(
            new WholeLinks(roads.whole())
                .timesIn(roads.graph(), RunTimes.read(folder, roads.whole(), warnings, progress)),
            "");
      }
    };
  }

  abstract Times on(Roads roads, Warnings warnings, Progress progress) throws InputException;
}

package org.laneless.internal.flows;

import java.nio.file.Path;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.render.FlowStyle;

/**
 * One hour of a run, or all of a run that has no hours, and which of its flows are shown.
 *
 * @param count of the run's slices
 */
public record Slice(
    Path folder, int index, int count, RunResult run, CountIds countIds, FlowStyle style) {
  /** The run's name, with the hour if it has one. */
  public String title() {
    return run.period().isEmpty() ? run.name() : run.name() + ", " + run.period();
  }
}

package org.laneless.internal.editor;

import java.util.function.BooleanSupplier;
import org.laneless.internal.graph.Progress;

/** A progress with one more reason to stop. */
record Stoppable(Progress progress, BooleanSupplier stop) implements Progress {
  @Override
  public void report(String message, double fraction) {
    progress.report(message, fraction);
  }

  @Override
  public boolean isCancelled() {
    return progress.isCancelled() || stop.getAsBoolean();
  }
}

package org.laneless.internal.core.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.laneless.internal.graph.Progress;

/** Looks for cancellation from inside tight loops, since an edit waits for the validator. */
final class Pulse {
  private static final int BEATS_A_CHECK = 256;

  private final Progress progress;
  private int beats;

  Pulse(Progress progress) {
    this.progress = progress;
  }

  void beat() {
    if (beats++ % BEATS_A_CHECK == 0) {
      progress.checkCancelled();
    }
  }

  <T> List<T> filter(List<T> all, Predicate<T> wanted) {
    List<T> kept = new ArrayList<>();
    for (T each : all) {
      beat();
      if (wanted.test(each)) {
        kept.add(each);
      }
    }
    return kept;
  }
}

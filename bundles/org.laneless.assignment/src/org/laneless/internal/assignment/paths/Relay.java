package org.laneless.internal.assignment.paths;

import org.laneless.internal.graph.Progress;

/**
 * Lets searches on any thread be cancelled, while only the thread that made it uses the progress
 * behind it. What they report is dropped.
 */
final class Relay implements Progress {
  private final long owner = Thread.currentThread().getId();
  private final Progress progress;
  private volatile boolean cancelled;

  Relay(Progress progress) {
    this.progress = progress;
  }

  void announce(String message, double fraction) {
    if (Thread.currentThread().getId() == owner) {
      progress.report(message, fraction);
    }
  }

  @Override
  public void report(String message, double fraction) {
    // A small part of the work says nothing about the whole.
  }

  @Override
  public boolean isCancelled() {
    if (Thread.currentThread().getId() == owner && progress.isCancelled()) {
      cancelled = true;
    }
    return cancelled;
  }
}

package org.laneless.internal.ui;

import org.eclipse.core.runtime.IProgressMonitor;
import org.laneless.internal.graph.Progress;

/** Passes our progress on to the platform's monitor, whose bar can only move forward. */
final class MonitorProgress implements Progress {
  private static final int TICKS = 1000;

  private final IProgressMonitor monitor;
  private String shown = "";
  private int worked;

  /**
   * Where the present stage began. Each stage counts from nought, and gets most of what is left.
   */
  private int stageStart;

  private double lastFraction;

  MonitorProgress(IProgressMonitor monitor) {
    this.monitor = monitor;
    monitor.beginTask("", TICKS);
  }

  @Override
  public synchronized void report(String message, double fraction) {
    if (!shown.equals(message)) {
      shown = message;
      monitor.subTask(message);
    }
    if (Double.isNaN(fraction)) {
      return;
    }
    if (fraction < lastFraction) {
      stageStart = worked;
    }
    lastFraction = fraction;
    int reached = stageStart + (int) (0.8 * fraction * (TICKS - stageStart));
    if (reached > worked) {
      monitor.worked(reached - worked);
      worked = reached;
    }
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}

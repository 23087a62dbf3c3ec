package org.laneless.internal.ui;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;

/** Hands the result of a job to a part of the window that may have closed meanwhile. */
public final class UiThread {
  private UiThread() {}

  public static void later(Display display, BooleanSupplier stillWanted, Runnable action) {
    try {
      display.asyncExec(
          () -> {
            if (stillWanted.getAsBoolean()) {
              action.run();
            }
          });
    } catch (SWTException problem) {
      if (problem.code != SWT.ERROR_DEVICE_DISPOSED) {
        throw problem;
      }
    }
  }
}

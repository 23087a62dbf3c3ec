package org.laneless.internal.ui;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Offers a restart after a change that needs one. */
public final class Restart {
  /** Set by the start script, which restarts a workbench that asks for it. */
  private static final String SCRIPT = "laneless.script";

  private Restart() {}

  /** False under a debugger or a test harness. */
  public static boolean isPossible() {
    return System.getProperty(SCRIPT) != null;
  }

  /** The workbench asks about unsaved maps before it closes. */
  public static void offer(Shell shell, String title, String message) {
    if (!isPossible()) {
      MessageDialog.openInformation(shell, title, message);
    } else if (Ask.choice(shell, title, message, "&Restart Now", "&Later") == 0) {
      PlatformUI.getWorkbench().restart(false);
    }
  }
}

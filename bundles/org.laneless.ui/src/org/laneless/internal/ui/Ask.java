package org.laneless.internal.ui;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Questions in a dialog. Their text is shown as it is, so it may hold names with an ampersand. */
public final class Ask {
  private Ask() {}

  /** The index of the answer, or -1 if the dialog was closed. Enter gives the first. */
  public static int choice(Shell parent, String title, String question, String... answers) {
    return open(MessageDialog.QUESTION, parent, title, question, answers);
  }

  /** Whether to go on with something that is easily put right, so Enter does. */
  public static boolean confirm(Shell parent, String title, String question, String verb) {
    return choice(parent, title, question, verb, "Cancel") == 0;
  }

  /** Whether to go on with something that cannot be undone, so Enter does not. */
  public static boolean confirmLoss(Shell parent, String title, String question, String verb) {
    return open(MessageDialog.WARNING, parent, title, question, "Cancel", verb) == 1;
  }

  /** Tells the news, and returns whether the user took the offer that goes with it. */
  public static boolean offer(Shell parent, String title, String news, String offer) {
    return open(MessageDialog.INFORMATION, parent, title, news, "Close", offer) == 1;
  }

  private static int open(int kind, Shell parent, String title, String text, String... answers) {
    return MessageDialog.open(
        kind, parent, title, LegacyActionTools.escapeMnemonics(text), SWT.NONE, answers);
  }
}

package org.laneless.internal.ui;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;

/** Menu items that are made as their menu opens. */
public final class Actions {
  private Actions() {}

  public static IAction of(String label, Runnable body) {
    return new Action(label) {
      @Override
      public void run() {
        body.run();
      }
    };
  }

  /** Says why a menu has nothing to offer. */
  public static IAction disabled(String label) {
    IAction action = of(label, () -> {});
    action.setEnabled(false);
    return action;
  }
}

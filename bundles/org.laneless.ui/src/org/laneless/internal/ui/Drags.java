package org.laneless.internal.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/**
 * Makes a drag end where the button was released. GTK reports a move with the pointer's state at
 * the time of asking, so on a busy machine a drag's last move arrives with the button already up.
 */
public final class Drags {
  private final Control control;
  private Point reached = new Point(0, 0);
  private boolean held;
  private boolean releaseDue;

  private Drags(Control control) {
    this.control = control;
  }

  /** Before each release, the control's listeners will have heard of a drag to its place. */
  public static void endAtRelease(Control control) {
    Display display = control.getDisplay();
    Listener filter = new Drags(control)::filter;
    for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
      display.addFilter(type, filter);
      control.addListener(SWT.Dispose, event -> display.removeFilter(type, filter));
    }
  }

  private void filter(Event event) {
    if (event.widget != control) {
      return;
    }
    Point at = new Point(event.x, event.y);
    if (event.type == SWT.MouseDown) {
      held = true;
      releaseDue = false;
      reached = at;
    } else if (event.type == SWT.MouseUp) {
      if (held && !at.equals(reached)) {
        control.notifyListeners(SWT.MouseMove, moveTo(event));
      }
      held = false;
    } else if ((event.stateMask & SWT.BUTTON_MASK) != 0) {
      reached = at;
    } else if (held && !releaseDue) {
      releaseDue = true;
      event.type = SWT.None;
    } else {
      // No release came, as when a menu takes it.
      held = false;
    }
  }

  /** A release's mask still has its button. */
  private static Event moveTo(Event release) {
    Event move = new Event();
    move.x = release.x;
    move.y = release.y;
    move.stateMask = release.stateMask;
    move.time = release.time;
    return move;
  }
}

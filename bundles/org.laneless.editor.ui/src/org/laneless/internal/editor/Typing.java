package org.laneless.internal.editor;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/** Knows whether the focus is in a text field with typing that has not been entered yet. */
final class Typing implements Listener {
  private static final int[] EVENTS = {SWT.KeyDown, SWT.DefaultSelection, SWT.FocusOut};

  private final Display display;
  private final Runnable changed;
  private @Nullable Widget field;

  Typing(Display display, Runnable changed) {
    this.display = display;
    this.changed = changed;
    for (int type : EVENTS) {
      display.addFilter(type, this);
    }
  }

  boolean isUnderWay() {
    return field != null && field == display.getFocusControl();
  }

  @Override
  public void handleEvent(Event event) {
    Widget before = field;
    if (event.type != SWT.KeyDown || event.character == SWT.ESC) {
      field = null;
    } else if (takesText(event.widget) && changesText(event)) {
      field = event.widget;
    }
    if (field != before) {
      changed.run();
    }
  }

  private static boolean takesText(Widget widget) {
    return (widget.getStyle() & SWT.READ_ONLY) == 0
        && (widget instanceof Text
            || widget instanceof StyledText
            || widget instanceof Combo
            || widget instanceof CCombo
            || widget instanceof Spinner);
  }

  private static boolean changesText(Event key) {
    return (key.character >= ' ' || key.character == SWT.BS) && (key.stateMask & SWT.MOD1) == 0;
  }

  void dispose() {
    for (int type : EVENTS) {
      display.removeFilter(type, this);
    }
  }
}

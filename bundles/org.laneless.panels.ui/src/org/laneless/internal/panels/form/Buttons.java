package org.laneless.internal.panels.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Buttons in a grid. */
public final class Buttons {
  private Buttons() {}

  /** The theme's style sheet gives a check box a background, on which GTK's tick cannot be seen. */
  public static Button check(Composite parent) {
    Button button = new Button(parent, SWT.CHECK);
    button.setData("org.eclipse.e4.ui.css.disabled", Util.isGtk());
    return button;
  }

  public static Button push(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().applyTo(button);
    return button;
  }
}

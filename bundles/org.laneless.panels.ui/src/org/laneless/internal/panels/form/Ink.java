package org.laneless.internal.panels.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.laneless.internal.ui.Theme;

/** Text colours that read on the light theme and on the dark one. */
public final class Ink {
  private Ink() {}

  public static Color quiet() {
    return Theme.isDark() ? new Color(144, 150, 158) : new Color(102, 108, 115);
  }

  public static Color refusal() {
    return Theme.isDark() ? new Color(255, 138, 128) : new Color(183, 28, 28);
  }

  /** The dark theme's style sheet would undo a colour that was only set. */
  public static void paint(Control control, Color colour) {
    control.setForeground(colour);
    control.setData(
        "style",
        "color: rgb(" + colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue() + ")");
  }

  /** A wrapping line of explanation, in a grid of one column. */
  public static Label remark(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(text);
    // A dark dialog is lighter than a dark panel.
    boolean onGrey = Theme.isDark() && parent.getShell().getParent() != null;
    paint(label, onGrey ? new Color(196, 201, 208) : quiet());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    return label;
  }

  /** A heading, in a grid. */
  public static Label heading(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(text);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .applyTo(label);
    return label;
  }
}

package org.laneless.internal.editor;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** What an editor shows while it has no map: the progress of loading, a problem or a question. */
final class NoticePage extends Composite {
  /** A button. */
  record Choice(String label, Runnable action) {}

  private static final int WIDTH = 420;
  private static final int STEPS = 1000;

  private final Label message;
  private final ProgressBar bar;
  private final Composite buttons;

  NoticePage(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(24, 16).spacing(0, 12).applyTo(this);
    message = new Label(this, SWT.WRAP | SWT.CENTER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.END).grab(true, true).applyTo(message);
    bar = new ProgressBar(this, SWT.HORIZONTAL);
    bar.setMaximum(STEPS);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(bar);
    buttons = new Composite(this, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(12).applyTo(buttons);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.BEGINNING)
        .grab(false, true)
        .applyTo(buttons);
  }

  void show(String text, Choice... choices) {
    message.setText(LegacyActionTools.escapeMnemonics(text));
    bar.setVisible(false);
    List.of(buttons.getChildren()).forEach(Control::dispose);
    for (Choice choice : choices) {
      Button button = new Button(buttons, SWT.PUSH);
      button.setText(choice.label);
      button.addListener(SWT.Selection, event -> choice.action.run());
    }
    layout(true, true);
  }

  void showProgress(double fraction) {
    bar.setVisible(true);
    bar.setSelection((int) (fraction * STEPS));
  }

  /** Keeps the focus off the buttons, so that a key meant for something else presses none. */
  @Override
  public boolean setFocus() {
    return forceFocus();
  }
}

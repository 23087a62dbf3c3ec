package org.laneless.internal.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** What an editor shows while it has no map: the progress of loading, or why that stopped. */
final class NoticePage extends Composite {
  private static final int WIDTH = 420;
  private static final int STEPS = 1000;

  private final Label message;
  private final ProgressBar bar;
  private final Button button;
  private Runnable action = () -> {};

  NoticePage(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(16, 16).spacing(0, 12).applyTo(this);
    message = new Label(this, SWT.WRAP | SWT.CENTER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.END)
        .grab(true, true)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(message);
    bar = new ProgressBar(this, SWT.HORIZONTAL);
    bar.setMaximum(STEPS);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(bar);
    button = new Button(this, SWT.PUSH);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.BEGINNING)
        .grab(false, true)
        .minSize(100, SWT.DEFAULT)
        .applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
  }

  void showLoading(String name, Runnable cancel) {
    bar.setSelection(0);
    show("Opening " + name + "…", "Cancel", cancel, true);
  }

  void showProgress(double fraction) {
    bar.setSelection((int) (fraction * STEPS));
  }

  void showProblem(String problem, Runnable retry) {
    show(problem, "Try Again", retry, false);
  }

  private void show(String text, String buttonText, Runnable pressed, boolean busy) {
    message.setText(text.replace("&", "&&"));
    button.setText(buttonText);
    action = pressed;
    bar.setVisible(busy);
    layout();
  }
}

package org.laneless.internal.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.laneless.internal.panels.form.Buttons;
import org.laneless.internal.ui.Widgets;

/** The pieces that both views are made of. */
final class Controls {
  private Controls() {}

  static Composite grid(Composite parent, int columns, boolean equal) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(equal)
        .spacing(4, 2)
        .applyTo(grid);
    stretch(grid, 1);
    return grid;
  }

  static void stretch(Control control, int columns) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(40, SWT.DEFAULT)
        .applyTo(control);
  }

  static Label label(Composite grid, String text) {
    Label label = new Label(grid, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().applyTo(label);
    return label;
  }

  /** Fills a row of a grid of four columns with the label before it. */
  static Combo combo(Label label) {
    Combo combo = new Combo(label.getParent(), SWT.READ_ONLY);
    Widgets.name(combo, label.getText());
    stretch(combo, 3);
    return combo;
  }

  static void offer(Combo combo, List<String> items, int chosen) {
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
    }
    combo.select(chosen);
  }

  static Button button(Composite row, String text, String tip, Runnable action) {
    Button button = Buttons.push(row, text, action);
    button.setToolTipText(tip);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
    return button;
  }

  /** The check gives what is wrong with an answer, if anything. */
  static Optional<String> ask(
      Shell parent,
      String title,
      String question,
      String suggestion,
      Function<String, Optional<String>> check) {
    InputDialog dialog =
        new InputDialog(
            parent,
            title,
            LegacyActionTools.escapeMnemonics(question),
            suggestion,
            text -> text.isBlank() ? "" : check.apply(text.strip()).orElse(null));
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  static void showView(IWorkbenchPage page, String id) {
    try {
      page.showView(id);
    } catch (PartInitException problem) {
      ILog.of(Controls.class).log(problem.getStatus());
    }
  }
}

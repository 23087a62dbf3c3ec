package org.laneless.internal.compare;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.ui.Theme;
import org.laneless.internal.ui.Widgets;

/** The small controls above a page. */
final class Controls {
  private static final int CHOICE_PIXELS = 150;
  private static final int NUMBER_PIXELS = 44;

  private Controls() {}

  /** A row that wraps when the tab is narrow, in a grid. */
  static Composite bar(Composite parent) {
    Composite bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(true).spacing(6).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    return bar;
  }

  /** Two panes in a grid: beside each other where it is wide, and otherwise one above the other. */
  static SashForm split(Composite parent) {
    SashForm split = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
    split.setSashWidth(8);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
    split.addListener(
        SWT.Resize,
        event ->
            split.setOrientation(
                split.getSize().x > 1.3 * split.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
    return split;
  }

  static Combo choice(Composite bar, String label, Runnable onChange) {
    new Label(bar, SWT.NONE).setText(label);
    Combo combo = new Combo(bar, SWT.READ_ONLY);
    combo.setLayoutData(new RowData(CHOICE_PIXELS, SWT.DEFAULT));
    combo.addListener(SWT.Selection, event -> onChange.run());
    return combo;
  }

  /** Keeps the choice if it is still among the items, and otherwise takes the first. */
  static void offer(Combo combo, List<String> items) {
    String chosen = combo.getText();
    combo.setItems(items.toArray(String[]::new));
    combo.select(Math.max(0, items.indexOf(chosen)));
    combo.setEnabled(items.size() > 1);
  }

  static void offerClasses(Combo combo, List<String> classNames) {
    offer(combo, Stream.concat(Stream.of("All traffic"), classNames.stream()).toList());
  }

  /** Empty for all traffic. */
  static String className(Combo combo) {
    return combo.getSelectionIndex() > 0 ? combo.getText() : "";
  }

  /** A field for a lower limit, which turns red while it holds no such number. */
  static Text limit(Composite bar, String label, String start, Runnable onChange) {
    new Label(bar, SWT.NONE).setText(label);
    Text field = new Text(bar, SWT.BORDER | SWT.RIGHT);
    field.setText(start);
    field.setLayoutData(new RowData(NUMBER_PIXELS, SWT.DEFAULT));
    Color usual = field.getForeground();
    field.addListener(
        SWT.Modify,
        event -> {
          boolean good = Limits.parse(field.getText()).isPresent();
          Ink.paint(
              field, good ? Theme.isDark() ? new Color(238, 238, 238) : usual : Ink.refusal());
          field.setToolTipText(
              good ? "" : "This needs a number such as 250 or 0.8, and is ignored");
          onChange.run();
        });
    return field;
  }

  static double limit(Text field) {
    return Limits.parse(field.getText()).orElse(0);
  }

  /** Shows lines in a label of a grid, which takes no room when there are none. */
  static void say(Label label, List<String> lines) {
    Widgets.say(label, String.join("\n", lines));
  }
}

package org.laneless.internal.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The parts of a wizard's form. */
public final class Form {
  private Form() {}

  /** A label and a list, with the first item chosen. */
  public static Combo combo(Composite parent, String label, List<String> items, Runnable changed) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    fill(combo, items);
    GridDataFactory.swtDefaults().applyTo(combo);
    combo.addListener(SWT.Selection, event -> changed.run());
    return combo;
  }

  /** A label and a field that takes the room that is left. */
  public static Text text(Composite parent, String label, String value, int leastWidth) {
    new Label(parent, SWT.NONE).setText(label);
    Text field = new Text(parent, SWT.BORDER);
    field.setText(value);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(leastWidth, SWT.DEFAULT)
        .applyTo(field);
    return field;
  }

  public static void fill(Combo combo, List<String> items) {
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.requestLayout();
  }

  /** A line across a grid, whose controls stand side by side and wrap. */
  public static Composite line(Composite parent) {
    Composite line = new Composite(parent, SWT.NONE);
    org.eclipse.jface.layout.RowLayoutFactory.fillDefaults().center(true).spacing(8).applyTo(line);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .grab(true, false)
        .hint(300, SWT.DEFAULT)
        .applyTo(line);
    return line;
  }

  /** Keeps a label and its field together on a {@link #line}. */
  public static Composite pair(Composite line) {
    Composite pair = new Composite(line, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(0, 8, 0, 0).applyTo(pair);
    pair.setLayoutData(new org.eclipse.swt.layout.RowData());
    return pair;
  }

  /** The label that stands before a field. */
  public static Control labelOf(Control field) {
    List<Control> all = List.of(field.getParent().getChildren());
    return all.get(all.indexOf(field) - 1);
  }

  public static void browseButton(Text field, Supplier<Optional<String>> chooser) {
    button(field, "Browse…", chooser);
  }

  /** A button beside a field, which fills it. */
  public static void button(Text field, String label, Supplier<Optional<String>> chooser) {
    Button button = new Button(field.getParent(), SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> chooser.get().ifPresent(field::setText));
  }

  /** A path as it was typed. */
  public static Path path(String text) {
    return Path.of(
            text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text)
        .toAbsolutePath()
        .normalize();
  }

  static String capital(String text) {
    // A file's name keeps its letters.
    return text.isEmpty() || text.matches("(?s)\\S*[._/]\\S.*")
        ? text
        : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}

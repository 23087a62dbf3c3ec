package org.laneless.internal.matrices.tools;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.panels.form.Buttons;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.ui.LastFolder;
import org.laneless.internal.ui.wizards.Form;

/** The rows of a form: a label, a field, and its unit or button. */
public final class Fields {
  private final Composite form;
  private final Runnable changed;

  public Fields(Composite parent, Runnable changed) {
    this.changed = changed;
    form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 10).spacing(8, 6).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
  }

  public Composite control() {
    return form;
  }

  /** Moves this form onto a tab, and returns the form of a second tab for rarely used options. */
  Fields more() {
    TabFolder tabs = new TabFolder(form.getParent(), SWT.TOP);
    tabs.setLayoutData(form.getLayoutData());
    form.setParent(tabs);
    Fields more = new Fields(tabs, changed);
    addTab(tabs, "Main", form);
    addTab(tabs, "More options", more.form);
    return more;
  }

  private static void addTab(TabFolder tabs, String title, Control page) {
    TabItem tab = new TabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(page);
  }

  void heading(String text) {
    Label heading = Ink.heading(form, text);
    ((GridData) heading.getLayoutData()).verticalIndent = form.getChildren().length > 1 ? 8 : 0;
  }

  public Label remark(String text) {
    Label remark = Ink.remark(form, text);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(ToolDialog.WIDTH_PIXELS, SWT.DEFAULT)
        .applyTo(remark);
    return remark;
  }

  public Button check(String text, boolean on) {
    Button check = Buttons.check(form);
    check.setText(text);
    check.setSelection(on);
    check.addListener(SWT.Selection, event -> changed.run());
    GridDataFactory.fillDefaults().span(3, 1).applyTo(check);
    return check;
  }

  void button(String text, Runnable action) {
    Button button =
        Buttons.push(
            form,
            text,
            () -> {
              action.run();
              changed.run();
            });
    GridDataFactory.swtDefaults().span(3, 1).applyTo(button);
  }

  public Combo combo(String label) {
    new Label(form, SWT.NONE).setText(caption(label));
    Combo combo = new Combo(form, SWT.READ_ONLY);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(120, SWT.DEFAULT)
        .applyTo(combo);
    combo.addListener(SWT.Selection, event -> changed.run());
    return combo;
  }

  /** There is at least one option. The first is chosen unless the preferred one is among them. */
  <T> Supplier<T> choice(String label, List<T> options, Function<T, String> naming, T preferred) {
    Combo combo = combo(label);
    combo.setItems(options.stream().map(naming).toArray(String[]::new));
    combo.select(Math.max(0, options.indexOf(preferred)));
    return () -> options.get(combo.getSelectionIndex());
  }

  Text text(String label, String value, String unit) {
    Text field = field(label, value);
    if (unit.isEmpty()) {
      ((GridData) field.getLayoutData()).horizontalSpan = 2;
    } else {
      new Label(form, SWT.NONE).setText(unit);
    }
    return field;
  }

  /** Asking for a bad value throws {@link EditRefused}, which names the field. */
  public DoubleSupplier number(
      String label, String value, String unit, ToDoubleFunction<String> reader) {
    Text field = text(label, value, unit);
    return () -> {
      try {
        return reader.applyAsDouble(field.getText().strip());
      } catch (EditRefused refused) {
        throw new EditRefused(label + ": " + refused.getMessage());
      }
    };
  }

  /** Empty until a file is named. */
  Supplier<Optional<Path>> file(String label) {
    Text field = field(label, "");
    Buttons.push(
        form,
        "Browse…",
        () -> {
          FileDialog dialog = new FileDialog(form.getShell(), SWT.OPEN);
          dialog.setText(label);
          LastFolder.READ.ask(dialog).ifPresent(field::setText);
        });
    return () -> {
      try {
        return Optional.of(field.getText().strip()).filter(name -> !name.isEmpty()).map(Form::path);
      } catch (InvalidPathException problem) {
        throw new EditRefused(label + ": That is not the name of a file.");
      }
    };
  }

  /** Asking before a file is named throws {@link EditRefused}. */
  Supplier<Path> requiredFile(String label) {
    Supplier<Optional<Path>> file = file(label);
    return () -> file.get().orElseThrow(() -> new EditRefused(label + ": Choose a file."));
  }

  private Text field(String label, String value) {
    Text field = Form.text(form, caption(label), value, 60);
    field.addListener(SWT.Modify, event -> changed.run());
    return field;
  }

  /** Greys out the row with this label, or lets it be used again. */
  void enable(String label, boolean on) {
    boolean inRow = false;
    for (Control control : form.getChildren()) {
      if (control instanceof Label start) {
        inRow = start.getText().equals(label + ":");
      }
      if (inRow) {
        control.setEnabled(on);
      }
    }
  }

  private static String caption(String label) {
    return LegacyActionTools.escapeMnemonics(label) + ":";
  }
}

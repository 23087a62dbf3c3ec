package org.laneless.internal.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.wizards.Form;
import org.laneless.internal.ui.wizards.Notice;

/** A form that describes a new map, and ends with the name and folder to store it under. */
abstract class MapPage extends WizardPage {
  private static final Pattern BAD_NAME = Pattern.compile("^\\.|[/\\\\:*?\"<>|\\p{Cntrl}]");

  private String name = "";
  private String folder = MapFiles.folder().toString();
  private @Nullable Text nameField;
  private @Nullable Notice notice;
  private boolean named;

  MapPage(String title, String description) {
    super(title, title, null);
    setDescription(description);
  }

  /** Adds the rows above the name, in three columns, and may suggest a name. */
  abstract void addRows(Composite form);

  /** What is wrong with the values given so far. */
  Optional<String> mistake() {
    return Optional.empty();
  }

  @Override
  public final void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 10).spacing(8, 6).applyTo(form);
    addRows(form);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .indent(0, 4)
        .hint(SWT.DEFAULT, 8)
        .applyTo(new Label(form, SWT.SEPARATOR | SWT.HORIZONTAL));
    Text field = textRow(form, "&Name:", name, text -> name = text);
    field.addListener(SWT.Modify, event -> named |= field.isFocusControl());
    field.selectAll();
    nameField = field;
    new Label(form, SWT.NONE).setText(MapFiles.SUFFIX);
    Text place = textRow(form, "F&older:", folder, text -> folder = text);
    Form.browseButton(
        place,
        () -> {
          DirectoryDialog dialog = new DirectoryDialog(getShell());
          dialog.setText("Choose a Folder");
          dialog.setFilterPath(folder);
          return Optional.ofNullable(dialog.open());
        });
    notice = new Notice(form);
    setControl(form);
    check();
  }

  /** Gives way to a name that the user has typed. */
  final void suggestName(String stem) {
    if (!named) {
      name = MapFiles.stem(MapFiles.unused(Form.path(folder), stem));
      Text field = nameField;
      if (field != null) {
        field.setText(name);
      }
    }
  }

  final Notice notice() {
    return Objects.requireNonNull(notice);
  }

  final void focusName() {
    Objects.requireNonNull(nameField).setFocus();
  }

  final String mapName() {
    return name.endsWith(MapFiles.SUFFIX)
        ? name.substring(0, name.length() - MapFiles.SUFFIX.length())
        : name;
  }

  final Path target() {
    return Form.path(folder).resolve(mapName() + MapFiles.SUFFIX);
  }

  final Text textRow(Composite form, String label, String value, Consumer<String> changed) {
    Text field = Form.text(form, label, value, 340);
    field.addListener(
        SWT.Modify,
        event -> {
          changed.accept(field.getText().strip());
          check();
        });
    return field;
  }

  final void check() {
    Optional<String> wrong = mistake().or(this::mistakeInTarget);
    setErrorMessage(wrong.orElse(null));
    setPageComplete(wrong.isEmpty() && !name.isEmpty());
  }

  private Optional<String> mistakeInTarget() {
    if (BAD_NAME.matcher(name).find()) {
      return Optional.of("A name cannot start with a dot, or hold any of / \\ : * ? \" < > |");
    } else if (folder.isEmpty() || Files.isRegularFile(Form.path(folder))) {
      return Optional.of("Choose a folder to store the map in.");
    } else if (!name.isEmpty() && MapFiles.isTaken(target())) {
      return Optional.of("There is already a map of this name. Choose another.");
    }
    return Optional.empty();
  }
}

package org.laneless.internal.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.laneless.internal.panels.form.Buttons;
import org.laneless.internal.report.RunFolders;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Menus;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.Work;

/** The top of the tab, which says what is compared. */
final class RunBar {
  private static final int NAME_PIXELS = 110;

  private final ComparisonEditor editor;
  private final Combo first;
  private final Combo second;
  private final Combo hour;

  RunBar(Composite parent, ComparisonEditor editor) {
    this.editor = editor;
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(8).margins(8, 6).spacing(6, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    first = runChoice(bar, "A", 0, "The run that the others are measured against");
    second = runChoice(bar, "B", 1, "The run that the maps set against A");
    hour = new Combo(bar, SWT.READ_ONLY);
    hour.setToolTipText("The hour to compare");
    hour.addListener(SWT.Selection, event -> editor.reload());
    GridDataFactory.swtDefaults().applyTo(hour);
    Menus.button(bar, "Runs", this::offerRuns);
    Menus.button(bar, "Export", editor::offerExports);
    Buttons.push(bar, "Export Report…", editor::exportReport);
    show(Comparison.NONE);
  }

  private Combo runChoice(Composite bar, String label, int place, String tip) {
    new Label(bar, SWT.NONE).setText(label);
    Combo combo = new Combo(bar, SWT.READ_ONLY);
    combo.setToolTipText(tip);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(NAME_PIXELS, SWT.DEFAULT)
        .applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          List<Path> folders = new ArrayList<>(editor.comparison().folders());
          Collections.swap(folders, place, combo.getSelectionIndex());
          editor.compare(folders);
        });
    return combo;
  }

  void show(Comparison comparison) {
    String[] names = comparison.names().toArray(String[]::new);
    first.setItems(names);
    first.select(0);
    first.setEnabled(names.length > 1);
    second.setItems(names);
    second.select(1);
    second.setEnabled(names.length > 1);
    Controls.offer(hour, comparison.hours());
    Widgets.setShown(hour, !comparison.hours().isEmpty());
  }

  /** The name of an hour's folder, or empty. */
  String hour() {
    return hour.getText();
  }

  /** The compared runs are ticked. The others are kept beside them or beside an open map. */
  private void offerRuns(IMenuManager menu) {
    List<Path> compared = editor.folders();
    List<Path> offered =
        Stream.concat(
                compared.stream(), OpenRuns.near(editor.getSite().getPage(), compared).stream())
            .distinct()
            .toList();
    List<String> names = RunFolders.names(offered);
    for (int i = 0; i < offered.size(); i++) {
      Path folder = offered.get(i);
      // A tab at the end keeps an @ in the name from being taken for a shortcut.
      String label = LegacyActionTools.escapeMnemonics(names.get(i)) + "\t";
      IAction item = Actions.of(label, () -> toggle(folder));
      item.setChecked(compared.contains(folder));
      item.setEnabled(!compared.equals(List.of(folder)));
      menu.add(item);
    }
    menu.add(new Separator());
    menu.add(Actions.of("&Add a Run Folder…", this::addFolder));
  }

  private void toggle(Path folder) {
    List<Path> folders = new ArrayList<>(editor.folders());
    if (!folders.remove(folder)) {
      folders.add(folder);
    }
    editor.compare(folders);
  }

  private void addFolder() {
    chooseFolder(first.getShell(), "Add a Run Folder")
        .ifPresent(
            folder ->
                editor.compare(
                    Stream.concat(editor.folders().stream(), Stream.of(folder)).toList()));
  }

  static Optional<Path> chooseFolder(Shell shell, String title) {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText(title);
    String chosen = dialog.open();
    if (chosen != null && !RunFolders.holdsRun(Path.of(chosen))) {
      Work.showError(shell, title, chosen + " holds no run. A run's folder has a summary.json.");
      return Optional.empty();
    }
    return Optional.ofNullable(chosen).map(Path::of);
  }
}

package org.laneless.internal.matrices;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.laneless.internal.core.edit.DemandSets;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.matrices.tools.Subject;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Ask;

/** The menu that makes, copies, renames and deletes demand sets. */
record SetMenu(Shell shell, Subject subject, Consumer<String> showSet) {
  void fill(IMenuManager menu) {
    String set = subject.set();
    String label = ClassDemand.setLabel(set);
    boolean stored = !subject.tables().isEmpty();
    add(
        menu,
        "&New…",
        !subject.network().getVehicleClasses().isEmpty(),
        () -> name("New Demand Set", unused("New demand"), DemandSets::create));
    add(
        menu,
        "&Duplicate…",
        stored,
        () ->
            name(
                "Duplicate Demand Set",
                unused("Copy of " + label),
                (edit, name) -> DemandSets.duplicate(edit, set, name)));
    add(
        menu,
        "&Rename…",
        !set.equals(ClassDemand.MAIN_SET),
        () -> name("Rename Demand Set", set, (edit, name) -> DemandSets.rename(edit, set, name)));
    add(menu, "De&lete…", stored, this::delete);
  }

  static void add(IMenuManager menu, String label, boolean enabled, Runnable action) {
    menu.add(enabled ? Actions.of(label, action) : Actions.disabled(label));
  }

  private String unused(String stem) {
    return DemandSets.unusedName(subject.network(), stem);
  }

  private void name(String title, String suggestion, BiConsumer<Edit, String> change) {
    InputDialog dialog =
        new InputDialog(
            shell,
            title,
            "Name:",
            suggestion,
            name ->
                !name.isBlank() && name.equals(suggestion)
                    ? null
                    : DemandSets.objection(subject.network(), name).orElse(null));
    if (dialog.open() == Window.OK) {
      String name = dialog.getValue().strip();
      if (subject.site().edit(title, edit -> change.accept(edit, name))) {
        showSet.accept(name);
      }
    }
  }

  private void delete() {
    String title = "Delete Demand Set";
    String question =
        "Delete all the trips of “" + ClassDemand.setLabel(subject.set()) + "”? You can undo this.";
    if (Ask.confirm(shell, title, question, "Delete")) {
      subject.site().edit(title, edit -> DemandSets.delete(edit, subject.set()));
    }
  }
}

package org.laneless.internal.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.ui.Icons;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.Work;
import org.laneless.model.Network;

/** Makes, stores and opens the map that its page describes. It stays open if that fails. */
final class MapWizard extends Wizard {
  private final MapPage form;
  private Warnings warnings = new Warnings();
  private Optional<IFile> stored = Optional.empty();

  MapWizard(MapPage form) {
    this.form = form;
    setWindowTitle(form.getName());
    setDefaultPageImageDescriptor(Icons.descriptor("banner"));
    addPage(form);
  }

  void open(IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    WizardDialog dialog = new WizardDialog(shell, this);
    dialog.setMinimumPageSize(560, 120);
    dialog.open();
    stored.ifPresent(
        file -> {
          MapFiles.edit(page, file);
          Work.showWarnings(shell, form.getName(), warnings.messages());
        });
  }

  @Override
  public boolean performFinish() {
    warnings = new Warnings();
    Work.Task<Network> source = form.source(warnings);
    Path target = form.target();
    stored =
        Work.modal(
            getShell(),
            form.getName(),
            progress -> MapFiles.store(source.run(progress), target, progress));
    return stored.isPresent();
  }
}

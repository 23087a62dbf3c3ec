package org.laneless.internal.ui.views;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.laneless.internal.core.InputException;
import org.laneless.internal.ui.Ask;
import org.laneless.internal.ui.Work;

/** Takes maps out of the workspace. A link goes and its file stays; a file goes only when asked. */
final class Removal {
  private Removal() {}

  static void remove(IWorkbenchPage page, List<IFile> files) {
    Shell shell = page.getWorkbenchWindow().getShell();
    List<String> lost =
        files.stream().filter(file -> !file.isLinked()).map(IFile::getName).toList();
    if (files.isEmpty() || !lost.isEmpty() && !confirm(shell, lost)) {
      return;
    }
    for (IFile file : files) {
      IEditorReference[] editors =
          page.findEditors(new FileEditorInput(file), null, IWorkbenchPage.MATCH_INPUT);
      if (editors.length > 0 && !page.closeEditors(editors, file.isLinked())) {
        return;
      }
      Work.modal(shell, "Remove " + file.getName(), progress -> delete(file));
    }
  }

  private static boolean confirm(Shell shell, List<String> names) {
    String question =
        "Delete " + String.join(", ", names) + " from the disk? This cannot be undone.";
    return Ask.confirmLoss(shell, "Delete", question, "&Delete");
  }

  private static IFile delete(IFile file) throws InputException {
    try {
      file.delete(true, false, null);
      return file;
    } catch (CoreException problem) {
      throw new InputException(file.getName() + ": " + problem.getStatus().getMessage());
    }
  }
}

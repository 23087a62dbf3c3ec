package org.laneless.internal.ui.files;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.laneless.internal.ui.MapFiles;

/** Drops the active map's unsaved changes, by opening it afresh. */
public final class RevertHandler extends AbstractHandler {
  @Override
  public boolean isEnabled() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPage page = window == null ? null : window.getActivePage();
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    return editor != null
        && editor.isDirty()
        && editor.getEditorInput() instanceof IFileEditorInput input
        && input.exists();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IEditorPart editor = HandlerUtil.getActiveEditorChecked(event);
    IFile file = ResourceUtil.getFile(editor.getEditorInput());
    IWorkbenchPage page = editor.getSite().getPage();
    String question =
        "Go back to "
            + LegacyActionTools.escapeMnemonics(file.getName())
            + " as it was last saved? The changes since then will be lost.";
    if (MessageDialog.open(
                MessageDialog.WARNING,
                editor.getSite().getShell(),
                "Revert",
                question,
                SWT.NONE,
                "&Revert",
                "Cancel")
            == 0
        && page.closeEditor(editor, false)) {
      MapFiles.edit(page, file);
    }
    return null;
  }
}

package org.laneless.internal.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.laneless.internal.ui.UiThread;

/** Tells an editor when its file has moved, and when it is time to look at the disk again. */
final class FileWatch implements IResourceChangeListener, IPartListener2 {
  private final NetworkEditor editor;
  private final Shell shell;
  private final Display display;
  private final Runnable look;
  private final Listener windowActivated = event -> lookSoon();
  private boolean disposed;

  FileWatch(NetworkEditor editor, Runnable look) {
    this.editor = editor;
    this.look = look;
    shell = editor.getSite().getShell();
    display = shell.getDisplay();
    shell.addListener(SWT.Activate, windowActivated);
    editor.getSite().getPage().addPartListener(this);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    lookSoon();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    lookSoon();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IFile file = editor.file();
    IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
    if (delta == null || delta.getFlags() == IResourceDelta.MARKERS) {
      return;
    }
    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      IFile moved = file.getWorkspace().getRoot().getFile(delta.getMovedToPath());
      UiThread.later(display, () -> !disposed, () -> editor.moveTo(moved));
    } else {
      lookSoon();
    }
  }

  /** Not at once, since a dialog must not open in the middle of an activation. */
  private void lookSoon() {
    UiThread.later(display, () -> !disposed, look);
  }

  void dispose() {
    disposed = true;
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    editor.getSite().getPage().removePartListener(this);
    if (!shell.isDisposed()) {
      shell.removeListener(SWT.Activate, windowActivated);
    }
  }
}

package org.laneless.internal.editor;

import java.io.IOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.laneless.internal.core.InputException;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.UiThread;

/** Offers the work that a crash left unsaved, and checks the maps whose markers are out of date. */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    try {
      for (Recovery recovery : Recovery.leftBehind()) {
        offer(MapFiles.fileFor(recovery.original()));
      }
    } catch (IOException | InputException problem) {
      ILog.of(Startup.class).error("Unsaved work could not be looked for", problem);
    }
    StoredCheck.schedule(ResourcesPlugin.getWorkspace().getRoot());
  }

  private static void offer(IFile file) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    UiThread.later(
        workbench.getDisplay(),
        () -> !workbench.isClosing() && !OpenMaps.has(file),
        () -> MapFiles.edit(OpenMaps.page(), file));
  }
}

package org.laneless.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The editors that have a map or are loading one. Any thread may ask. */
final class OpenMaps {
  private static final List<NetworkEditor> EDITORS = new CopyOnWriteArrayList<>();

  private OpenMaps() {}

  static void add(NetworkEditor editor) {
    EDITORS.add(editor);
  }

  static void remove(NetworkEditor editor) {
    EDITORS.remove(editor);
  }

  static boolean has(IFile file) {
    for (NetworkEditor editor : EDITORS) {
      if (editor.file().equals(file)) {
        return true;
      }
    }
    return false;
  }

  static boolean has(Path path) {
    return EDITORS.stream().anyMatch(editor -> editor.path().equals(path));
  }

  /** Where to open another. For the UI thread only. */
  static IWorkbenchPage page() {
    IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    return (active == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : active)
        .getActivePage();
  }

  /** Where a file is on disk, or would be if its project were there. */
  static Path pathOf(IFile file) {
    IPath location = file.getLocation();
    return (location == null ? Platform.getLocation().append(file.getFullPath()) : location)
        .toPath();
  }
}

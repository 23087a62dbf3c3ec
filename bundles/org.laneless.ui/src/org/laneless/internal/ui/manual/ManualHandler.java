package org.laneless.internal.ui.manual;

import java.io.File;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.laneless.internal.ui.Work;

/** Opens the manual, which the build copies into the product's docs folder. */
public final class ManualHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    // A dialog blocks every window but those that belong to it.
    Shell active = HandlerUtil.getActiveShellChecked(event);
    if (!(active.getData() instanceof ManualWindow)) {
      show(active);
    }
    return null;
  }

  public static void show(Shell parent) {
    for (Shell open : parent.getShells()) {
      if (open.getData() instanceof ManualWindow) {
        open.setMinimized(false);
        open.forceActive();
        return;
      }
    }
    Work.modal(parent, "Manual", progress -> Manual.read(folder()))
        .ifPresent(manual -> new ManualWindow(parent, manual).open());
  }

  static Path folder() {
    return new File(Platform.getInstallLocation().getURL().getFile(), "docs").toPath();
  }
}

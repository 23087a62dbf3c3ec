package org.laneless.internal.ui.shell;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.handlers.HandlerUtil;
import org.laneless.internal.ui.Icons;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Says what this is, and which version. */
public final class AboutHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Version version = FrameworkUtil.getBundle(AboutHandler.class).getVersion();
    String text =
        """
        Laneless %d.%d.%d

        Routing and traffic assignment for cities where motorcycles and cars share the road.

        Free software under the Eclipse Public License 2.0.
        Build %s, on Java %s."""
            .formatted(
                version.getMajor(),
                version.getMinor(),
                version.getMicro(),
                version.getQualifier(),
                System.getProperty("java.version"));
    new MessageDialog(
        HandlerUtil.getActiveShell(event),
        "About Laneless",
        null,
        text,
        MessageDialog.NONE,
        0,
        "Close") {
      @Override
      public Image getImage() {
        return Icons.image("laneless", getShell());
      }
    }.open();
    return null;
  }
}

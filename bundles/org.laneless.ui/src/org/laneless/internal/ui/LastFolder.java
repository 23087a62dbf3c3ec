package org.laneless.internal.ui;

import java.io.File;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Where a chooser of files or folders starts. Without one, GTK's starts on an empty list. */
public enum LastFolder {
  READ("lastFolder"),
  WRITTEN("exportFolder");

  private final String key;

  LastFolder(String key) {
    this.key = key;
  }

  /** The one last used, while it is there. At first, where Laneless was started, or home. */
  public String get() {
    String last = settings().get(key);
    return last != null && new File(last).isDirectory()
        ? last
        : System.getProperty(this == READ ? "user.dir" : "user.home");
  }

  public void set(String folder) {
    settings().put(key, folder);
  }

  /** Opens the chooser here, and notes where it ends. Empty if it is cancelled. */
  public Optional<String> ask(FileDialog dialog) {
    dialog.setFilterPath(get());
    Optional<String> chosen = Optional.ofNullable(dialog.open());
    chosen.ifPresent(file -> set(dialog.getFilterPath()));
    return chosen;
  }

  public Optional<String> ask(DirectoryDialog dialog) {
    dialog.setFilterPath(get());
    Optional<String> chosen = Optional.ofNullable(dialog.open());
    chosen.ifPresent(this::set);
    return chosen;
  }

  private static IDialogSettings settings() {
    return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(LastFolder.class))
        .getDialogSettings();
  }
}

package org.laneless.internal.ui.files;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.MapFiles;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The maps last opened, newest first, and their entries in the File menu. */
public final class RecentFiles extends CompoundContributionItem {
  private static final String KEY = "recentFiles";
  private static final int MOST = 8;

  /** Those that are still there. */
  public static List<Path> list() {
    return preferences()
        .get(KEY, "")
        .lines()
        .map(uri -> Path.of(URI.create(uri)))
        .filter(Files::isRegularFile)
        .toList();
  }

  public static void add(Path file) {
    String uris =
        Stream.concat(Stream.of(file), list().stream())
            .distinct()
            .limit(MOST)
            .map(path -> path.toUri().toString())
            .collect(Collectors.joining("\n"));
    try {
      preferences().put(KEY, uris);
      preferences().flush();
    } catch (BackingStoreException problem) {
      ILog.get().warn("The recent files could not be stored", problem);
    }
  }

  /** The file's name, with its folder's if that is not Maps. */
  public static String label(Path file) {
    Path folder = file.getParent();
    String place =
        MapFiles.folder().equals(folder) || folder.getFileName() == null
            ? ""
            : "  (" + folder.getFileName() + ")";
    return LegacyActionTools.escapeMnemonics(file.getFileName() + place);
  }

  private static Preferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.laneless.ui");
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    List<Path> files = list();
    List<IAction> actions = new ArrayList<>();
    for (Path file : files) {
      // An action takes what follows the last tab, or else the last @, for its shortcut.
      actions.add(
          Actions.of(
              "&" + (actions.size() + 1) + " " + label(file) + "\t",
              () ->
                  MapFiles.open(
                      PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(), file)));
    }
    if (files.isEmpty()) {
      actions.add(Actions.disabled("No Recent Maps"));
    }
    return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }
}

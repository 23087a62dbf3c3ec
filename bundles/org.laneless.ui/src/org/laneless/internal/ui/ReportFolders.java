package org.laneless.internal.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for a folder, writes a report's files into it, and offers to open the report. */
public final class ReportFolders {
  private ReportFolders() {}

  /**
   * @param name of the new folder, if one is needed
   * @param report the name of the page to open
   */
  public static void export(
      Shell shell, String title, String name, String report, Work.Saver saver) {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText(title + " to a Folder");
    Optional<String> chosen = LastFolder.WRITTEN.ask(dialog);
    if (chosen.isEmpty()) {
      return;
    }
    Path folder = target(Path.of(chosen.get()), name);
    Work.modal(
            shell,
            title,
            progress -> {
              saver.write(folder, progress);
              return folder.resolve(report);
            })
        .ifPresent(page -> offerToOpen(shell, title, page));
  }

  /** A folder that has anything in it gets a new one, so nothing is replaced or scattered. */
  public static Path target(Path chosen, String name) {
    String[] contents = chosen.toFile().list();
    if (contents == null || contents.length == 0) {
      return chosen;
    }
    Path folder = chosen.resolve(name);
    for (int copy = 2; Files.exists(folder); copy++) {
      folder = chosen.resolve(name + "-" + copy);
    }
    return folder;
  }

  public static void offerToOpen(Shell shell, String title, Path report) {
    String news = "The report, its tables and its maps are in " + report.getParent();
    if (Ask.offer(shell, title, news, "Open the Report")) {
      WebBrowser.open(shell, title, report);
    }
  }
}

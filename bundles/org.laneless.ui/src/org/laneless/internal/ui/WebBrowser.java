package org.laneless.internal.ui;

import java.nio.file.Path;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;

/** Shows a page on disk in the user's browser, or else says where it is. */
public final class WebBrowser {
  private WebBrowser() {}

  public static void open(Shell shell, String title, Path page) {
    if (!hasBrowser() || !Program.launch(page.toString())) {
      offerAddress(shell, title, page);
    }
  }

  /** Without a browser, Linux hands HTML to the editor of plain text, and reports success. */
  private static boolean hasBrowser() {
    Program forHtml = Program.findProgram(".html");
    return forHtml != null && !forHtml.equals(Program.findProgram(".txt"));
  }

  private static void offerAddress(Shell shell, String title, Path page) {
    String news =
        "No web browser could be started. Open this file in one; it needs no network:\n\n" + page;
    if (Ask.offer(shell, title, news, "Copy Its Address")) {
      Clipboards.put(page.toUri().toString());
    }
  }
}

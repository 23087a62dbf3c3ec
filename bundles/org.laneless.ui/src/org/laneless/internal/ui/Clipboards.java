package org.laneless.internal.ui;

import java.util.Objects;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** The text on the desktop's clipboard. For the UI thread. */
public final class Clipboards {
  private Clipboards() {}

  /** No text leaves the clipboard as it is. */
  public static void put(String text) {
    if (!text.isEmpty()) {
      Clipboard clipboard = new Clipboard(Display.getCurrent());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  /** Empty if it holds none. */
  public static String text() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    clipboard.dispose();
    return text;
  }
}

package org.laneless.internal.ui;

import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.ui.PlatformUI;

/** The light or dark look of the workbench. It changes only at a start. */
public final class Theme {
  private Theme() {}

  public static boolean isDark() {
    IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    ITheme theme = engine == null ? null : engine.getActiveTheme();
    return theme != null && theme.getId().contains("dark");
  }
}

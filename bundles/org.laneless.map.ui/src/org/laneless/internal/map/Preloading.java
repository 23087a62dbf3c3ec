package org.laneless.internal.map;

import java.util.List;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.ViewOptions;
import org.laneless.internal.render.MapScene;
import org.laneless.model.Network;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Loads the editor's classes just after the start, so that opening a map does not do it on the UI
 * thread.
 */
public final class Preloading implements IStartup {
  @Override
  public void earlyStartup() {
    for (Class<?> member :
        List.of(
            NetworkEditor.class,
            ViewOptions.class,
            MapEditor.class,
            MapScene.class,
            Document.class,
            Network.class)) {
      BundleWiring wiring = FrameworkUtil.getBundle(member).adapt(BundleWiring.class);
      for (String file :
          wiring.listResources(
              "org/laneless",
              "*.class",
              BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)) {
        if (!PlatformUI.isWorkbenchRunning()) {
          return;
        }
        link(file.replace('/', '.').replaceFirst("\\.class$", ""), wiring.getClassLoader());
      }
    }
  }

  /**
   * Reflection has a class verified, but not initialised, which some may be only on the UI thread.
   */
  private static void link(String name, ClassLoader loader) {
    try {
      Class.forName(name, false, loader).getDeclaredConstructors();
    } catch (ClassNotFoundException | LinkageError stopping) {
      // The framework may be shutting down. A real fault shows when the class is used.
    }
  }
}

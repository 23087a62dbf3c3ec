package org.laneless.internal.map;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.net.URL;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditDomain;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWTException;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.panels.ViewOptions;
import org.laneless.internal.render.Layers;
import org.laneless.internal.render.MapFrame;
import org.laneless.internal.render.MapPainter;
import org.laneless.internal.render.MapScene;
import org.laneless.internal.render.MapStyle;
import org.laneless.internal.render.Viewport;
import org.laneless.model.values.Tags;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Does just after the start, and off the UI thread, what would slow the opening of the first map.
 */
public final class Preloading implements IStartup {
  private static final int PIXELS = 200;

  @Override
  public void earlyStartup() {
    try {
      for (Class<?> member :
          List.of(NetworkEditor.class, ViewOptions.class, MapEditor.class, Document.class)) {
        link(member, "org/laneless", BundleWiring.LISTRESOURCES_RECURSE);
      }
      link(IFigure.class, "org/eclipse/draw2d", 0);
      Stream.of("", "/editparts", "/ui/parts")
          .forEach(part -> link(EditDomain.class, "org/eclipse/gef" + part, 0));
      for (URL icon :
          Collections.list(
              FrameworkUtil.getBundle(Preloading.class).findEntries("icons", "*.svg", false))) {
        ImageDescriptor.createFromURL(icon).getImageData(100);
      }
      paintOneStreet();
    } catch (IllegalStateException | LinkageError | SWTException stopping) {
      // The workbench may have closed already. A real fault shows when a map is opened.
    }
  }

  /**
   * Reflection has a class verified, but not initialised, which some may be only on the UI thread.
   */
  private static void link(Class<?> member, String folder, int recursion) {
    Collection<String> files =
        Optional.ofNullable(FrameworkUtil.getBundle(member).adapt(BundleWiring.class))
            .map(
                wiring ->
                    wiring.listResources(
                        folder, "*.class", BundleWiring.LISTRESOURCES_LOCAL | recursion))
            .orElse(List.of());
    for (String file : files) {
      try {
        if (PlatformUI.isWorkbenchRunning()) {
          Class.forName(
                  file.replace('/', '.').replaceFirst("\\.class$", ""),
                  false,
                  member.getClassLoader())
              .getDeclaredConstructors();
        }
      } catch (ClassNotFoundException | LinkageError unused) {
        // GEF has classes that no longer link, and that the editor does not use.
      }
    }
  }

  /** Java2D finds its fonts at the first word that it draws. */
  private static void paintOneStreet() {
    Document street = new Document(Networks.mixedTraffic(""));
    street.edit(
        "",
        edit ->
            Drawing.way(
                edit,
                List.of(Drawing.node(edit, 0, 0), Drawing.node(edit, 0.001, 0)),
                Tags.of("highway", "primary", "name", "Phố")));
    MapScene scene = MapScene.of(street.network(), Progress.NONE);
    Viewport view = Viewport.fit(scene.bounds(), new Rectangle2D.Double(0, 0, PIXELS, PIXELS), 0);
    MapFrame frame =
        new MapFrame(
            scene,
            view,
            Layers.ALL,
            new MapStyle(false, Map.of(), Map.of()),
            Set.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    Graphics2D graphics =
        new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB).createGraphics();
    MapPainter.paint(graphics, frame, Progress.NONE);
    MapPainter.paintFurniture(graphics, frame);
    graphics.dispose();
  }
}

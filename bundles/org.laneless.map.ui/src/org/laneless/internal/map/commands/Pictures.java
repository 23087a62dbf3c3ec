package org.laneless.internal.map.commands;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.laneless.internal.map.tools.Desk;
import org.laneless.internal.render.MapExport;
import org.laneless.internal.render.MapFrame;
import org.laneless.internal.render.Viewport;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.Work;
import org.locationtech.jts.geom.Envelope;

/** Saves the view, or the whole map, as a picture. */
final class Pictures {
  private static final List<String> EXTENSIONS = List.of("png", "jpg", "svg", "pdf");
  private static final List<String> NAMES =
      List.of("PNG picture", "JPEG picture", "SVG drawing", "PDF document");
  private static final double WHOLE_MAP_PIXELS = 1600;

  private Pictures() {}

  static void save(Desk desk, boolean whole) {
    String title = whole ? "Save Whole Map as Picture" : "Save View as Picture";
    IEditorPart editor =
        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().getActiveEditor();
    String name = MapFiles.stem(Path.of(editor.getEditorInput().getName()));
    desk.canvas()
        .frame()
        .ifPresent(
            seen ->
                Work.chooseFile(MapCommand.shell(), title, name, NAMES, EXTENSIONS)
                    .ifPresent(
                        file -> {
                          Envelope bounds = seen.scene().bounds();
                          Viewport view =
                              whole && !bounds.isNull() ? around(bounds) : seen.viewport();
                          MapFrame frame =
                              new MapFrame(
                                  seen.scene(),
                                  view,
                                  seen.layers(),
                                  seen.style(),
                                  Set.of(),
                                  List.of(),
                                  seen.backdrops(),
                                  seen.credits(),
                                  seen.overlays());
                          Work.modal(
                              MapCommand.shell(),
                              title,
                              progress -> {
                                MapExport.write(file, frame, progress);
                                return file;
                              });
                        }));
  }

  private static Viewport around(Envelope bounds) {
    double side = Math.max(Double.MIN_NORMAL, Math.max(bounds.getWidth(), bounds.getHeight()));
    double width = Math.rint(WHOLE_MAP_PIXELS * Math.max(0.4, bounds.getWidth() / side));
    double height = Math.rint(WHOLE_MAP_PIXELS * Math.max(0.4, bounds.getHeight() / side));
    return Viewport.fit(bounds, new Rectangle2D.Double(0, 0, width, height), 40);
  }
}

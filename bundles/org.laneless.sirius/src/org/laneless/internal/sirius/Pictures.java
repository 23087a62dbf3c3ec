package org.laneless.internal.sirius;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.sirius.common.tools.api.resource.ImageFileFormat;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.dialect.ExportFormat;
import org.eclipse.sirius.ui.tools.api.actions.export.SizeTooLargeException;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Shell;
import org.laneless.internal.core.AtomicFile;
import org.laneless.internal.core.InputException;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.Work;

/** Saves a whole diagram as a picture, with its layers as they are. */
final class Pictures {
  private static final String TITLE = "Save Diagram as Picture";
  private static final List<String> EXTENSIONS = List.of("png", "jpg", "svg");
  private static final List<String> NAMES = List.of("PNG picture", "JPEG picture", "SVG drawing");

  private Pictures() {}

  static void save(DiagramEditor editor) {
    Shell shell = editor.getSite().getShell();
    Bridge bridge = editor.bridge();
    String name = MapFiles.stem(Path.of(bridge.map().file().getName())) + "-" + bridge.kind();
    Work.chooseFile(shell, TITLE, name.toLowerCase(Locale.ROOT), NAMES, EXTENSIONS)
        .filter(file -> bridge.isOpen())
        .ifPresent(
            file ->
                BusyIndicator.showWhile(
                    shell.getDisplay(),
                    () -> {
                      try {
                        write(editor, file);
                      } catch (InputException | RuntimeException problem) {
                        Work.showError(shell, TITLE, Work.explain(problem));
                      }
                    }));
  }

  /** Sirius draws on the UI thread and writes in place, so it gets a file of its own first. */
  static void write(DiagramEditor editor, Path file) throws InputException {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    ImageFileFormat kind =
        name.endsWith(".svg")
            ? ImageFileFormat.SVG
            : name.endsWith(".png") ? ImageFileFormat.PNG : ImageFileFormat.JPG;
    AtomicFile.write(
        file,
        out -> {
          Path drawn =
              Files.createTempFile("diagram", "." + kind.getName().toLowerCase(Locale.ROOT));
          try {
            DialectUIManager.INSTANCE.export(
                editor.getRepresentation(),
                editor.getSession(),
                IPath.fromPath(drawn),
                new ExportFormat(
                    ExportFormat.ExportDocumentFormat.NONE,
                    kind,
                    ExportFormat.ScalingPolicy.NO_SCALING),
                new NullProgressMonitor());
            Files.copy(drawn, out);
          } catch (SizeTooLargeException tooLarge) {
            throw new IOException("the diagram has too many pixels. Save it as SVG", tooLarge);
          } finally {
            Files.deleteIfExists(drawn);
          }
        });
  }
}

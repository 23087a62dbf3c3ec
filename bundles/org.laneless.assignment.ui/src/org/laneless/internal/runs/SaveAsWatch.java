package org.laneless.internal.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.laneless.internal.compare.OpenRuns;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.flows.ShownRun;
import org.laneless.internal.study.KeptRuns;
import org.laneless.internal.ui.Work;

/** Takes a map's kept runs along to its new name, whether or not a view of them is open. */
public final class SaveAsWatch implements IStartup, IPartListener2 {
  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              for (IWorkbenchWindow window : workbench.getWorkbenchWindows()) {
                window.getPartService().addPartListener(this);
                OpenRuns.maps(window.getActivePage()).forEach(SaveAsWatch::watch);
              }
            });
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof NetworkEditor editor) {
      watch(editor);
    }
  }

  private static void watch(NetworkEditor editor) {
    AtomicReference<Path> file = new AtomicReference<>(MapRuns.file(editor));
    editor.addPropertyListener(
        (source, property) -> {
          Path now = MapRuns.file(editor);
          Path earlier = file.getAndSet(now);
          if (!earlier.equals(now) && Files.isDirectory(new KeptRuns(earlier).folder())) {
            MapRuns runs = MapRuns.of(editor);
            runs.later(() -> follow(runs, earlier, now));
          }
        });
  }

  private static void follow(MapRuns runs, Path earlier, Path now) {
    ShownRun shown = ShownRun.of(runs.editor());
    Work.modal(runs.shell(), "Copy Kept Runs", progress -> RunFiles.copy(earlier, now, progress))
        .orElse(Map.of())
        .forEach(
            (from, to) ->
                shown
                    .folder()
                    .filter(folder -> folder.startsWith(from))
                    .ifPresent(folder -> shown.show(to.resolve(from.relativize(folder)))));
    runs.kept().read();
  }
}

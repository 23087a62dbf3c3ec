package org.laneless.internal.map.canvas;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.edit.Change;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.render.MapScene;
import org.laneless.internal.ui.Work;

/** Keeps a scene in step with a document: at once after an edit, and anew in the background. */
final class SceneKeeper {
  /** A larger change would hold the UI thread, and shows when the scene has been built anew. */
  private static final int MOST_UPDATED = 1000;

  private final Document document;
  private final Display display;
  private final Runnable onChange;
  private final Job builder = Job.create("Drawing the map", (ICoreRunnable) this::build);
  private Optional<MapScene> scene = Optional.empty();
  private boolean closed;

  SceneKeeper(Document document, Display display, Runnable onChange) {
    this.document = document;
    this.display = display;
    this.onChange = onChange;
    builder.setPriority(Job.INTERACTIVE);
    builder.schedule();
  }

  /** Empty until the first is built. */
  Optional<MapScene> scene() {
    return scene;
  }

  void changed(Change change) {
    boolean large = change.elements().size() > MOST_UPDATED;
    if (!large) {
      scene = scene.map(old -> old.updated(document.network(), change));
    }
    if (large || change.settings() || scene.filter(MapScene::needsRebuild).isPresent()) {
      builder.schedule();
    }
  }

  private void build(IProgressMonitor monitor) {
    try {
      document.read(
          Work.progress(monitor),
          (network, progress) -> {
            MapScene built = MapScene.of(network, progress);
            long state = document.state();
            if (!display.isDisposed()) {
              display.asyncExec(() -> adopt(built, state));
            }
            return built;
          });
    } catch (CancellationException | InputException interrupted) {
      if (!monitor.isCanceled()) {
        builder.schedule(100);
      }
    }
  }

  private void adopt(MapScene built, long state) {
    if (closed) {
      return;
    }
    if (state == document.state()) {
      scene = Optional.of(built);
      onChange.run();
    } else {
      builder.schedule();
    }
  }

  void close() {
    closed = true;
    builder.cancel();
  }
}

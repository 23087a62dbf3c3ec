package org.laneless.internal.editor;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.editor.NoticePage.Choice;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.ui.UiThread;
import org.laneless.internal.ui.Work;

/** Gets an editor its document, from the file or from recovered work, and shows how that goes. */
final class Loading {
  /** The stamp is that of the file which the document began as. */
  record Loaded(Document document, FileStamp stamp) {}

  private final NetworkEditor editor;
  private final NoticePage page;
  private final Display display;
  private final Consumer<Loaded> done;
  private @Nullable Job job;

  Loading(NetworkEditor editor, NoticePage page, Consumer<Loaded> done) {
    this.editor = editor;
    this.page = page;
    this.done = done;
    display = page.getDisplay();
    page.addDisposeListener(event -> stop());
  }

  /** Reads the file, unless there is unsaved work to offer first. */
  void start() {
    Optional<Instant> kept = Recovery.of(editor.path()).time();
    if (kept.isEmpty()) {
      readFile();
      return;
    }
    String time =
        DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.ENGLISH)
            .format(kept.get().atZone(ZoneId.systemDefault()));
    page.show(
        "Changes to "
            + editor.file().getName()
            + " were not saved.\nLaneless kept a copy of them on "
            + time
            + ".",
        new Choice("Recover the Changes", () -> read(true)),
        new Choice("Discard Them and Open the Saved Map", this::readFile));
  }

  void readFile() {
    read(false);
  }

  private void read(boolean recovering) {
    IFile file = editor.file();
    Path path = editor.path();
    Job next =
        Job.create(
            "Opening " + file.getName(),
            monitor -> {
              try {
                Loaded loaded = load(path, recovering, progress(monitor));
                later(() -> finish(loaded, recovering));
              } catch (InputException problem) {
                later(() -> offerRetry(String.valueOf(problem.getMessage())));
                if (!recovering) {
                  Markers.replace(file, List.of(Markers.unreadable(problem)));
                }
              } catch (CancellationException cancelled) {
                later(() -> offerRetry("Opening " + file.getName() + " was cancelled."));
              } catch (OutOfMemoryError | RuntimeException fault) {
                String reason = Work.explain(fault);
                later(() -> offerRetry(path + ": " + reason));
              }
            });
    job = next;
    page.show("Opening " + file.getName() + "…", new Choice("Cancel", next::cancel));
    page.showProgress(0);
    next.setPriority(Job.INTERACTIVE);
    Shutdown.waitsFor(next).schedule();
  }

  private static Loaded load(Path path, boolean recovering, Progress progress)
      throws InputException {
    Recovery recovery = Recovery.of(path);
    // Taken first, so that a change during the reading is noticed afterwards.
    FileStamp stamp = recovering ? recovery.stamp() : FileStamp.of(path);
    Document document =
        new Document(NetworkStore.read(recovering ? recovery.copy() : path, progress));
    progress.checkCancelled();
    if (recovering) {
      document.markSaved(-1);
    }
    return new Loaded(document, stamp);
  }

  private void finish(Loaded loaded, boolean recovered) {
    if (!recovered) {
      // Only now, since the copy is all there is if the file cannot be read.
      Recovery.of(editor.path()).delete();
    }
    done.accept(loaded);
  }

  private void offerRetry(String problem) {
    page.show(problem, new Choice("Try Again", this::start));
  }

  private Progress progress(IProgressMonitor monitor) {
    Progress shared = Work.progress(monitor);
    return new Progress() {
      @Override
      public void report(String message, double fraction) {
        shared.report(message, fraction);
        later(() -> page.showProgress(0.8 * fraction));
      }

      @Override
      public boolean isCancelled() {
        return shared.isCancelled();
      }
    };
  }

  private void later(Runnable action) {
    UiThread.later(display, () -> !page.isDisposed(), action);
  }

  private void stop() {
    Job running = job;
    if (running != null) {
      running.cancel();
    }
  }
}

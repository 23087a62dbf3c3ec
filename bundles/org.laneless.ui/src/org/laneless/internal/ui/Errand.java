package org.laneless.internal.ui;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.laneless.internal.core.InputException;

/** Background work of which only the newest piece counts. Used, and answered, on the UI thread. */
public final class Errand {
  private final boolean listed;
  private @Nullable Job current;

  /** Its work is listed in the status bar, where the user can cancel it. */
  public Errand() {
    this(true);
  }

  private Errand(boolean listed) {
    this.listed = listed;
  }

  /** For work that the user did not ask for, and is not shown. */
  public static Errand unlisted() {
    return new Errand(false);
  }

  /**
   * Stops what went before.
   *
   * @param failed is told why, or gets no words if the user cancelled the job
   */
  public <T> void start(
      String name, Work.Task<T> task, Consumer<T> answer, Consumer<String> failed) {
    stop();
    Display display = Display.getCurrent();
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              T result = task.run(Work.progress(monitor));
              deliver(() -> answer.accept(result));
            } catch (CancellationException cancelled) {
              deliver(() -> failed.accept(""));
            } catch (InputException | OutOfMemoryError | RuntimeException problem) {
              String reason = Work.explain(problem);
              deliver(() -> failed.accept(reason));
            }
            return Status.OK_STATUS;
          }

          private void deliver(Runnable news) {
            UiThread.later(
                display,
                () -> current == this,
                () -> {
                  current = null;
                  news.run();
                });
          }
        };
    current = job;
    job.setSystem(!listed);
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  /** The name of the work in hand. */
  public Optional<String> doing() {
    Job job = current;
    return job == null ? Optional.empty() : Optional.of(job.getName());
  }

  public void stop() {
    Job job = current;
    current = null;
    if (job != null) {
      job.cancel();
    }
  }
}

package org.laneless.internal.panels.follow;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.ui.Work;

/** Reads a document in the background. Only the newest request is answered, on the UI thread. */
public final class LatestRead {
  private final String name;
  private final Control owner;
  private @Nullable Job current;

  public LatestRead(String name, Control owner) {
    this.name = name;
    this.owner = owner;
    owner.addDisposeListener(event -> cancel());
  }

  /** The answer is of the document as it then is: an edit makes the reader start again. */
  public <T> void start(Document document, Document.Reader<T> reader, Consumer<T> answer) {
    cancel();
    Display display = owner.getDisplay();
    long state = document.state();
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            Optional<T> result;
            try {
              result = Optional.of(document.read(Work.progress(monitor), reader));
            } catch (CancellationException interrupted) {
              result = Optional.empty();
            } catch (InputException problem) {
              return Status.error(String.valueOf(problem.getMessage()));
            }
            Optional<T> read = result;
            if (!monitor.isCanceled() && !display.isDisposed()) {
              display.asyncExec(() -> deliver(read));
            }
            return Status.OK_STATUS;
          }

          private void deliver(Optional<T> read) {
            if (current == this) {
              current = null;
              read.filter(result -> document.state() == state)
                  .ifPresentOrElse(answer, () -> start(document, reader, answer));
            }
          }
        };
    current = job;
    job.setSystem(true);
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  public boolean isBusy() {
    return current != null;
  }

  public void cancel() {
    Job job = current;
    current = null;
    if (job != null) {
      job.cancel();
    }
  }
}

package org.laneless.internal.routes.search;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.ui.Work;

/** Answers the latest question in the background. */
public final class SearchJob extends Job {
  /** A search this young may finish although an end has moved on, or a drag would show nothing. */
  private static final long GRACE_NANOS = 300_000_000;

  private final Document document;
  private final Planner planner;
  private final Display display;
  private final Consumer<Outcome> listener;
  private volatile Optional<Query> wanted = Optional.empty();
  private volatile String stage = "Searching";

  /**
   * The listener runs on the UI thread. On the way to the latest question it may hear of some that
   * differ in their ends.
   */
  public SearchJob(Document document, Display display, Consumer<Outcome> listener) {
    super("Finding routes");
    this.document = document;
    this.display = display;
    this.listener = listener;
    planner = new Planner(document);
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  /** To be asked again after each edit. */
  public void ask(Query query) {
    wanted = Optional.of(query);
    schedule();
  }

  public void stop() {
    wanted = Optional.empty();
  }

  public boolean isLatest(Query query) {
    return wanted.filter(latest -> latest == query).isPresent();
  }

  /** What it is doing. */
  public String stage() {
    return stage;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    wanted.ifPresent(
        query -> {
          long state = document.state();
          try {
            Outcome outcome = answer(query, state, monitor);
            if (!display.isDisposed()) {
              display.asyncExec(
                  () -> {
                    if (isWanted(query, state)) {
                      listener.accept(outcome);
                    }
                  });
            }
          } catch (CancellationException overtaken) {
            // Even an edit that is refused stops a reader, and then nobody asks again.
            if (!monitor.isCanceled()) {
              schedule();
            }
          }
        });
    return Status.OK_STATUS;
  }

  private Outcome answer(Query query, long state, IProgressMonitor monitor) {
    long start = System.nanoTime();
    Traffic traffic = query.choices().traffic();
    try {
      return planner.answer(
          query,
          until(
              () ->
                  monitor.isCanceled()
                      || document.state() != state
                      || wanted.filter(latest -> latest.choices().traffic() == traffic).isEmpty()),
          until(
              () ->
                  monitor.isCanceled()
                      || !isLatest(query)
                          && (!isWanted(query, state) || System.nanoTime() - start > GRACE_NANOS)));
    } catch (CancellationException overtaken) {
      throw overtaken;
    } catch (RuntimeException | OutOfMemoryError fault) {
      return Outcome.failed(query, Work.explain(fault));
    }
  }

  private boolean isWanted(Query query, long state) {
    return document.state() == state
        && wanted.filter(latest -> latest.choices().equals(query.choices())).isPresent();
  }

  private Progress until(BooleanSupplier cancelled) {
    return new Progress() {
      @Override
      public void report(String message, double fraction) {
        stage = message;
      }

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }
}

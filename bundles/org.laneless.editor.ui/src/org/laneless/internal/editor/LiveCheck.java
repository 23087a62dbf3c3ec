package org.laneless.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.validate.Finding;
import org.laneless.internal.core.validate.Validator;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.ui.UiThread;
import org.laneless.internal.ui.Work;

/** Validates an open document after each change, for its editor and for the file's markers. */
final class LiveCheck extends Job {
  /** What was found in one state of the document, with each finding's marker at the same index. */
  record Result(long state, List<Finding> findings, List<Map<String, Object>> markers) {
    Optional<Finding> find(Map<String, Object> marker) {
      int index = markers.indexOf(marker);
      return index < 0 ? Optional.empty() : Optional.of(findings.get(index));
    }
  }

  /** Lets the edit that stopped a check take the document before the next check does. */
  private static final long DELAY_MILLIS = 5;

  private final NetworkEditor editor;
  private final Document document;
  private final Display display;
  private final Supplier<Optional<FileStamp>> savedAs;
  private final Consumer<Result> listener;
  private volatile Result latest = new Result(-1, List.of(), List.of());
  private volatile boolean stopped;

  /**
   * @param savedAs the version of the file that has the same contents as the document, if any
   * @param listener hears on the UI thread of results that are still true
   */
  LiveCheck(
      NetworkEditor editor, Supplier<Optional<FileStamp>> savedAs, Consumer<Result> listener) {
    super("Checking the map");
    this.editor = editor;
    this.savedAs = savedAs;
    this.listener = listener;
    document = editor.document();
    display = editor.getSite().getShell().getDisplay();
    setSystem(true);
    Shutdown.waitsFor(this);
    setPriority(SHORT);
  }

  void update() {
    schedule(DELAY_MILLIS);
  }

  void stop() {
    stopped = true;
    cancel();
  }

  @Override
  public boolean shouldRun() {
    return !stopped;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      latest = document.read(Work.progress(monitor), (network, progress) -> check(progress));
    } catch (CancellationException cancelled) {
      // An edit that is refused stops a reader too, and nobody hears of it.
      update();
      return Status.CANCEL_STATUS;
    } catch (InputException problem) {
      return Status.error("The map could not be checked", problem);
    }
    Result result = latest;
    BooleanSupplier current = () -> !stopped && document.state() == result.state;
    UiThread.later(display, current, () -> listener.accept(result));
    if (current.getAsBoolean()) {
      IFile file = editor.file();
      Markers.replace(file, result.markers);
      savedAs
          .get()
          // A scenario's findings are not those of the file.
          .filter(stamp -> current.getAsBoolean() && document.activeScenario().isEmpty())
          .ifPresent(stamp -> Markers.noteChecked(file, stamp));
    }
    return Status.OK_STATUS;
  }

  private Result check(Progress progress) {
    if (latest.state == document.state()) {
      return latest;
    }
    List<Finding> findings = Validator.checkWithScenarios(document.base(), progress);
    return new Result(document.state(), findings, findings.stream().map(Markers::of).toList());
  }
}

package org.laneless.testing.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Reads the workbench from a test's thread, and waits for it. */
public final class Ui {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private Ui() {}

  public static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  public static <T> T get(Callable<T> query) {
    FutureTask<T> task = new FutureTask<>(query);
    display().asyncExec(task);
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException problem) {
      return fail(problem.getCause());
    } catch (InterruptedException | TimeoutException problem) {
      return fail("The UI thread did not answer", problem);
    }
  }

  public static void run(Runnable action) {
    get(Executors.callable(action));
  }

  /** Polls on the caller's thread. */
  public static void poll(Supplier<String> what, BooleanSupplier done) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!done.getAsBoolean()) {
      if (System.nanoTime() > end) {
        fail(
            "Waited in vain for "
                + what.get()
                + ". Dialogs: "
                + get(() -> dialogs().map(Shell::getText).toList()));
      }
      LockSupport.parkNanos(10_000_000);
    }
  }

  public static void await(String what, Callable<Boolean> condition) {
    poll(() -> what, () -> get(condition));
  }

  public static <T> void awaitEquals(T expected, Callable<T> actual) {
    poll(
        () -> expected + ", and found " + get(actual), () -> Objects.equals(expected, get(actual)));
  }

  public static <T> T find(String what, Callable<Optional<T>> search) {
    List<T> found = new ArrayList<>();
    poll(() -> what, () -> get(search).map(found::add).isPresent());
    return found.get(0);
  }

  /** Jobs that sleep until later do not count. */
  public static void awaitJobs() {
    await(
        "the jobs to end",
        () ->
            Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getState() == Job.RUNNING || job.getState() == Job.WAITING));
  }

  /** On the UI thread, as are the other methods that return streams and shells. */
  public static Stream<Shell> dialogs() {
    int modal = SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL;
    return Stream.of(display().getShells())
        .filter(shell -> shell.isVisible() && (shell.getStyle() & modal) != 0);
  }

  /** SWT lists shells in no set order, so a dialog is in front when no other belongs to it. */
  public static Shell front() {
    return dialogs()
        .filter(shell -> dialogs().noneMatch(other -> other.getParent() == shell))
        .reduce((one, other) -> other)
        .orElse(page().getWorkbenchWindow().getShell());
  }

  /** The visible controls of the window in front. */
  public static <T> Stream<T> controls(Class<T> kind) {
    return within(front()).filter(kind::isInstance).map(kind::cast);
  }

  private static Stream<Control> within(Control control) {
    if (!control.getVisible()) {
      return Stream.empty();
    }
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Ui::within));
  }

  public static Button button(String text) {
    return find(
        "the button " + text,
        () ->
            controls(Button.class)
                .filter(button -> button.isEnabled() && reads(button.getText(), text))
                .findFirst());
  }

  /** The text fields that follow a label. */
  public static Stream<Text> fields(String label) {
    return controls(Text.class)
        .filter(
            field -> {
              List<Control> row = List.of(field.getParent().getChildren());
              int at = row.indexOf(field);
              return at > 0
                  && row.get(at - 1) instanceof Label before
                  && reads(before.getText(), label);
            });
  }

  public static Text field(String label) {
    return find("the field " + label, () -> fields(label).findFirst());
  }

  public static void awaitLabel(String part) {
    await(
        "the words " + part,
        () -> controls(Label.class).anyMatch(label -> label.getText().contains(part)));
  }

  /** Brings a view forward, and leaves the focus where it is. */
  public static void showView(String id) {
    get(() -> page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
  }

  public static void closeAll() {
    await(
        "the dialogs to close",
        () -> {
          Optional<Shell> dialog = dialogs().reduce((older, newer) -> newer);
          dialog.ifPresent(Shell::close);
          return dialog.isEmpty();
        });
    run(() -> page().closeAllEditors(false));
    awaitJobs();
  }

  /** Fails the test if anything was logged. */
  public static void closeAllAndReadLog() throws IOException {
    closeAll();
    Path log = Platform.getLogFileLocation().toPath();
    String logged = Files.exists(log) ? Files.readString(log) : "";
    Files.deleteIfExists(log);
    assertEquals("", logged, "The error log");
  }

  private static boolean reads(String shown, String text) {
    return shown.replace("&", "").strip().equals(text);
  }
}

package org.laneless.internal.ui;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Memory;
import org.laneless.internal.graph.Progress;

/** Long work on the user's behalf, and the messages that come of it. */
public final class Work {
  /** Runs off the UI thread, and returns something. */
  public interface Task<T> {
    T run(Progress progress) throws InputException;
  }

  /** Writes a file off the UI thread. */
  public interface Saver {
    void write(Path file, Progress progress) throws InputException;
  }

  private static final int DIALOG_DELAY_MILLIS = 400;

  private Work() {}

  /** Begins the monitor's task. */
  public static Progress progress(IProgressMonitor monitor) {
    return new MonitorProgress(monitor);
  }

  /**
   * Runs a task while the user waits, with a progress dialog if it takes a while. Empty when it was
   * cancelled, or when it failed, which the user has then been told.
   */
  public static <T> Optional<T> modal(Shell parent, String title, Task<T> task) {
    return modal(parent, title, task, reason -> showError(parent, title, reason));
  }

  /** The same, for a caller that has its own place to show a failure. */
  public static <T> Optional<T> modal(
      Shell parent, String title, Task<T> task, Consumer<String> failed) {
    AtomicReference<Optional<T>> result = new AtomicReference<>(Optional.empty());
    try {
      new LateProgressDialog(parent, title)
          .runAndShowAfter(
              DIALOG_DELAY_MILLIS,
              monitor -> {
                try {
                  Progress progress = progress(monitor);
                  monitor.setTaskName(LegacyActionTools.escapeMnemonics(title));
                  result.set(Optional.ofNullable(task.run(progress)));
                } catch (InputException | OutOfMemoryError problem) {
                  throw new InvocationTargetException(problem);
                } catch (CancellationException cancelled) {
                  throw new InterruptedException();
                }
              });
    } catch (InvocationTargetException failure) {
      failed.accept(explain(failure.getCause()));
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return result.get();
  }

  /** Messages serve the command line too, and name its flags in brackets. */
  public static String withoutFlags(String message) {
    return message.replaceAll(" \\(--[a-z][^)]*\\)", "");
  }

  /** In words for the user. A fault is also logged. */
  public static String explain(Throwable problem) {
    if (problem instanceof InputException) {
      return withoutFlags(String.valueOf(problem.getMessage()));
    } else if (Memory.ranOut(problem)) {
      return Memory.ADVICE
          + ". Closing other maps frees some, and an import can keep only a box or the larger roads.";
    }
    ILog.of(Work.class).error("A task failed", problem);
    return "A fault in Laneless stopped this. Please report it: " + problem;
  }

  /**
   * Asks for a file to write. A name that ends in none of the extensions gets the chosen kind's.
   *
   * @param kinds a description for each extension
   */
  public static Optional<Path> chooseFile(
      Shell parent, String title, String suggestion, List<String> kinds, List<String> extensions) {
    FileDialog dialog = new FileDialog(parent, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterNames(kinds.toArray(String[]::new));
    dialog.setFilterExtensions(
        extensions.stream().map(extension -> "*." + extension).toArray(String[]::new));
    dialog.setFileName(suggestion);
    String name = LastFolder.WRITTEN.ask(dialog).orElse("");
    if (name.isEmpty()) {
      return Optional.empty();
    }
    String lower = name.toLowerCase(Locale.ROOT).replace(".jpeg", ".jpg");
    boolean typed = extensions.stream().anyMatch(extension -> lower.endsWith("." + extension));
    Path file =
        Path.of(typed ? name : name + "." + extensions.get(Math.max(0, dialog.getFilterIndex())));
    return Optional.of(file)
        .filter(
            chosen ->
                !Files.exists(chosen)
                    || Ask.confirmLoss(parent, title, chosen + " exists. Replace it?", "&Replace"));
  }

  /** Asks for a file as {@link #chooseFile} does, and writes it while the user waits. */
  public static void save(
      Shell parent,
      String title,
      String suggestion,
      List<String> kinds,
      List<String> extensions,
      Saver saver) {
    chooseFile(parent, title, suggestion.replaceAll("[\\\\/:*?\"<>|]", "-"), kinds, extensions)
        .ifPresent(
            file ->
                modal(
                    parent,
                    title,
                    progress -> {
                      saver.write(file, progress);
                      return file;
                    }));
  }

  /** Runs an update on the UI thread, unless the control has gone by then. */
  public static void later(Control control, Runnable update) {
    UiThread.later(PlatformUI.getWorkbench().getDisplay(), () -> !control.isDisposed(), update);
  }

  public static void showError(Shell parent, String title, String message) {
    MessageDialog.openError(parent, title, LegacyActionTools.escapeMnemonics(message));
  }

  /** Shows nothing when there are none. */
  public static void showWarnings(Shell parent, String title, List<String> warnings) {
    if (warnings.isEmpty()) {
      return;
    }
    String summary =
        warnings.size() == 1
            ? "This is done, with one thing to know."
            : "This is done, with " + warnings.size() + " things to know.";
    showList(parent, title, summary, warnings);
  }

  /** Shows lines that can be scrolled and copied. */
  public static void showList(Shell parent, String title, String summary, List<String> warnings) {
    new MessageDialog(
        parent, title, null, summary, MessageDialog.WARNING, 0, IDialogConstants.OK_LABEL) {
      @Override
      protected Control createCustomArea(Composite area) {
        Text text =
            new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setText(withoutFlags("• " + String.join("\n• ", warnings)));
        int lines = Math.min(14, 2 * warnings.size() + 2);
        GridDataFactory.fillDefaults()
            .grab(true, true)
            .hint(convertWidthInCharsToPixels(80), convertHeightInCharsToPixels(lines))
            .applyTo(text);
        return text;
      }

      @Override
      protected boolean customShouldTakeFocus() {
        return false;
      }

      @Override
      protected boolean isResizable() {
        return true;
      }
    }.open();
  }
}

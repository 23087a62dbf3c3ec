package org.laneless.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.validate.Finding;
import org.laneless.internal.ui.UiThread;
import org.laneless.internal.ui.Work;

/** What looks after a document for as long as an editor has it. */
final class OpenMap {
  /** Leaves the processors to the first picture. */
  private static final long FIRST_CHECK_MILLIS = 700;

  private final NetworkEditor editor;
  private final Document document;
  private final Saving saving;
  private final LiveCheck check;
  private final RecoveryJob recovery;
  private LiveCheck.Result checked = new LiveCheck.Result(-1, List.of(), List.of());
  private boolean closed;

  OpenMap(NetworkEditor editor, FileStamp stamp) {
    this.editor = editor;
    document = editor.document();
    saving = new Saving(editor, stamp, this::changed);
    check = new LiveCheck(editor, saving::savedAs, this::accept);
    Shell shell = editor.getSite().getShell();
    Display display = shell.getDisplay();
    recovery =
        new RecoveryJob(
            document,
            Recovery.of(editor.path()),
            saving::stamp,
            message ->
                UiThread.later(
                    display, () -> !closed, () -> Work.showError(shell, "Recovery", message)));
    document.addListener(
        change -> {
          editor.markerActions().forget();
          changed();
        });
    check.schedule(FIRST_CHECK_MILLIS);
  }

  Saving saving() {
    return saving;
  }

  /** The latest, which lag behind an edit for as long as its check takes. */
  List<Finding> findings() {
    return checked.findings();
  }

  Optional<LiveCheck.Result> currentResult() {
    return Optional.of(checked).filter(result -> result.state() == document.state());
  }

  void moved() {
    recovery.moveTo(Recovery.of(editor.path()));
    check.update();
  }

  /** Stops the jobs. The recovery copy stays, until a reload has succeeded. */
  void closeForReload() {
    closed = true;
    check.stop();
    recovery.stop();
  }

  void close() {
    closeForReload();
    recovery.discard();
  }

  /** Gives a file that the editor has left the markers of what is on disk. */
  void recheck(IFile left) {
    StoredCheck.schedule(left, check);
  }

  private void changed() {
    if (!closed) {
      check.update();
      recovery.update();
      editor.stateChanged();
    }
  }

  private void accept(LiveCheck.Result result) {
    if (result.state() != checked.state()) {
      checked = result;
      editor.checked(result.findings());
    }
    editor.markerActions().resume();
  }
}

package org.laneless.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.ui.Ask;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.Work;

/**
 * Keeps a document and its file in step, and asks the user wherever one would replace the other.
 */
final class Saving {
  private record Saved(IFile file, FileStamp stamp, long state) {}

  private final NetworkEditor editor;
  private final Document document;
  private final Runnable changed;

  /** The version of the file that the user knows of. */
  private volatile FileStamp stamp;

  /** Dialogs and saving run the event loop, from which the disk must not be looked at again. */
  private boolean busy;

  Saving(NetworkEditor editor, FileStamp stamp, Runnable changed) {
    this.editor = editor;
    this.stamp = stamp;
    this.changed = changed;
    document = editor.document();
  }

  FileStamp stamp() {
    return stamp;
  }

  /** The version of the file that has the same contents as the document, if any has. */
  Optional<FileStamp> savedAs() {
    FileStamp known = stamp;
    return document.isDirty() ? Optional.empty() : Optional.of(known);
  }

  /** Whether the document is now saved. */
  boolean save() {
    return alone(
        () -> {
          FileStamp now = FileStamp.of(editor.path());
          if (!now.equals(stamp) && !now.equals(FileStamp.MISSING)) {
            String question =
                " has changed on disk since you opened or saved it. Saving replaces those changes with your version. Reloading discards your unsaved changes.";
            int answer = ask("File Changed", name() + question, "Cancel", "Reload", "Replace");
            if (answer == 1) {
              editor.reload();
            }
            if (answer != 2) {
              return false;
            }
          }
          return write(editor.path());
        });
  }

  void saveAs() {
    alone(() -> chooseTarget().filter(this::write).isPresent());
  }

  void revert() {
    alone(
        () -> {
          if (FileStamp.of(editor.path()).equals(FileStamp.MISSING)) {
            Work.showError(
                shell(),
                "Revert",
                editor.path() + " is no longer there, so there is nothing to go back to.");
          } else if (ask(
                  "Revert",
                  "Discard your unsaved changes to " + name() + "? This cannot be undone.",
                  "Cancel",
                  "Revert")
              == 1) {
            editor.reload();
          }
          return true;
        });
  }

  /** A file that has gone leaves the document unsaved. One that has changed may be reloaded. */
  void lookAtDisk(boolean mayAsk) {
    FileStamp now = FileStamp.of(editor.path());
    if (busy || now.equals(stamp)) {
      return;
    }
    if (now.equals(FileStamp.MISSING)) {
      keep(now);
    } else if (mayAsk) {
      String loss = document.isDirty() ? " Reloading discards your unsaved changes." : "";
      String question =
          name() + " has changed on disk. Reload it, or keep the version that is open?" + loss;
      if (alone(() -> ask("File Changed", question, "Keep Mine", "Reload") == 1)) {
        editor.reload();
      } else {
        keep(now);
      }
    }
  }

  private void keep(FileStamp now) {
    document.markSaved(-1);
    stamp = now;
    changed.run();
  }

  private Optional<Path> chooseTarget() {
    FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
    dialog.setText("Save As");
    dialog.setFilterNames(new String[] {"Laneless maps"});
    dialog.setFilterExtensions(new String[] {"*" + MapFiles.SUFFIX});
    dialog.setFilterPath(String.valueOf(editor.path().getParent()));
    dialog.setFileName(name());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    boolean complete = chosen.endsWith(MapFiles.SUFFIX);
    Path target = Path.of(complete ? chosen : chosen + MapFiles.SUFFIX);
    if (!target.equals(editor.path()) && OpenMaps.has(target)) {
      Work.showError(
          shell(), "Save As", target + " is open. Close it first, or choose another name.");
      return Optional.empty();
    }
    // The dialog has asked only about the name as it was typed.
    boolean wanted =
        complete
            || !Files.exists(target)
            || ask("Save As", target + " already exists. Replace it?", "Cancel", "Replace") == 1;
    return wanted ? Optional.of(target) : Optional.empty();
  }

  private boolean write(Path target) {
    // A move would replace it all the same, as only the folder's permissions count for that.
    if (Files.exists(target) && !Files.isWritable(target)) {
      Work.showError(
          shell(), "Save", target + " is read-only. Use File > Save As to keep your changes.");
      return false;
    }
    Optional<Saved> saved =
        Work.modal(
            shell(),
            "Save " + target.getFileName(),
            progress -> {
              long state =
                  document.read(
                      progress,
                      (network, yielding) -> {
                        boolean overlaid = document.activeScenario().isPresent();
                        NetworkStore.write(
                            overlaid ? document.copyOfBase(progress) : network, target, progress);
                        return document.state();
                      });
              FileStamp written = FileStamp.of(target);
              return new Saved(fileFor(target), written, state);
            });
    saved.ifPresent(
        done -> {
          stamp = done.stamp;
          document.markSaved(done.state);
          editor.moveTo(done.file);
          changed.run();
        });
    return saved.isPresent();
  }

  private IFile fileFor(Path target) throws InputException {
    IFile file = editor.file();
    if (!target.equals(editor.path()) || !file.exists()) {
      return MapFiles.fileFor(target);
    }
    try {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    } catch (CoreException problem) {
      // The map is saved all the same.
      ILog.of(Saving.class).log(problem.getStatus());
    }
    return file;
  }

  private boolean alone(BooleanSupplier action) {
    if (busy) {
      return false;
    }
    busy = true;
    try {
      return action.getAsBoolean();
    } finally {
      busy = false;
    }
  }

  /** The first answer is the default, and loses nothing. */
  private int ask(String title, String question, String... answers) {
    return Ask.choice(shell(), title, question, answers);
  }

  private String name() {
    return editor.path().getFileName().toString();
  }

  private Shell shell() {
    return editor.getSite().getShell();
  }
}

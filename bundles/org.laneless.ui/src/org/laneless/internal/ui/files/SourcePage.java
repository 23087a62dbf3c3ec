package org.laneless.internal.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.ReadOptions;
import org.laneless.internal.ui.Errand;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.Work;
import org.laneless.internal.ui.preview.Preview;
import org.laneless.internal.ui.preview.PreviewPane;
import org.laneless.internal.ui.preview.ReadChoices;
import org.laneless.internal.ui.wizards.Form;
import org.laneless.internal.ui.wizards.Notice;

/**
 * Asks for a file and how to read it. It is read in the background after each change, and the page
 * shows either a preview or the refusal.
 *
 * @param <T> what the file is read as
 */
abstract class SourcePage<T> extends WizardPage {
  private static final int TYPING_PAUSE_MILLIS = 350;

  /** A larger map waits for a box, or for the user's word, as it may not fit in memory. */
  private static final long LARGE_BYTES = 40L << 20;

  /** A file that has been read. */
  record Read<T>(Path file, ReadOptions options, Glance glance, T value, Warnings warnings) {
    /** For the report. */
    String source() {
      return file.getFileName()
          + options.part().map(part -> ", “" + part + "”").orElse("")
          + " ("
          + glance.proven()
          + ")";
    }
  }

  private record Answer<T>(Read<T> read, Preview preview) {}

  private record Controls(
      Text file, ReadChoices choices, Label status, Button all, Notice notice, PreviewPane pane) {}

  private final FileKind kind;
  private final Errand errand = new Errand();
  private final Runnable look = this::look;
  private Optional<Controls> made = Optional.empty();
  private Optional<Read<T>> result = Optional.empty();
  private boolean readsLarge;

  SourcePage(String title, String description, FileKind kind) {
    super(title, title, null);
    this.kind = kind;
    setDescription(description);
    setPageComplete(false);
  }

  /** Off the UI thread. */
  abstract T read(Path file, ReadOptions options, Warnings warnings, Progress progress)
      throws InputException;

  /** Off the UI thread. */
  abstract Preview preview(T value, Progress progress) throws InputException;

  /** Adds what is asked below the preview, to a grid. */
  abstract void addRows(Composite form);

  /** The file has been read afresh. */
  abstract void arrived(Read<T> read);

  /** There is one while the page is complete. */
  final Read<T> result() {
    return result.orElseThrow();
  }

  final Notice notice() {
    return controls().notice();
  }

  private Controls controls() {
    return made.orElseThrow();
  }

  @Override
  public final void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(kind == FileKind.MAP ? 4 : 3)
        .margins(12, 10)
        .spacing(8, 8)
        .applyTo(form);
    Text file = addFileRow(form);
    ReadChoices choices = new ReadChoices(form, this::changed);
    Label status = new Label(form, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) form.getLayout()).numColumns, 1)
        .hint(300, SWT.DEFAULT)
        .applyTo(status);
    Button all = new Button(form, SWT.PUSH);
    all.setText("Read the &Whole File");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(all);
    all.addListener(
        SWT.Selection,
        event -> {
          readsLarge = true;
          changed();
        });
    Widgets.setShown(all, false);
    Notice notice = new Notice(form);
    PreviewPane pane = new PreviewPane(form, choices::takesBox, choices::setBox);
    made = Optional.of(new Controls(file, choices, status, all, notice, pane));
    addRows(form);
    form.addListener(SWT.Dispose, event -> errand.stop());
    setControl(form);
    look();
  }

  @Override
  public final void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      controls().file().setFocus();
    }
  }

  private Text addFileRow(Composite form) {
    Text file = Form.text(form, "&File:", "", 300);
    file.addListener(
        SWT.Modify,
        event -> {
          readsLarge = false;
          controls().choices().forgetFile();
          changed();
        });
    Form.browseButton(file, () -> kind.choose(getShell()).map(Path::toString));
    if (kind == FileKind.MAP) {
      Form.button(file, "GMNS Folder…", () -> FileKind.chooseFolder(getShell()));
    }
    return file;
  }

  private void changed() {
    errand.stop();
    result = Optional.empty();
    setPageComplete(false);
    getShell().getDisplay().timerExec(TYPING_PAUSE_MILLIS, look);
  }

  private void look() {
    Controls shown = controls();
    if (shown.file().isDisposed()) {
      return;
    }
    shown.notice().show("");
    shown.pane().show(Optional.empty());
    Widgets.setShown(shown.all(), false);
    String typed = shown.file().getText().strip();
    if (typed.isEmpty()) {
      shown.pane().showRows(List.of());
      shown.choices().offer(Set.of(), List.of());
      say("Choose a file, and what it holds is shown here. " + kind.description() + ".");
      return;
    }
    try {
      Path file = Form.path(typed);
      ReadOptions options = shown.choices().options();
      say("Looking at the file…");
      errand.start(
          "Looking at " + file.getFileName(),
          progress -> Glance.at(file, kind, options, progress),
          glance -> readFully(file, glance),
          reason -> {
            shown.pane().showRows(List.of());
            refuse("", reason);
          });
    } catch (EditRefused | java.nio.file.InvalidPathException refused) {
      refuse("", String.valueOf(refused.getMessage()));
    }
  }

  private void readFully(Path file, Glance glance) {
    Controls shown = controls();
    shown.choices().offer(glance.choices(), glance.parts());
    shown.pane().showRows(glance.rows());
    ReadOptions options;
    try {
      options = shown.choices().options();
    } catch (EditRefused refused) {
      refuse("", String.valueOf(refused.getMessage()));
      return;
    }
    String found = "This is " + glance.format() + ". ";
    boolean uncut = shown.choices().takesBox() && options.box().isEmpty();
    if (uncut && glance.bytes() > LARGE_BYTES && !readsLarge) {
      say(
          found
              + "It is large (%,d MB). Give a box, and only what lies in it is kept."
                  .formatted(glance.bytes() >> 20));
      Widgets.setShown(shown.all(), true);
      return;
    }
    say(found + "Reading…");
    errand.start(
        "Reading " + file.getFileName(),
        progress -> {
          Warnings warnings = new Warnings();
          T value = read(file, options, warnings, telling(found, progress));
          return new Answer<>(
              new Read<>(file, options, glance, value, warnings), preview(value, progress));
        },
        answer -> {
          say(
              "This is "
                  + glance.proven()
                  + ". "
                  + answer.preview().summary()
                  + "."
                  + (uncut ? " Drag a box to keep a part." : ""));
          shown.pane().show(Optional.of(answer.preview()));
          result = Optional.of(answer.read());
          arrived(answer.read());
          setPageComplete(true);
        },
        reason -> refuse(found, reason));
  }

  /** Also shows in the page how far the reading has come. */
  private Progress telling(String found, Progress progress) {
    Label status = controls().status();
    AtomicReference<String> last = new AtomicReference<>("");
    return new Progress() {
      @Override
      public void report(String message, double fraction) {
        progress.report(message, fraction);
        String text =
            message + (Double.isNaN(fraction) ? "…" : ": " + (int) (100 * fraction) + "%");
        if (!text.equals(last.getAndSet(text))) {
          Work.later(
              status,
              () -> {
                if (!progress.isCancelled() && errand.doing().isPresent()) {
                  say(found + text);
                }
              });
        }
      }

      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }
    };
  }

  private void refuse(String found, String reason) {
    say(found);
    // The folder is in the field just above, and would push the cause out of sight.
    String typed = controls().file().getText().strip();
    String folder = typed.substring(0, typed.lastIndexOf(java.io.File.separatorChar) + 1);
    boolean named = reason.startsWith(folder);
    notice().show(named ? reason.substring(folder.length()) : reason);
  }

  private void say(String text) {
    controls().status().setText(LegacyActionTools.escapeMnemonics(text));
    Widgets.setShown(controls().status(), !text.isEmpty());
  }
}

package org.laneless.internal.flows.controls;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.edit.Change;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.flows.ShownRun;
import org.laneless.internal.flows.Slice;
import org.laneless.internal.panels.follow.EditorLink;
import org.laneless.internal.panels.form.Form;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.report.RunFolders;
import org.laneless.internal.study.KeptRun;
import org.laneless.internal.study.KeptRuns;
import org.laneless.internal.study.Staleness;
import org.laneless.internal.ui.Errand;
import org.laneless.internal.ui.Widgets;

/** Which of a map's kept runs is shown, and whether its inputs have changed since. */
final class RunChoice implements EditorLink.Panel {
  /** A check compiles the network, so it waits for a pause in the editing. */
  private static final int PAUSE_MILLIS = 1000;

  private final ShownRun shown;
  private final Runnable resized;
  private final Combo combo;
  private final Label remark;
  private final Errand listing = new Errand();
  private final Errand checking = new Errand();
  private final Runnable check = this::check;
  private List<Path> kept = List.of();
  private List<Path> choices = List.of();
  private Optional<Path> folder = Optional.empty();
  private Optional<Staleness> staleness = Optional.empty();
  private boolean putOff;

  RunChoice(Composite parent, ShownRun shown, Runnable resized) {
    this.shown = shown;
    this.resized = resized;
    Composite row = FlowsPanel.grid(parent, 2);
    FlowsPanel.label(row, "R&un");
    combo = new Combo(row, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
    Form.ignoreWheel(combo);
    combo.addListener(SWT.Selection, event -> choose());
    remark = Ink.remark(parent, "");
    // Runs come and go unannounced, from the command line too.
    combo.addListener(SWT.MouseEnter, event -> list());
    combo.addListener(SWT.FocusIn, event -> list());
    row.addListener(SWT.Paint, event -> catchUp());
    combo.addDisposeListener(
        event -> {
          combo.getDisplay().timerExec(-1, check);
          listing.stop();
          checking.stop();
        });
    new EditorLink(shown.editor(), this).connect(combo);
  }

  @Override
  public void loaded() {
    combo.setEnabled(shown.editor().isLoaded());
    list();
    checkSoon();
  }

  @Override
  public void changed(Change change) {
    checkSoon();
  }

  @Override
  public void selected() {
    // The selection has no bearing on a run.
  }

  void refresh() {
    if (!shown.folder().equals(folder)) {
      folder = shown.folder();
      staleness = Optional.empty();
      list();
      checkSoon();
    } else if (staleness.filter(Staleness::isStale).isPresent() && shown.isReading()) {
      checkSoon();
    }
    fill();
  }

  private void choose() {
    int index = combo.getSelectionIndex();
    if (index > 0) {
      shown.show(choices.get(index - 1));
      shown.editor().showMap();
    } else {
      shown.hide();
    }
  }

  private void list() {
    IPath file = shown.editor().file().getLocation();
    if (file != null) {
      KeptRuns runs = new KeptRuns(file.toPath());
      listing.start(
          "Listing runs",
          progress -> runs.list(new Warnings()).stream().map(KeptRun::folder).toList(),
          found -> {
            kept = found;
            fill();
            resized.run();
          },
          reason -> Widgets.say(remark, reason));
    }
  }

  private void checkSoon() {
    checking.stop();
    putOff = false;
    combo.getDisplay().timerExec(PAUSE_MILLIS, check);
  }

  private void catchUp() {
    if (putOff) {
      list();
      checkSoon();
    }
  }

  /** Out of sight it waits to be painted. */
  private void check() {
    putOff = !combo.isVisible();
    if (!putOff && folder.isPresent() && shown.editor().isLoaded()) {
      Path run = folder.get();
      Document document = shown.editor().document();
      checking.start(
          "Checking the run's inputs",
          progress -> Staleness.of(KeptRun.read(run), document.copyOfBase(progress), progress),
          found -> show(Optional.of(found)),
          reason -> show(Optional.empty()));
    }
  }

  private void show(Optional<Staleness> found) {
    staleness = found;
    fill();
    resized.run();
  }

  private void fill() {
    choices = Stream.concat(kept.stream(), folder.stream()).distinct().toList();
    String[] names =
        Stream.concat(Stream.of("None"), RunFolders.names(choices).stream()).toArray(String[]::new);
    if (!Arrays.equals(names, combo.getItems())) {
      combo.setItems(names);
    }
    int index = folder.map(choices::indexOf).orElse(-1) + 1;
    if (index != combo.getSelectionIndex()) {
      combo.select(index);
    }
    boolean stale = staleness.filter(Staleness::isStale).isPresent();
    Ink.paint(remark, stale ? Ink.refusal() : Ink.quiet());
    Widgets.say(
        remark,
        stale ? "Out of date. " + staleness.get().describe() + " since this run." : about());
  }

  private String about() {
    if (folder.isEmpty()) {
      return kept.isEmpty()
          ? "This map has no runs yet. Traffic > Assign Traffic makes one."
          : "Choose a run to see its flows on the map.";
    }
    return shown
            .slice()
            .map(Slice::run)
            .map(
                run ->
                    run.scenario().isEmpty()
                        ? "Base network."
                        : "Scenario: " + run.scenario() + ".")
            .orElse("")
        + staleness.map(known -> " " + known.describe() + ".").orElse("");
  }
}

package org.laneless.internal.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.laneless.internal.compare.Comparisons;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.flows.ShownRun;
import org.laneless.internal.report.ResultFolder;
import org.laneless.internal.runs.choices.Parameter;
import org.laneless.internal.study.KeptRun;
import org.laneless.internal.study.KeptRuns;
import org.laneless.internal.study.RunRequest;
import org.laneless.internal.ui.WebBrowser;
import org.laneless.internal.ui.Work;

/** What the planner can do with kept runs. */
final class KeptActions {
  private final MapRuns runs;

  KeptActions(MapRuns runs) {
    this.runs = runs;
  }

  /** Also says how it ended, with its warnings. */
  void show(KeptRun run) {
    runs.editor().showMap();
    ShownRun.of(runs.editor()).show(run.folder());
    if (!runs.isRunning()) {
      RunStatus status =
          new RunStatus(
              Wording.outcome(run),
              false,
              run.summary().warnings(),
              List.of(),
              Double.NaN,
              Optional.empty());
      boolean kept = run.folder().startsWith(runs.kept().store().folder());
      runs.report(
          kept ? status : status.with("Keep a copy with this map", () -> add(run.folder())));
    }
  }

  /** A scenario's run by itself is held against the base's. */
  void compare(List<KeptRun> selected) {
    Stream<KeptRun> base =
        selected.size() == 1 ? runs.kept().baseFor(selected.get(0)).stream() : Stream.empty();
    Comparisons.open(
        runs.page(),
        Stream.concat(base, selected.stream().sorted(KeptRun.BASE_FIRST))
            .map(KeptRun::folder)
            .toList());
  }

  void takeSettings(KeptRun run) {
    RunRequest request =
        runs.document()
            .flatMap(open -> run.requestOn(open.network()))
            .or(run::request)
            .orElseThrow();
    runs.choices().take(request.settings());
    run.summary().inputs().stream()
        .filter(file -> file.role().equals(Order.PROFILE_ROLE))
        .forEach(file -> runs.choices().set(Parameter.PROFILE, file.file()));
    runs.chooseDemand(request.demandSet());
    runs.chooseScenario(request.scenario());
    if (!runs.demandSet().equals(request.demandSet())
        || !runs.scenario().equals(request.scenario())) {
      Work.showError(
          runs.shell(),
          "Take Its Settings",
          "The map no longer has this run's scenario or demand set, so the base is chosen in its place.");
    }
  }

  void openReport(KeptRun run) {
    Path report = run.slices().get(0).resolve(ResultFolder.REPORT);
    if (Files.exists(report)) {
      WebBrowser.open(runs.shell(), "Open Report", report);
    } else {
      Work.showError(
          runs.shell(), "Open Report", report + " is gone. Repeat the run to get a new report.");
    }
  }

  void openFolder(KeptRun run) {
    if (!Files.exists(run.folder()) || !Program.launch(run.folder().toString())) {
      Work.showError(
          runs.shell(), "Open Folder", "No program on this computer could open " + run.folder());
    }
  }

  void rename(KeptRun run) {
    KeptRuns store = runs.kept().store();
    Controls.ask(runs.shell(), "Rename Run", "Name", run.name(), name -> Optional.empty())
        .flatMap(
            name -> Work.modal(runs.shell(), "Rename Run", progress -> store.rename(run, name)))
        .filter(renamed -> isShown(run))
        .ifPresent(this::show);
    runs.kept().read();
  }

  void delete(List<KeptRun> selected) {
    if (selected.isEmpty() || !confirm(selected)) {
      return;
    }
    if (selected.stream().anyMatch(this::isShown)) {
      ShownRun.of(runs.editor()).hide();
    }
    if (!runs.isRunning()) {
      runs.report(RunStatus.NONE);
    }
    KeptRuns store = runs.kept().store();
    Work.modal(
        runs.shell(),
        "Delete Runs",
        progress -> {
          for (KeptRun run : selected) {
            store.delete(run);
          }
          return selected;
        });
    runs.kept().read();
  }

  private boolean confirm(List<KeptRun> selected) {
    String what =
        selected.size() == 1
            ? "the run \"" + selected.get(0).name() + "\""
            : Numbers.count(selected.size(), "run");
    String question =
        LegacyActionTools.escapeMnemonics(
            "Delete " + what + " from the disk? This cannot be undone.");
    return new MessageDialog(
                runs.shell(),
                "Delete Runs",
                null,
                question,
                MessageDialog.WARNING,
                1,
                "&Delete",
                "Cancel")
            .open()
        == 0;
  }

  void add() {
    DirectoryDialog dialog = new DirectoryDialog(runs.shell());
    dialog.setText("Choose the Folder of a Run");
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::add);
  }

  private void add(Path folder) {
    KeptRuns store = runs.kept().store();
    Work.modal(runs.shell(), "Add a Run", progress -> store.adopt(folder)).ifPresent(this::show);
    runs.kept().read();
  }

  private boolean isShown(KeptRun run) {
    return ShownRun.of(runs.editor()).folder().equals(Optional.of(run.folder()));
  }
}

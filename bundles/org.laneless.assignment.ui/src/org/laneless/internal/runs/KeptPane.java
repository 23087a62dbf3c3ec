package org.laneless.internal.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.laneless.internal.flows.ShownRun;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.study.KeptRun;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Widgets;

/** Lists the kept runs, with what can be done with them. */
final class KeptPane {
  private final MapRuns runs;
  private final KeptActions actions;
  private final Label remark;
  private final CardList<KeptRun> list;
  private final Button show;
  private final Button compare;
  private Optional<Path> followed = Optional.empty();

  KeptPane(Composite column, MapRuns runs) {
    this.runs = runs;
    actions = new KeptActions(runs);
    Ink.heading(column, "Kept runs");
    remark = Ink.remark(column, "");
    list = new CardList<>(column, "Kept runs", SWT.MULTI, this::enable, this::showSelected);
    list.offer(this::fillMenu);
    list.onKey(SWT.DEL, () -> actions.delete(list.selection()));
    Composite row = Controls.grid(column, 3, false);
    show =
        Controls.button(row, "Show &on Map", "Draw the selected run's flows", this::showSelected);
    compare =
        Controls.button(
            row,
            "Comp&are",
            "Compare with the base. Ctrl+click selects several runs",
            () -> actions.compare(list.selection()));
    Controls.button(row, "Actions ▾", "Repeat, rename, delete, reports", list::openMenu);
  }

  void refresh() {
    KeptList kept = runs.kept();
    Optional<Path> shown = ShownRun.of(runs.editor()).folder();
    list.show(
        kept.runs().stream()
            .map(
                run ->
                    new CardList.Card<>(
                        run,
                        run.name(),
                        Wording.detail(run),
                        Wording.doubts(run, kept.staleness(run)),
                        shown.equals(Optional.of(run.folder()))))
            .toList());
    List<KeptRun> onMap =
        kept.runs().stream().filter(run -> shown.equals(Optional.of(run.folder()))).toList();
    if (!onMap.isEmpty() && !shown.equals(followed)) {
      followed = shown;
      list.select(onMap);
    }
    Widgets.say(
        remark,
        kept.runs().isEmpty() && kept.unreadable().isEmpty()
            ? "Each run is kept beside the map, in " + kept.store().folder().getFileName() + "."
            : String.join("\n", kept.unreadable()));
    enable();
  }

  private void enable() {
    show.setEnabled(list.selection().size() == 1 && runs.editor().isLoaded());
    compare.setEnabled(!list.selection().isEmpty());
  }

  private void showSelected() {
    list.selection().stream().findFirst().ifPresent(actions::show);
  }

  /** Runs are listed while their map is loading, or waits to be recovered, too. */
  private IAction needingMap(String label, Runnable body) {
    return runs.editor().isLoaded() ? Actions.of(label, body) : Actions.disabled(label);
  }

  private void fillMenu(IMenuManager menu) {
    List<KeptRun> selected = list.selection();
    if (selected.size() == 1) {
      KeptRun run = selected.get(0);
      menu.add(needingMap("Show &on Map", () -> actions.show(run)));
      if (run.request().isEmpty()) {
        menu.add(Actions.disabled("Its settings were not recorded"));
      } else {
        IAction repeat = needingMap("&Repeat", () -> runs.start(Order.repeating(run), false));
        repeat.setEnabled(repeat.isEnabled() && !runs.isRunning());
        menu.add(repeat);
        menu.add(needingMap("&Take Its Settings", () -> actions.takeSettings(run)));
      }
      menu.add(new Separator());
      menu.add(Actions.of("Open Re&port", () -> actions.openReport(run)));
      menu.add(Actions.of("Open &Folder", () -> actions.openFolder(run)));
      menu.add(Actions.of("Re&name…", () -> actions.rename(run)));
    }
    if (!selected.isEmpty()) {
      menu.add(Actions.of("&Compare", () -> actions.compare(selected)));
      menu.add(Actions.of("&Delete…", () -> actions.delete(selected)));
      menu.add(new Separator());
    }
    ShownRun shown = ShownRun.of(runs.editor());
    if (shown.folder().isPresent()) {
      menu.add(Actions.of("&Hide Flows", shown::hide));
    }
    menu.add(Actions.of("&Add a Run Folder…", actions::add));
  }
}

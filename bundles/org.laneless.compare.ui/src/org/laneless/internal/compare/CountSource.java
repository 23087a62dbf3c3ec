package org.laneless.internal.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.io.CountFiles;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Work;
import org.laneless.model.Count;

/** Where a comparison's counts come from. Until the user chooses, it is the map that keeps A. */
final class CountSource {
  /** Counts that any thread may read, and what to call their source. */
  record Counts(String source, List<Count> counts) {}

  private final IWorkbenchPage page;
  private Supplier<Optional<Counts>> chosen = Optional::empty;

  CountSource(IWorkbenchPage page) {
    this.page = page;
  }

  Counts of(Comparison comparison) {
    Path first = comparison.folders().get(0);
    return chosen
        .get()
        .or(() -> storedInFirst(map -> OpenRuns.keeps(map, first)))
        .orElse(new Counts("", List.of()));
  }

  private Stream<NetworkEditor> mapsWithCounts() {
    return OpenRuns.maps(page)
        .filter(map -> map.isLoaded() && !map.document().network().getCounts().isEmpty());
  }

  /** As they are now, and only while the map is open. */
  private Optional<Counts> storedInFirst(Predicate<NetworkEditor> wanted) {
    return mapsWithCounts().filter(wanted).findFirst().map(CountSource::storedIn);
  }

  private static Counts storedIn(NetworkEditor map) {
    return new Counts(
        map.file().getName(), List.copyOf(EcoreUtil.copyAll(map.document().network().getCounts())));
  }

  /** Adds an item for each source. */
  void offer(IMenuManager menu, List<RunResult> runs, Runnable onChange) {
    mapsWithCounts()
        .forEach(
            map ->
                menu.add(
                    Actions.of(
                        "Stored in " + LegacyActionTools.escapeMnemonics(map.file().getName()),
                        () -> {
                          chosen = () -> storedInFirst(map::equals);
                          onChange.run();
                        })));
    menu.add(Actions.of("From a &File…", () -> readFile(runs, onChange)));
  }

  private void readFile(List<RunResult> runs, Runnable onChange) {
    String title = "Read Counts";
    Shell shell = page.getWorkbenchWindow().getShell();
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterNames(new String[] {"CSV tables", "All files"});
    dialog.setFilterExtensions(new String[] {"*.csv;*.txt", "*"});
    String name = dialog.open();
    if (name != null) {
      Warnings warnings = new Warnings();
      Work.modal(shell, title, progress -> CountFiles.read(Path.of(name), runs, warnings))
          .ifPresent(
              counts -> {
                Counts read = new Counts(dialog.getFileName(), counts);
                chosen = () -> Optional.of(read);
                onChange.run();
                Work.showWarnings(shell, title, warnings.messages());
              });
    }
  }
}

package org.laneless.internal.routes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.laneless.internal.routes.search.Traffic;

/** Chooses where travel times come from. */
final class TrafficChoice {
  private record Source(String label, Traffic traffic) {}

  private static final Source FREE_FLOW = new Source("Free flow", Traffic.FREE_FLOW);
  private static final Source DEMAND = new Source("Congested: map's demand", Traffic.STORED_DEMAND);

  private final Combo combo;
  private final Supplier<IFile> map;
  private final List<Source> sources = new ArrayList<>();
  private Optional<Source> results = Optional.empty();
  private Source chosen = FREE_FLOW;
  private boolean hasDemand;

  /** Results are first looked for beside the map. */
  TrafficChoice(Combo combo, Supplier<IFile> map, Runnable onChange) {
    this.map = map;
    this.combo = combo;
    combo.addListener(
        SWT.Selection,
        event -> {
          int index = combo.getSelectionIndex();
          if (index >= sources.size()) {
            chooseFolder();
          } else if (index >= 0) {
            chosen = sources.get(index);
          }
          onChange.run();
        });
    fill();
  }

  Traffic traffic() {
    return chosen.traffic;
  }

  void offerDemand(boolean present) {
    if (present != hasDemand) {
      hasDemand = present;
      fill();
    }
  }

  private void chooseFolder() {
    DirectoryDialog dialog = new DirectoryDialog(combo.getShell());
    dialog.setText("Choose an Assignment's Results Folder");
    Optional.ofNullable(map.get().getLocation())
        .ifPresent(file -> dialog.setFilterPath(file.removeLastSegments(1).toOSString()));
    String name = dialog.open();
    if (name != null) {
      Path folder = Path.of(name);
      chosen = new Source("Congested: " + folder.getFileName(), Traffic.ofResults(folder));
      results = Optional.of(chosen);
    }
    fill();
  }

  private void fill() {
    sources.clear();
    sources.add(FREE_FLOW);
    if (hasDemand) {
      sources.add(DEMAND);
    }
    results.ifPresent(sources::add);
    chosen = sources.contains(chosen) ? chosen : FREE_FLOW;
    combo.setItems(sources.stream().map(Source::label).toArray(String[]::new));
    combo.add("From a results folder…");
    combo.select(sources.indexOf(chosen));
  }
}

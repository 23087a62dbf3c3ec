package org.laneless.internal.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.laneless.api.format.FileFormat;
import org.laneless.internal.core.extension.Contribution;
import org.laneless.internal.io.Formats;
import org.laneless.internal.ui.LastFolder;

/** The kinds of file that the user is asked for. */
enum FileKind {
  MAP(
      "Choose a Map",
      "Maps (Laneless, OpenStreetMap, GMNS, TNTP, TNG)",
      "*.laneless;*.osm;*.pbf;*.xml;*.gz;*.bz2;*.json;*.tntp;*_net.txt;*.tng;link.csv;node.csv"),
  MAP_OR_RUN(
      "Choose a Map or a Run",
      "Maps, and the summary.json of a run",
      MAP.patterns + ";summary.json"),
  ZONES("Choose Zones", "Zones (CSV, Excel, GeoJSON)", "*.csv;*.xlsx;*.geojson;*.json;*.txt"),
  DEMAND(
      "Choose Trips",
      "Trips (CSV, Excel, OMX, TNTP, TMD)",
      "*.csv;*.xlsx;*.omx;*.tntp;*.tmd;*.txt"),
  COUNTS("Choose Counts", "Counts (CSV, Excel, GeoJSON)", "*.csv;*.xlsx;*.geojson;*.json;*.txt");

  private final String title;
  private final String description;
  private final String patterns;

  FileKind(String title, String description, String patterns) {
    this.title = title;
    this.description = description;
    this.patterns = patterns;
  }

  String description() {
    return plugInFormats().isEmpty()
        ? description
        : description
            + plugInFormats().stream()
                .map(Contribution::name)
                .collect(Collectors.joining(", ", "; also ", ""));
  }

  private String patterns() {
    return patterns
        + plugInFormats().stream()
            .map(format -> ";*." + Formats.extension(format))
            .collect(Collectors.joining());
  }

  private List<Contribution<FileFormat>> plugInFormats() {
    return this == MAP || this == MAP_OR_RUN ? Formats.plugInReaders() : List.of();
  }

  static Optional<String> chooseFolder(Shell parent) {
    DirectoryDialog dialog = new DirectoryDialog(parent);
    dialog.setText("Choose the Folder That Holds node.csv and link.csv");
    return LastFolder.READ.ask(dialog);
  }

  Optional<Path> choose(Shell parent) {

    FileDialog dialog = new FileDialog(parent, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterNames(description(), "All files");
    dialog.setFilterExtensions(patterns(), "*");
    return LastFolder.READ.ask(dialog).map(Path::of);
  }
}

package org.laneless.internal.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.Work;
import org.laneless.model.Network;
import org.laneless.model.VehicleClass;

/** Asks for a map in another format, and for the zones and trips that go with it. */
final class ImportPage extends MapPage {
  /** Only its road types and vehicle classes matter: they are those that an import gets. */
  private final Network defaults = Networks.mixedTraffic("");

  private final Map<String, Path> demand = new LinkedHashMap<>();
  private Optional<Path> map = Optional.empty();
  private Optional<Path> zones = Optional.empty();
  private Optional<String> lowestRoadType = Optional.empty();
  private boolean synthetic;

  ImportPage() {
    super("Import a Map", "Make a Laneless map from other files, which stay as they are.");
  }

  @Override
  void addRows(Composite form) {
    fileRow(
        form,
        "&Map:",
        "OpenStreetMap (.osm, .pbf), TNTP or TNG",
        FileKind.MAP,
        file -> {
          map = file;
          file.filter(Files::isRegularFile).map(MapFiles::stem).ifPresent(this::suggestName);
        });
    addRoadsRow(form);
    fileRow(form, "&Zones:", "Optional: CSV or GeoJSON", FileKind.ZONES, file -> zones = file);
    for (VehicleClass vehicles : defaults.getVehicleClasses()) {
      String name = vehicles.getName();
      fileRow(
          form,
          "Trips by " + name + ":",
          "Optional: CSV or TNTP, in vehicles an hour",
          FileKind.DEMAND,
          file -> demand.compute(name, (key, old) -> file.orElse(null)));
    }
    new Label(form, SWT.NONE).setText("");
    Button madeUp = new Button(form, SWT.CHECK);
    madeUp.setText("Label these trips as &synthetic");
    madeUp.addListener(SWT.Selection, event -> synthetic = madeUp.getSelection());
    GridDataFactory.swtDefaults().span(2, 1).applyTo(madeUp);
  }

  private void addRoadsRow(Composite form) {
    Map<Integer, String> firstOfRank = new TreeMap<>();
    defaults.getRoadTypes().stream()
        .filter(type -> type.getClosedModes().isEmpty())
        .forEach(type -> firstOfRank.putIfAbsent(type.getRank(), type.getName()));
    List<String> types = List.copyOf(firstOfRank.values());
    new Label(form, SWT.NONE).setText("&Lowest road type:");
    Combo choice = new Combo(form, SWT.READ_ONLY);
    choice.add("Keep all roads");
    types.forEach(type -> choice.add(type.replace('_', ' ')));
    choice.select(0);
    choice.setToolTipText(
        "Keeps this type and all above it. Tertiary drops residential streets and alleys.");
    choice.addListener(
        SWT.Selection,
        event -> {
          int index = choice.getSelectionIndex();
          lowestRoadType = index > 0 ? Optional.of(types.get(index - 1)) : Optional.empty();
        });
    GridDataFactory.swtDefaults().span(2, 1).applyTo(choice);
  }

  private void fileRow(
      Composite form, String label, String hint, FileKind kind, Consumer<Optional<Path>> changed) {
    Text field =
        textRow(
            form,
            label,
            "",
            text -> changed.accept(text.isEmpty() ? Optional.empty() : Optional.of(path(text))));
    field.setMessage(hint);
    field.setToolTipText(hint);
    browseButton(field, () -> kind.choose(getShell()).map(Path::toString));
  }

  @Override
  boolean isFilledIn() {
    return map.isPresent();
  }

  @Override
  Optional<String> mistake() {
    return Stream.of(map.stream(), zones.stream(), demand.values().stream())
        .flatMap(files -> files)
        .filter(file -> !Files.isRegularFile(file))
        .map(file -> "There is no file " + file)
        .findFirst();
  }

  @Override
  Work.Task<Network> source(Warnings warnings) {
    MapImport files =
        new MapImport(
            map.orElseThrow(), zones, lowestRoadType, new LinkedHashMap<>(demand), synthetic);
    return progress -> files.read(warnings, progress);
  }
}

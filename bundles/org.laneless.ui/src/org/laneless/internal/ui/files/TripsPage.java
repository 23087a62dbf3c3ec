package org.laneless.internal.ui.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.edit.DemandSets;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.DemandFiles;
import org.laneless.internal.io.KnownZones;
import org.laneless.internal.io.ReadOptions;
import org.laneless.internal.ui.preview.Preview;
import org.laneless.internal.ui.wizards.Form;
import org.laneless.model.values.TripMatrix;

/** Imports the trips of one class, in place of those that it has in a demand set. */
final class TripsPage extends AdditionPage<TripsPage.Found> {
  private static final int ZONES_NAMED = 5;

  /**
   * What a file holds.
   *
   * @param synthetic the file's own mark
   * @param strangers the zones that the map lacks
   */
  record Found(TripMatrix trips, boolean synthetic, List<Long> strangers) {
    static Found of(TripMatrix trips, boolean synthetic, KnownZones zones) {
      return new Found(
          trips,
          synthetic,
          Arrays.stream(trips.zoneIds()).boxed().filter(id -> !zones.ends().contains(id)).toList());
    }

    /** Empty if the map has every zone. */
    String caution() {
      if (strangers.isEmpty()) {
        return "";
      }
      return "The map lacks %s of the file's %s (%s%s). Their trips are kept, but cannot be assigned until the map has those zones."
          .formatted(
              Numbers.count(strangers.size()),
              Numbers.count(trips.size(), "zone"),
              strangers.stream()
                  .limit(ZONES_NAMED)
                  .map(String::valueOf)
                  .collect(Collectors.joining(", ")),
              strangers.size() > ZONES_NAMED ? ", …" : "");
    }
  }

  private final String shownSet;
  private final Consumer<String> filled;
  private String setLabel;
  private String className;
  private boolean synthetic;

  /** Empty once the user has chosen a class, which a file's name must not overrule. */
  private Optional<Combo> openChoice = Optional.empty();

  TripsPage(Document document, String set, String className, Consumer<String> filled) {
    super(
        "Import Trips",
        "The trips of one class in vehicles an hour, as a list or as a square with a row for each origin.",
        FileKind.DEMAND,
        document);
    shownSet = set;
    setLabel = ClassDemand.setLabel(set);
    this.className = className;
    this.filled = filled;
  }

  @Override
  Found read(Path file, ReadOptions options, Warnings warnings, Progress progress)
      throws InputException {
    KnownZones zones = document.read(progress, (network, reading) -> KnownZones.of(network));
    TripMatrix trips = DemandFiles.read(file, options, zones, warnings, progress);
    MapImport.warnIfNone(zones, warnings);
    return Found.of(trips, DemandFiles.isSynthetic(file, options), zones);
  }

  @Override
  void arrived(Read<Found> read) {
    notice().warn(read.value().caution());
    openChoice.ifPresent(
        vehicles -> {
          className =
              FileNames.classNamedBy(read.file(), List.of(vehicles.getItems())).orElse(className);
          vehicles.select(vehicles.indexOf(className));
        });
  }

  @Override
  Preview preview(Found found, Progress progress) {
    return Preview.of(MapImport.describe(found.trips(), found.synthetic()), found.trips());
  }

  @Override
  void addRows(Composite form) {
    Composite line = Form.line(form);
    List<String> names = DemandSets.classNames(document.network());
    Combo vehicles = Form.combo(Form.pair(line), "&Trips of:", names, () -> {});
    vehicles.select(Math.max(0, names.indexOf(className)));
    className = vehicles.getText();
    openChoice = Optional.of(vehicles);
    vehicles.addListener(
        SWT.Selection,
        event -> {
          className = vehicles.getText();
          openChoice = Optional.empty();
        });
    Composite pair = Form.pair(line);
    new Label(pair, SWT.NONE).setText("&Into the demand set:");
    Combo sets = new Combo(pair, SWT.DROP_DOWN);
    ClassDemand.sets(document.network()).forEach(each -> sets.add(ClassDemand.setLabel(each)));
    sets.setText(setLabel);
    sets.setToolTipText(
        "The file replaces this class's trips in the set. Type a name for a new set.");
    sets.addListener(SWT.Modify, event -> setLabel = sets.getText().strip());
    Button madeUp = new Button(line, SWT.CHECK);
    madeUp.setText("Label them as s&ynthetic");
    madeUp.addListener(SWT.Selection, event -> synthetic = madeUp.getSelection());
  }

  private Optional<String> knownSet() {
    return ClassDemand.sets(document.network()).stream()
        .filter(set -> ClassDemand.setLabel(set).equalsIgnoreCase(setLabel))
        .findFirst();
  }

  @Override
  List<String> add(Edit edit, Read<Found> read) {
    if (className.isEmpty()) {
      throw new EditRefused("The map has no vehicle class. Add one on the Vehicle Classes page.");
    } else if (setLabel.isEmpty()) {
      throw new EditRefused("Choose a demand set, or type a name for a new one.");
    }
    String set = knownSet().orElse(setLabel);
    boolean replaces =
        ClassDemand.storedIn(edit.network(), set).stream()
            .anyMatch(table -> table.className().equals(className));
    if (knownSet().isEmpty()) {
      DemandSets.duplicate(edit, shownSet, set);
      read.warnings()
          .add(
              "The new set has the other classes' trips of “"
                  + ClassDemand.setLabel(shownSet)
                  + "”");
    }
    boolean marked = synthetic || read.value().synthetic();
    DemandSets.put(edit, set, new ClassDemand(className, read.value().trips(), marked));
    return List.of(
        read.source() + ": " + MapImport.describe(read.value().trips(), marked),
        "They are the trips by %s in “%s”%s"
            .formatted(
                className,
                ClassDemand.setLabel(set),
                replaces ? ", in place of those it had" : ""));
  }

  @Override
  void added() {
    knownSet().ifPresent(filled);
  }
}

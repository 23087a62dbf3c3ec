package org.laneless.internal.ui.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.edit.DemandSets;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.ui.Ask;
import org.laneless.internal.ui.LastFolder;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.wizards.Form;
import org.laneless.internal.ui.wizards.Notice;
import org.laneless.internal.ui.wizards.Report;
import org.laneless.model.Network;

/** Asks what to export, in which format, and where to. */
final class ExportPage extends WizardPage {
  /** A kept run, or one hour of it. */
  record Run(String label, Path folder) {}

  private record Controls(
      Combo subject,
      Combo format,
      Combo run,
      Combo set,
      Combo vehicles,
      Text target,
      Notice notice) {}

  private final Document document;
  private final Path map;
  private final List<Run> runs;
  private final List<String> sets;

  private Optional<Controls> made = Optional.empty();
  private String suggestedStem = "";

  ExportPage(Document document, Path map, List<Run> runs) {
    super("Export", "Export", null);
    this.document = document;
    this.map = map;
    this.runs = runs;
    sets = ClassDemand.sets(document.network());
    setDescription("Write the map as it is now, or a part of it, for another program.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 10).spacing(8, 8).applyTo(form);
    List<String> subjects = Stream.of(Output.Subject.values()).map(each -> each.label).toList();
    Combo subject = row(form, "&What:", subjects, this::listFormats);
    Combo format = row(form, "For&mat:", List.of(), this::follow);
    Combo run = row(form, "&Run:", runs.stream().map(Run::label).toList(), this::check);
    Combo set =
        row(form, "&Demand set:", sets.stream().map(ClassDemand::setLabel).toList(), this::check);
    Combo vehicles = row(form, "&Class:", DemandSets.classNames(document.network()), this::follow);
    Text target = Form.text(form, "&To:", "", 300);
    target.addListener(SWT.Modify, event -> check());
    Form.browseButton(target, this::browse);
    made = Optional.of(new Controls(subject, format, run, set, vehicles, target, new Notice(form)));
    setControl(form);
    listFormats();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      controls().subject().setFocus();
    }
  }

  private static Combo row(Composite form, String label, List<String> items, Runnable changed) {
    Combo combo = Form.combo(form, label, items, changed);
    GridDataFactory.swtDefaults().span(2, 1).hint(340, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  private Controls controls() {
    return made.orElseThrow();
  }

  private Output.Subject subject() {
    return Output.Subject.values()[controls().subject().getSelectionIndex()];
  }

  private Output output() {
    return subject().outputs().get(controls().format().getSelectionIndex());
  }

  private void listFormats() {
    Form.fill(controls().format(), subject().outputs().stream().map(Output::label).toList());
    follow();
  }

  /** Shows the rows that the format needs, and fits the file's name to it. */
  private void follow() {
    Controls shown = controls();
    showRow(shown.run(), subject() == Output.Subject.RESULTS && !runs.isEmpty());
    showRow(shown.set(), subject() == Output.Subject.TRIPS);
    showRow(shown.vehicles(), output().takesClass());
    Optional<Path> typed = target();
    Path folder = typed.map(Path::getParent).orElse(Path.of(LastFolder.WRITTEN.get()));
    String stem = typed.map(Path::getFileName).map(Path::toString).orElse("");
    stem = stem.equals(suggestedStem) ? stem : stem.replaceFirst("\\.[A-Za-z]\\w*$", "");
    if (stem.isEmpty() || stem.equals(suggestedStem)) {
      String vehicles = subject() == Output.Subject.TRIPS ? " " + shown.vehicles().getText() : "";
      stem =
          (MapFiles.stem(map) + vehicles + subject().nameEnding).replaceAll("[\\\\/:*?\"<>|]", "-");
      suggestedStem = stem;
    }
    String extension = output().extension();
    shown
        .target()
        .setText(folder.resolve(extension.isEmpty() ? stem : stem + "." + extension).toString());
  }

  private static void showRow(Combo combo, boolean shown) {
    Widgets.setShown(Form.labelOf(combo), shown);
    Widgets.setShown(combo, shown);
  }

  private Optional<Path> target() {
    try {
      return Optional.of(controls().target().getText().strip())
          .filter(text -> !text.isEmpty())
          .map(Form::path);
    } catch (java.nio.file.InvalidPathException notOne) {
      return Optional.empty();
    }
  }

  private Optional<String> browse() {
    String folder = target().map(Path::getParent).map(Path::toString).orElse("");
    if (output().extension().isEmpty()) {
      DirectoryDialog dialog = new DirectoryDialog(getShell());
      dialog.setText("Choose a Folder for the Tables");
      dialog.setFilterPath(folder);
      return Optional.ofNullable(dialog.open());
    }
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setText(getName());
    dialog.setFilterPath(folder);
    dialog.setFileName(target().map(Path::getFileName).map(Path::toString).orElse(""));
    return Optional.ofNullable(dialog.open())
        .map(name -> name.matches(".*\\.\\w+") ? name : name + "." + output().extension());
  }

  private void check() {
    Optional<String> mistake = lack().or(this::mistakeInTarget);
    controls().notice().show("");
    setErrorMessage(mistake.orElse(null));
    setPageComplete(mistake.isEmpty());
  }

  private Optional<String> lack() {
    Network network = document.network();
    String className = controls().vehicles().getText();
    String lack =
        switch (subject()) {
          case NETWORK -> "";
          case ZONES -> network.getZones().isEmpty() ? "The map has no zones." : "";
          case COUNTS -> network.getCounts().isEmpty() ? "The map has no counts." : "";
          case RESULTS ->
              runs.isEmpty() ? "The map has no runs yet. Traffic > Assign Traffic makes one." : "";
          case TRIPS ->
              ClassDemand.storedIn(network, set()).stream()
                      .anyMatch(table -> table.className().equals(className))
                  ? ""
                  : "This demand set has no trips of this class.";
        };
    return Optional.of(lack).filter(text -> !text.isEmpty());
  }

  private String set() {
    return sets.get(controls().set().getSelectionIndex());
  }

  private Optional<String> mistakeInTarget() {
    Optional<Path> target = target();
    boolean folder = output().extension().isEmpty();
    if (target.isEmpty()) {
      return Optional.of(folder ? "Choose a folder." : "Choose a file.");
    } else if (target.get().equals(map)) {
      return Optional.of("That is the map's own file. Choose another name.");
    } else if (Files.exists(target.get()) && Files.isDirectory(target.get()) != folder) {
      return Optional.of(
          folder
              ? "That is a file, and this format needs a folder."
              : "That is a folder. Add a file's name.");
    }
    return Optional.empty();
  }

  Optional<Report> finish() {
    Path target = target().orElseThrow();
    Output output = output();
    if (!mayReplace(output.replaces(target))) {
      return Optional.empty();
    }
    Controls shown = controls();
    Optional<Path> run =
        subject() == Output.Subject.RESULTS
            ? Optional.of(runs.get(shown.run().getSelectionIndex()).folder())
            : Optional.empty();
    Output.Order order = new Output.Order(document, set(), shown.vehicles().getText(), run, target);
    Warnings leftOut = new Warnings();
    LastFolder.WRITTEN.set(String.valueOf(target.getParent()));
    return shown
        .notice()
        .attempt(getName(), progress -> output.write(order, leftOut, progress))
        .map(
            files ->
                new Report(
                    Numbers.count(files.size(), "file") + " written: " + output.label(),
                    List.of(
                        new Report.Section("Written", files.stream().map(Path::toString).toList()),
                        new Report.Section("Left out, or worth knowing", leftOut.messages()))));
  }

  private boolean mayReplace(List<Path> files) {
    if (files.isEmpty()) {
      return true;
    }
    String names = files.stream().map(Path::toString).collect(Collectors.joining("\n"));
    String question =
        Files.isDirectory(files.get(0))
            ? "This folder is not empty. Replace the tables of an earlier export in it? Other files stay as they are."
            : "Replace what is already there?";
    return Ask.confirmLoss(getShell(), getName(), question + "\n\n" + names, "&Replace");
  }
}

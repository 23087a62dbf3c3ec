package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.OutputFile;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.io.Contents;
import org.laneless.internal.io.CountFiles;
import org.laneless.internal.io.DemandFiles;
import org.laneless.internal.io.ZoneFiles;
import org.laneless.internal.io.export.Export;
import org.laneless.internal.io.export.ExportFormat;
import org.laneless.internal.io.export.Exports;
import org.laneless.internal.report.ResultFolder;
import org.laneless.internal.report.RunFolders;
import org.laneless.model.Count;
import org.laneless.model.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = {
      "Write a network, trips, zones or the results of a run in another format.",
      "In place of NETWORK it takes a matrix, a file of zones, or the folder of a run."
    })
final class ConvertCommand extends Subcommand {
  /** For the help text. */
  static final class FormatIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Exports.all().stream().map(ExportFormat::id).iterator();
    }
  }

  private static final List<String> NETWORK_OPTIONS =
      List.of("--zones", "--roads", "--scenario", "--demand", "--counts", "--run", "--class");

  /** These replace their file, so that a stored network can be updated in place. */
  private static final List<String> REPLACING = List.of("laneless", "tng");

  @Mixin private NetworkOptions source = new NetworkOptions();

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "What to write. Its name picks the format: city.laneless, city.osm, city_net.tntp, city.tng, trips.omx, trips.csv, flows.geojson, or a folder for GMNS.")
  private Path target = Path.of("");

  @Mixin private DemandOptions demand = new DemandOptions();

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      completionCandidates = FormatIds.class,
      description = "The format, where the name does not tell: ${COMPLETION-CANDIDATES}.")
  private @Nullable String formatId;

  @Option(
      names = "--run",
      paramLabel = "DIR",
      description = "A run on this network, whose flows are written with its links.")
  private @Nullable Path runFolder;

  @Option(
      names = "--counts",
      paramLabel = "FILE",
      description = "Counts to add to the network: a table, GeoJSON, or a TNTP flow file.")
  private @Nullable Path countFile;

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "The class for a format that holds one. Default: the only one, or else car.")
  private @Nullable String vehicles;

  ConvertCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InputException {
    ExportFormat format = format(Contents.NETWORK).orElseThrow(() -> noFormat(likelyGiven()));
    Contents given = given();
    if (given == Contents.COUNTS) {
      throw new InputException(
          source.file,
          "these are flows without their links; convert the network, and give this file as --counts");
    }
    // A table that no network format can take is left for the network's reader to describe.
    if (given != Contents.NETWORK && format(given).isEmpty()) {
      if (given == Contents.RESULTS || format.holds() != Contents.NETWORK) {
        throw noFormat(given);
      }
      given = Contents.NETWORK;
    }
    format = format(given).orElse(format);
    checkOptions(given, format);
    boolean guarded = !REPLACING.contains(format.id());
    if (guarded) {
      OutputFile.check(target);
    }
    write(format, read(given));
    if (guarded) {
      OutputFile.record(target);
    }
    return Laneless.DONE;
  }

  /** For advice on OUT, which comes before any fault of the input. */
  private Contents likelyGiven() {
    try {
      Contents given = given();
      return given == Contents.COUNTS ? Contents.NETWORK : given;
    } catch (InputException unreadable) {
      return Contents.NETWORK;
    }
  }

  private Contents given() throws InputException {
    if (RunFolders.holdsRun(source.file)) {
      return Contents.RESULTS;
    }
    // Only a matrix can be named as FILE#NAME.
    boolean part = !DemandFiles.fileOf(source.file).equals(source.file);
    return part ? Contents.TRIPS : Contents.of(source.file, console.reading());
  }

  private Optional<ExportFormat> format(Contents given) {
    String id = formatId;
    if (id != null) {
      return Stream.of(id, "trips-" + id, "results-" + id)
          .flatMap(each -> Exports.withId(each).stream())
          .filter(format -> given == Contents.NETWORK || format.holds() == given)
          .findFirst();
    } else if (given != Contents.NETWORK) {
      return Exports.forTarget(target, given);
    }
    return likeliest().stream()
        .flatMap(contents -> Exports.forTarget(target, contents).stream())
        .findFirst()
        .or(() -> Exports.forTarget(target));
  }

  /** Which part of a network is meant, where several are written to files that end alike. */
  private List<Contents> likeliest() {
    String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
    List<Contents> order = new ArrayList<>();
    if (name.endsWith("_trips.tntp")) {
      order.add(Contents.TRIPS);
    } else if (name.endsWith("_flow.tntp")) {
      order.add(Contents.RESULTS);
    }
    order.add(Contents.NETWORK);
    if (runFolder != null) {
      order.add(Contents.RESULTS);
    }
    if (countFile != null || name.matches("(.*[^a-z])?counts?[^a-z].*")) {
      order.add(Contents.COUNTS);
    }
    return order;
  }

  private ParameterException noFormat(Contents given) {
    List<ExportFormat> formats =
        Exports.all().stream()
            .filter(format -> given == Contents.NETWORK || format.holds() == given)
            .toList();
    String of = given == Contents.NETWORK ? "" : " for " + given.description();
    String ids = formats.stream().map(ExportFormat::id).collect(Collectors.joining(", "));
    String endings =
        formats.stream()
            .map(ExportFormat::extension)
            .filter(extension -> !extension.isEmpty())
            .distinct()
            .collect(Collectors.joining(", .", ".", ""));
    return new ParameterException(
        commandLine(),
        formatId != null
            ? "--to" + of + " must be one of " + ids
            : target
                + ": the name must end in one of "
                + endings
                + of
                + "; or choose a format with --to"
                + (given == Contents.TRIPS
                    ? ". A table of zones would need the columns lat and lon"
                    : ""));
  }

  private void checkOptions(Contents given, ExportFormat format) {
    for (String option : given == Contents.NETWORK ? List.<String>of() : NETWORK_OPTIONS) {
      Usage.require(
          commandLine(),
          !commandLine().getParseResult().hasMatchedOption(option),
          option + " goes with a network, but " + source.file + " holds " + given.description());
    }
    Usage.require(
        commandLine(),
        vehicles == null || format.takesClass(),
        "--class is for a format that holds one class, such as .tng or .tntp");
    Usage.require(
        commandLine(),
        !format.needsRun() || given == Contents.RESULTS || runFolder != null,
        format.label() + " are those of a run; give its folder in place of the network");
  }

  private Export read(Contents given) throws InputException {
    String name = String.valueOf(source.file.getFileName());
    return switch (given) {
      case RESULTS -> Export.of(run(source.file));
      case TRIPS -> {
        Network network = Networks.linkTable(name);
        demand.readOne(source.file, network, console);
        yield Export.of(network);
      }
      case ZONES -> {
        Network network = Networks.mixedTraffic(name);
        ZoneFiles.read(source.file, console.reading(), network, console.warnings());
        yield Export.of(network);
      }
      default -> {
        Path folder = runFolder;
        Optional<RunResult> run = folder == null ? Optional.empty() : Optional.of(run(folder));
        yield new Export(network(), run, Optional.ofNullable(vehicles));
      }
    };
  }

  private RunResult run(Path folder) throws InputException {
    if (target.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())) {
      ResultFolder.checkBeside(folder, target);
    }
    return RunFolders.read(folder, console);
  }

  private Network network() throws InputException {
    Network network = source.load(console, demand);
    if (!source.scenariosLeftOut().isEmpty()) {
      console
          .warnings()
          .add(
              "With --scenario the changed network is the base, so the stored scenarios were left out: "
                  + source.scenariosLeftOut());
    }
    Path file = countFile;
    if (file != null) {
      RoadGraph graph = source.compile(network, console);
      List<Count> counts = CountFiles.read(file, console.reading(), graph, console.warnings());
      if (!network.getCounts().isEmpty()) {
        console.warnings().add("--counts replaces the counts that are stored with the network");
      }
      network.getCounts().clear();
      network.getCounts().addAll(counts);
    }
    if (network.getDemands().isEmpty()) {
      DemandFiles.beside(source.file)
          .ifPresent(
              trips ->
                  console
                      .warnings()
                      .add("The trips in " + trips + " were left out; add them with --demand"));
    }
    return network;
  }

  private void write(ExportFormat format, Export what) throws InputException {
    console.showWarnings();
    Warnings leftOut = new Warnings();
    List<Path> files = source.naming(() -> format.write(what, target, leftOut, console));
    console.out().println("Wrote " + target + ": " + format.summary(what) + ".");
    if (!files.equals(List.of(target))) {
      files.forEach(file -> console.out().println("  " + file));
    }
    leftOut.messages().forEach(console.warnings()::add);
    console.showWarnings();
  }
}

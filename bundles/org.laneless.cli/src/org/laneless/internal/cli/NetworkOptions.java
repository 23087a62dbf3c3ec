package org.laneless.internal.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.prepare.Connectors;
import org.laneless.internal.core.prepare.RoadFilter;
import org.laneless.internal.core.run.Fingerprint;
import org.laneless.internal.core.scenario.ScenarioFiles;
import org.laneless.internal.core.scenario.Scenarios;
import org.laneless.internal.io.DemandFiles;
import org.laneless.internal.io.NetworkFiles;
import org.laneless.internal.io.ZoneFiles;
import org.laneless.model.Network;
import org.laneless.model.Scenario;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The network that a command works on, and the options that go with it. */
final class NetworkOptions {
  /** Work on the network, whose failures do not know the file's name. */
  interface Step<T> {
    T run() throws InputException;
  }

  @Parameters(
      index = "0",
      paramLabel = "NETWORK",
      description =
          "OpenStreetMap (XML, PBF or JSON), TNTP, GMNS, TNG, a plug-in's format, or a stored network.")
  Path file = Path.of("");

  @Option(
      names = "--zones",
      paramLabel = "FILE",
      description =
          "Zones as a table of points, or as GeoJSON points or polygons. Those without connectors get some.")
  private @Nullable Path zones;

  @Option(
      names = "--roads",
      paramLabel = "TYPE",
      description = "Keep this road type, such as tertiary, and all above it.")
  private @Nullable String roads;

  @Option(
      names = "--scenario",
      paramLabel = "NAME|FILE",
      description = "Apply a scenario that is stored in the network, or one in a file of its own.")
  private @Nullable String scenario;

  /** The file that --scenario turned out to name. */
  private Optional<Path> scenarioFile = Optional.empty();

  private String scenariosLeftOut = "";

  /**
   * The scenario that was asked for. One from a file joins the network's, in place of its namesake.
   */
  Optional<Scenario> scenario(Network network) throws InputException {
    String wanted = scenario;
    if (wanted == null) {
      return Optional.empty();
    }
    Optional<Scenario> stored = Scenarios.named(network, wanted);
    if (stored.isPresent()) {
      return stored;
    } else if (!new File(wanted).exists()) {
      String names = scenarioNames(network);
      throw new InputException(
          file,
          "--scenario \""
              + wanted
              + "\" is neither a file nor a stored scenario"
              + (names.isEmpty() ? "" : ". The network has " + names));
    }
    scenarioFile = Optional.of(Path.of(wanted));
    Scenario read = ScenarioFiles.read(Path.of(wanted));
    Scenarios.named(network, read.getName()).ifPresent(network.getScenarios()::remove);
    network.getScenarios().add(read);
    return Optional.of(read);
  }

  /** The result is no longer the base of the stored scenarios, so they are left out of it. */
  void applyScenario(Network network, Console console) throws InputException {
    String stored = scenarioNames(network);
    Optional<Scenario> chosen = scenario(network);
    if (chosen.isPresent()) {
      Scenarios.apply(network, chosen.get()).forEach(console.warnings()::add);
      network.getScenarios().clear();
      scenariosLeftOut = stored;
    }
  }

  /** The names of those that {@link #applyScenario} took out, in one text. */
  String scenariosLeftOut() {
    return scenariosLeftOut;
  }

  private static String scenarioNames(Network network) {
    return network.getScenarios().stream()
        .map(each -> "\"" + each.getName() + "\"")
        .collect(Collectors.joining(", "));
  }

  /** The network as its files have it. */
  Network read(Console console) throws InputException {
    Network network = readAlone(console);
    addZones(network, console);
    return network;
  }

  /** Without --zones. */
  Network readAlone(Console console) throws InputException {
    return NetworkFiles.read(file, console.reading(), console.warnings(), console);
  }

  boolean hasZoneFile() {
    return zones != null;
  }

  void addZones(Network network, Console console) throws InputException {
    Path zoneFile = zones;
    if (zoneFile != null) {
      ZoneFiles.read(zoneFile, console.reading(), network, console.warnings());
    }
  }

  void requireDemand(CommandLine command, boolean present) {
    Usage.require(
        command,
        present,
        file
            + " holds no demand, so --demand is needed"
            + DemandFiles.beside(file).map(trips -> ", as in --demand " + trips).orElse(""));
  }

  /** Empty for all roads. */
  String lowestRoadType() {
    String lowest = roads;
    return lowest == null ? "" : lowest;
  }

  /** Comes after the scenario, which may name any road of the file. */
  void filter(Network network) throws InputException {
    String lowest = roads;
    if (lowest != null) {
      naming(
          () -> {
            RoadFilter.keep(network, lowest);
            return network;
          });
    }
  }

  void connect(Network network, Console console) throws InputException {
    naming(
        () -> {
          Connectors.addMissing(network, console.warnings(), console);
          return network;
        });
  }

  Network load(Console console) throws InputException {
    return load(console, new DemandOptions());
  }

  /** The network read, with its demand and scenario, then filtered and connected. */
  Network load(Console console, DemandOptions demand) throws InputException {
    Network network = read(console);
    demand.readInto(network, console);
    applyScenario(network, console);
    filter(network);
    connect(network, console);
    return network;
  }

  RoadGraph compile(Network network, Console console) throws InputException {
    RoadGraph graph = naming(() -> NetworkCompiler.compile(network, console.warnings(), console));
    console.showWarnings();
    return graph;
  }

  <T> T naming(Step<T> step) throws InputException {
    try {
      return step.run();
    } catch (InputException problem) {
      throw problem.in(file);
    }
  }

  List<Fingerprint> fingerprints() throws InputException {
    String lowest = roads;
    List<Fingerprint> inputs = new ArrayList<>();
    for (Path each : NetworkFiles.files(file)) {
      inputs.add(Fingerprint.of(lowest == null ? "network" : "network:" + lowest, each));
    }
    if (zones != null) {
      inputs.add(Fingerprint.of("zones", zones));
    }
    if (scenarioFile.isPresent()) {
      inputs.add(Fingerprint.of("scenario", scenarioFile.get()));
    }
    return inputs;
  }
}

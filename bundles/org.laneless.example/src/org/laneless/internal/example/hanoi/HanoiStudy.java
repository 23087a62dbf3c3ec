package org.laneless.internal.example.hanoi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.edit.DemandSets;
import org.laneless.internal.core.prepare.Connectors;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Fingerprint;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.RunMemory;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.NetworkFiles;
import org.laneless.internal.io.ReadOptions;
import org.laneless.internal.report.ComparisonFolder;
import org.laneless.internal.report.RunFolders;
import org.laneless.internal.study.KeptRuns;
import org.laneless.internal.study.RunListener;
import org.laneless.internal.study.RunRefused;
import org.laneless.internal.study.RunRequest;
import org.laneless.internal.study.Study;
import org.laneless.model.Coordinates;
import org.laneless.model.Network;
import org.laneless.model.Scenario;
import org.laneless.model.Zone;

/**
 * A map of Hanoi, made ready to assign.
 *
 * @param notes what a reader must know of its zones, roads and trips
 */
public record HanoiStudy(Network network, List<String> notes, RunRequest.Sources sources) {
  private static final int MOST_RUNS = 4;
  private static final double GAP = 1e-6;
  private static final int MAX_ITERATIONS = 1000;

  /** Refuses a folder that {@link #run} could not write its report to. */
  public static void check(Path reportFolder) throws InputException {
    ComparisonFolder.check(reportFolder, MOST_RUNS, false);
  }

  /** Adds the zones that lie on the map, their connectors and trips, and the scenario. */
  public static HanoiStudy prepare(
      Path map, ReadOptions options, Warnings warnings, Progress progress) throws InputException {
    Network network = NetworkFiles.read(map, options, warnings, progress);
    try {
      progress.report("Adding Hanoi's zones", Double.NaN);
      List<String> notes = new ArrayList<>(List.of(addZones(network, warnings)));
      PeakHour.weighZones(network);
      notes.add(
          StudyRoads.prepare(network, warnings, progress)
              + " Motorways are closed to motorcycles unless a tag opens them. Delays are signal-aware.");
      Connectors.addMissing(network, warnings, progress);
      OldQuarter.addBan(network, progress);
      if (network.getScenarios().isEmpty()) {
        warnings.add("The map lacks the Old Quarter, so there is no scenario of a ban there");
      }
      progress.report("Making synthetic trips", Double.NaN);
      notes.addAll(PeakHour.addTo(network, warnings, progress));
      network
          .getScenarios()
          .forEach(each -> notes.add(each.getName() + ": " + each.getDescription()));
      network.getInfo().setName("Hanoi");
      return new HanoiStudy(
          network, notes, new RunRequest.Sources(List.of(Fingerprint.of("map", map)), Map.of()));
    } catch (InputException problem) {
      throw problem.in(map);
    }
  }

  private static String addZones(Network network, Warnings warnings) throws InputException {
    if (network.getCoordinates() != Coordinates.DEGREES
        || !network.getZones().isEmpty()
        || !network.getScenarios().isEmpty()
        || !DemandSets.classNames(network).equals(List.of("motorcycle", "car"))) {
      throw new InputException(
          "the study needs a plain OpenStreetMap extract of Hanoi, and adds its own zones and trips");
    }
    network.getWays().removeIf(way -> way.getNodes().isEmpty());
    List<Zone> zones = Wards.on(network);
    long wards = zones.stream().filter(Wards::isUrban).count();
    if (wards < 2) {
      throw new InputException(
          (wards == 0
                  ? "this is no map of central Hanoi: its roads reach none of the study's wards"
                  : "this map reaches only one of the study's wards, and trips need two")
              + ". They lie from 20.96 to 21.09° north and from 105.77 to 105.93° east");
    }
    network.getZones().addAll(zones);
    if (zones.size() == Wards.COUNT) {
      return "The zones are the 133 of the thesis's Table A.2.";
    }
    String part =
        "The map reaches "
            + zones.size()
            + " of the thesis's 133 zones. Trips to, from and between the others are left out, so the loads are not those of the whole city";
    warnings.add(part);
    return part + ".";
  }

  /**
   * Runs each model and the scenario, and compares them. The network is not stored.
   *
   * @param file where the network is to be stored, which is where the runs are kept
   */
  public List<RunResult> run(Path file, Path reportFolder, Warnings warnings, Progress progress)
      throws InputException {
    List<RunResult> results = new ArrayList<>();
    for (RunRequest request : requests()) {
      Path folder = new KeptRuns(file).folder().resolve(request.name());
      Warnings own = new Warnings();
      try {
        Study.run(
            network,
            request.from(sources),
            folder,
            new RunMemory(),
            own,
            progress,
            RunListener.NONE);
      } catch (RunRefused refused) {
        throw new InputException(
            "The map cannot be assigned: " + refused.findings().get(0).message());
      }
      own.messages().stream()
          .filter(each -> !warnings.messages().contains(each))
          .forEach(warnings::add);
      results.add(RunFolders.read(folder, progress));
    }
    ComparisonFolder.write(results, Findings.of(results, notes), reportFolder, warnings, progress);
    return results;
  }

  /** The share of links beyond twice their capacity, as a row of headings and one for each run. */
  public static List<List<String>> overloaded(List<RunResult> runs) {
    return Findings.overloaded(runs);
  }

  /** The equilibrium comes first, since the others are compared with it. */
  private List<RunRequest> requests() {
    AssignmentSettings solver =
        new AssignmentSettings(GAP, MAX_ITERATIONS, Runtime.getRuntime().availableProcessors());
    RunSettings equilibrium = RunSettings.of(Method.UE, solver);
    List<RunRequest> requests = new ArrayList<>();
    requests.add(RunRequest.of("UE", equilibrium));
    requests.add(RunRequest.of("AON", RunSettings.of(Method.AON, solver)));
    requests.add(RunRequest.of("GUEM", RunSettings.of(Method.GUEM, solver)));
    for (Scenario each : network.getScenarios()) {
      requests.add(
          new RunRequest(each.getName(), "", each.getName(), equilibrium, Optional.empty()));
    }
    return requests;
  }
}

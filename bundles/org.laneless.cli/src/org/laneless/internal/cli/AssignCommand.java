package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Fingerprint;
import org.laneless.internal.core.run.HourlyProfile;
import org.laneless.internal.core.run.RunMemory;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.io.ProfileFiles;
import org.laneless.internal.report.ResultFolder;
import org.laneless.internal.study.KeptRun;
import org.laneless.internal.study.RunRefused;
import org.laneless.internal.study.RunRequest;
import org.laneless.internal.study.Staleness;
import org.laneless.internal.study.Study;
import org.laneless.model.Network;
import org.laneless.model.Scenario;
import org.laneless.model.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "assign", description = "Predict the traffic on every street.")
final class AssignCommand extends Subcommand {
  @Mixin private NetworkOptions source = new NetworkOptions();
  @Mixin private DemandOptions demand = new DemandOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  private Path folder = Path.of("");

  @Mixin private SolverOptions solver = new SolverOptions();

  @Mixin private AssumptionOptions assumptions = new AssumptionOptions();

  @Option(
      names = "--profile",
      paramLabel = "CSV",
      description =
          "Take the demand as daily, and make a sequence of static runs, one for each hour in the columns hour and share.")
  private @Nullable Path profile;

  @Option(
      names = "--cache",
      paramLabel = "FILE",
      description =
          "Start from the routes or path sets in this file, if it exists, and leave this run's in it.")
  private @Nullable Path cache;

  @Mixin private DemandSet demandSet = new DemandSet();

  @Option(
      names = "--all-scenarios",
      description =
          "Run the base and each stored scenario, in a sub-folder each, and compare them.")
  private boolean allScenarios;

  @Option(
      names = "--repeat",
      paramLabel = "RUN",
      description = "Run NETWORK with all the settings of the run in this folder.")
  private @Nullable Path repeat;

  AssignCommand(Console console) {
    super(console);
  }

  @Override
  void addOptionsOfPlugIns(List<String> arguments) throws InputException {
    solver.addOptionsOfPlugIns(commandLine(), arguments);
  }

  @Override
  public Integer call() throws InputException {
    exclude("--demand-set", "--demand");
    exclude("--all-scenarios", "--scenario", "--profile", "--cache");
    Path repeated = repeat;
    Optional<KeptRun> earlier =
        repeated == null ? Optional.empty() : Optional.of(KeptRun.read(repeated));
    RunRequest asked =
        earlier.isPresent()
            ? Repeats.restore(earlier.get(), commandLine())
            : RunRequest.of("", solver.settings(commandLine(), console));
    asked = asked.with(assumptions.applyTo(asked.settings(), commandLine()));
    ResultFolder.check(folder);
    Path cacheFile = cache;
    if (cacheFile != null) {
      ResultFolder.checkBeside(folder, cacheFile);
    }
    RunMemory memory =
        cacheFile == null ? new RunMemory() : RunMemory.read(cacheFile, console.warnings());
    Network network = network();
    String scenario = source.scenario(network).map(Scenario::getName).orElse("");
    RunRequest request =
        (earlier.isPresent() ? asked : request(asked.settings(), network, scenario))
            .from(sources(asked.settings()));
    if (allScenarios || !request.scenario().isEmpty()) {
      request = request.downTo(source.lowestRoadType());
    } else {
      // Filtering here spares the study a copy of the whole network.
      source.filter(network);
    }
    RunOutput output = new RunOutput(console, allScenarios);
    try {
      if (allScenarios) {
        Study.runAll(network, request, folder, console.warnings(), console, output);
      } else {
        KeptRun run =
            Study.run(network, request, folder, memory, console.warnings(), console, output);
        earlier
            .map(each -> Staleness.between(each, run))
            .filter(Staleness::isStale)
            .ifPresent(
                since ->
                    console.warnings().add(since.describe() + " since the run that was repeated"));
      }
    } catch (RunRefused refused) {
      String place =
          source.file + (refused.scenario().isEmpty() ? "" : ", scenario " + refused.scenario());
      refused.findings().forEach(finding -> console.error(place + ": " + finding.message()));
      return Laneless.BAD_INPUT;
    } catch (InputException problem) {
      throw problem.in(source.file);
    }
    if (cacheFile != null) {
      memory.write(cacheFile, request.settings().method());
    }
    return output.finish(folder, request.profile().isPresent());
  }

  private void exclude(String option, String... others) {
    Predicate<String> given = commandLine().getParseResult()::hasMatchedOption;
    for (String other : others) {
      Usage.require(
          commandLine(),
          !given.test(option) || !given.test(other),
          other + " cannot go with " + option);
    }
  }

  private Network network() throws InputException {
    Network network = source.read(console);
    source.naming(() -> assumptions.applyTo(network, commandLine()));
    demand.readInto(network, console);
    source.requireDemand(commandLine(), !network.getDemands().isEmpty());
    if (network.getZones().isEmpty() && network.getUnits() == Units.METRIC) {
      throw new InputException(source.file, "the network has no zones. Give them with --zones");
    }
    return network;
  }

  private RunRequest request(RunSettings settings, Network network, String scenario)
      throws InputException {
    String set = source.naming(() -> demandSet.in(network));
    Path file = profile;
    Optional<HourlyProfile> hours = Optional.empty();
    if (file != null) {
      Set<String> classes =
          ClassDemand.storedIn(network, set).stream()
              .map(ClassDemand::className)
              .collect(Collectors.toSet());
      hours =
          Optional.of(
              ProfileFiles.read(file, console.reading(), classes, console.warnings(), console));
    }
    return new RunRequest("", set, scenario, settings, hours);
  }

  private RunRequest.Sources sources(RunSettings settings) throws InputException {
    List<Fingerprint> files = source.fingerprints();
    files.addAll(demand.fingerprints());
    files.addAll(solver.fingerprints());
    Path hours = profile;
    if (hours != null) {
      files.add(Fingerprint.of("profile", hours));
    }
    Map<String, List<String>> options = Repeats.options(commandLine(), files);
    if (!settings.delays().isEmpty()) {
      // The settings hold it, so the workbench repeats it too.
      options.remove("--delay");
    }
    return new RunRequest.Sources(files, options);
  }
}

package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.prepare.Connectors;
import org.laneless.internal.core.run.Assignments;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Fingerprint;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.core.validate.Finding;
import org.laneless.internal.core.validate.Severity;
import org.laneless.internal.core.validate.Validator;
import org.laneless.internal.report.ResultFolder;
import org.laneless.model.Network;
import org.laneless.model.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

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

  AssignCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InputException {
    RunSettings settings = solver.settings(commandLine());
    ResultFolder.check(folder);
    Network network = source.read(console);
    source.filter(network);
    demand.readInto(network, console);
    List<ClassDemand> trips = ClassDemand.storedIn(network);
    if (trips.isEmpty()) {
      throw new ParameterException(
          commandLine(), source.file + " holds no demand, so --demand is needed");
    }
    List<Fingerprint> inputs = source.fingerprints();
    inputs.addAll(demand.fingerprints());
    if (network.getZones().isEmpty() && network.getUnits() == Units.METRIC) {
      throw new InputException(source.file, "the network has no zones. Give them with --zones");
    }
    source.connectIfSound(network, Connectors.unconnectedZones(network), console);
    if (!passesCheck(network)) {
      return Laneless.BAD_INPUT;
    }
    RoadGraph graph = source.compile(network, Set.of(), console);
    Run run =
        source.naming(() -> Assignments.run(graph, trips, settings, console.warnings(), console));
    return RunOutput.write(run, inputs, folder, console);
  }

  /** Errors that only lose trips are warnings here, as the results account for those trips. */
  private boolean passesCheck(Network network) {
    List<Finding> findings = Validator.check(network, console);
    List<Finding> stopping = findings.stream().filter(Finding::stopsRun).toList();
    if (!stopping.isEmpty()) {
      stopping.forEach(finding -> console.error(source.file + ": " + finding.message()));
      return false;
    }
    findings.stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .forEach(finding -> console.warnings().add(finding.message()));
    return true;
  }
}

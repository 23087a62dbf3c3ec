package org.laneless.internal.study;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.prepare.Connectors;
import org.laneless.internal.core.prepare.RoadFilter;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.core.run.RunDelays;
import org.laneless.internal.core.scenario.Scenarios;
import org.laneless.internal.core.validate.Finding;
import org.laneless.internal.core.validate.Validator;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Connector;
import org.laneless.model.Demand;
import org.laneless.model.Network;
import org.laneless.model.Scenario;
import org.laneless.model.Units;
import org.laneless.model.Zone;

/** A network and its demand as a request asks for them, ready for the solver. */
record Inputs(RoadGraph graph, List<ClassDemand> trips, Run.Labels labels, Digests digests) {
  /** Of the graph and trips with the scenario applied, and of what they were made from. */
  record Digests(String graph, String trips, String baseTrips, String scenario) {}

  /** Validates first. Errors that only lose trips are warnings, as the results account for them. */
  static Inputs checked(Network base, RunRequest request, Warnings warnings, Progress progress)
      throws InputException, RunRefused {
    try (RunDelays delays = new RunDelays(base, request.settings().delays());
        Draft draft = new Draft(base, request, warnings, progress)) {
      if (ClassDemand.storedIn(draft.network, request.demandSet()).isEmpty()) {
        throw ClassDemand.noSuchSet(draft.allDemands, request.demandSet());
      } else if (draft.network.getZones().isEmpty() && base.getUnits() == Units.METRIC) {
        throw new InputException("The network has no zones");
      }
      progress.report("Checking the network", Double.NaN);
      List<Finding> findings = Validator.check(draft.network, progress);
      List<Finding> stopping = findings.stream().filter(Finding::stopsRun).toList();
      if (!stopping.isEmpty()) {
        throw new RunRefused(request.scenario(), stopping);
      }
      findings.stream()
          .filter(Finding::skewsRun)
          .forEach(finding -> warnings.add(finding.message()));
      return draft.compile(request, delays, warnings, progress);
    }
  }

  /** For comparing with those of a run that has been made. */
  static Inputs unchecked(Network base, RunRequest request, Progress progress)
      throws InputException {
    try (RunDelays delays = new RunDelays(base, request.settings().delays());
        Draft draft = new Draft(base, request, new Warnings(), progress)) {
      return draft.compile(request, delays, new Warnings(), progress);
    }
  }

  /**
   * The network to run. Without a scenario or a road filter it is the base itself, changed until
   * this is closed, because copying a city takes about as long as solving it.
   */
  private static final class Draft implements AutoCloseable {
    private final Network network;
    private final String baseTrips;
    private final String changes;
    private final List<Demand> allDemands;
    private final List<Connector> added;

    /** The roads, if they had to be compiled to place connectors. */
    private Optional<NetworkCompiler> roads = Optional.empty();

    Draft(Network base, RunRequest request, Warnings warnings, Progress progress)
        throws InputException {
      if (request.scenario().isEmpty()) {
        network = request.lowestRoadType().isEmpty() ? base : EcoreUtil.copy(base);
        baseTrips = "";
        changes = "";
      } else {
        baseTrips = Digest.of(ClassDemand.storedIn(base, request.demandSet()));
        changes = Digest.of(scenario(base, request.scenario()));
        progress.report("Applying the scenario " + request.scenario(), Double.NaN);
        network = EcoreUtil.copy(base);
        Scenarios.apply(network, scenario(network, request.scenario())).forEach(warnings::add);
      }
      if (!request.lowestRoadType().isEmpty()) {
        RoadFilter.keep(network, request.lowestRoadType());
      }
      added = connectors(request.connectors(), warnings, progress);
      network.getConnectors().addAll(added);
      // A fault in another set must not stop this run.
      allDemands = List.copyOf(network.getDemands());
      network.getDemands().removeIf(each -> !each.getDemandSet().equals(request.demandSet()));
    }

    private static Scenario scenario(Network network, String name) throws InputException {
      return Scenarios.named(network, name)
          .orElseThrow(() -> new InputException("The network has no scenario \"" + name + "\""));
    }

    /** Leaves an impossible value for the validator, which names all of them. */
    private List<Connector> connectors(
        Connectors.Placing placing, Warnings warnings, Progress progress) {
      List<Zone> loose = Connectors.unconnectedZones(network);
      if (loose.isEmpty()) {
        return List.of();
      }
      try {
        roads = Optional.of(NetworkCompiler.of(network, progress));
        return Connectors.propose(roads.get(), loose, placing, warnings, progress);
      } catch (InputException impossible) {
        warnings.add("No connectors were made. " + impossible.getMessage());
        return List.of();
      }
    }

    Inputs compile(RunRequest request, RunDelays delays, Warnings warnings, Progress progress)
        throws InputException {
      NetworkCompiler compiler =
          roads.isPresent() ? roads.get() : NetworkCompiler.of(network, progress);
      RoadGraph graph = delays.mark(compiler.finish(warnings));
      List<ClassDemand> trips = ClassDemand.storedIn(network, request.demandSet());
      String ofTrips = Digest.of(trips);
      return new Inputs(
          graph,
          trips,
          new Run.Labels(request.scenario(), request.demandSet(), "", network.isLeftHandTraffic()),
          new Digests(
              Digest.of(graph), ofTrips, baseTrips.isEmpty() ? ofTrips : baseTrips, changes));
    }

    @Override
    public void close() {
      network.getConnectors().removeAll(new HashSet<>(added));
      ECollections.setEList(network.getDemands(), allDemands);
    }
  }
}

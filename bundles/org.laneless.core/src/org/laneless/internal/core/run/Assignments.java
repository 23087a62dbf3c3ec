package org.laneless.internal.core.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.assignment.ClassResult;
import org.laneless.internal.assignment.LinkDelays;
import org.laneless.internal.assignment.TrafficClass;
import org.laneless.internal.assignment.UnreachablePair;
import org.laneless.internal.assignment.UserEquilibrium;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.RoadGraph.Vehicles;
import org.laneless.internal.core.compile.TurnGraph;
import org.laneless.internal.core.run.Run.ClassFlows;
import org.laneless.internal.core.run.Run.LostTrips;
import org.laneless.internal.graph.Progress;

/** Assigns demand to a compiled network, and accounts for every trip. */
public final class Assignments {
  private static final int PAIRS_IN_A_WARNING = 3;

  private Assignments() {}

  public static Run run(
      RoadGraph graph,
      List<ClassDemand> demands,
      RunSettings settings,
      Warnings warnings,
      Progress progress)
      throws InputException {
    for (ClassDemand demand : demands) {
      Classes.index(graph, demand.className());
    }
    ZoneTable zones = new ZoneTable(graph, demands);
    TurnGraph turns = new TurnGraph(graph);
    double[] extraCost = turns.perArc(graph.perLink(link -> extraCost(link, settings)), 0);
    List<TrafficClass> classes = new ArrayList<>();
    List<List<LostTrips>> withoutZone = new ArrayList<>();
    for (Vehicles vehicles : graph.classes()) {
      Classes.check(graph, vehicles);
      double[] trips = new double[zones.junctions().length * zones.junctions().length];
      List<LostTrips> lost = new ArrayList<>();
      for (ClassDemand demand : demands) {
        if (demand.className().equals(vehicles.name())) {
          zones.add(demand.trips(), trips, lost);
        }
      }
      withoutZone.add(lost);
      classes.add(
          new TrafficClass(
              vehicles.name(),
              vehicles.flowUnits(),
              turns.openTo(classes.size()),
              extraCost,
              trips));
    }
    AssignmentProblem problem =
        new AssignmentProblem(
            turns.graph(),
            zones.junctions(),
            delays(turns),
            turns.perArc(graph.perLink(Link::fixedFlow), 0),
            classes,
            IntStream.range(0, extraCost.length)
                .map(arc -> turns.link(arc) == TurnGraph.TURN ? arc : turns.link(arc))
                .toArray());
    AssignmentResult result;
    try {
      result = UserEquilibrium.solve(problem, settings.solver(), progress);
    } catch (IllegalArgumentException overflow) {
      throw new InputException(String.valueOf(overflow.getMessage()));
    }

    List<ClassFlows> flows = new ArrayList<>();
    for (ClassResult each : result.classes()) {
      flows.add(account(each, turns, zones, withoutZone.get(flows.size())));
    }
    Run run =
        new Run(
            graph,
            settings,
            result.firstLinks(graph.links().size()),
            flows,
            demands.stream().anyMatch(ClassDemand::synthetic));
    warn(run, warnings);
    return run;
  }

  private static double extraCost(Link link, RunSettings settings) {
    double length = Double.isFinite(link.length()) ? link.length() : 0;
    return settings.tollWeight() * link.toll() + settings.distanceWeight() * length;
  }

  private static LinkDelays delays(TurnGraph turns) {
    RoadGraph graph = turns.roads();
    // The solver closes a link with no capacity, but one that never congests needs none.
    return LinkDelays.bpr(
        turns.perArc(graph.perLink(link -> link.delay().freeFlowTime()), 0),
        turns.perArc(
            graph.perLink(link -> link.delay().factor() == 0 ? 1 : link.delay().capacity()), 1),
        turns.perArc(graph.perLink(link -> link.delay().factor()), 0),
        turns.perArc(graph.perLink(link -> link.delay().power()), 1));
  }

  private static ClassFlows account(
      ClassResult solved, TurnGraph turns, ZoneTable zones, List<LostTrips> withoutZone) {
    double outside = withoutZone.stream().mapToDouble(LostTrips::trips).sum();
    List<LostTrips> lost = new ArrayList<>(withoutZone);
    for (UnreachablePair pair : solved.unreachablePairs()) {
      lost.add(
          new LostTrips(
              zones.id(pair.origin()),
              zones.id(pair.destination()),
              pair.trips(),
              "there is no route"));
    }
    lost.sort(Comparator.comparingDouble(LostTrips::trips).reversed());
    return new ClassFlows(
        solved.name(),
        turns.perLink(solved.vehicles()),
        solved.total() + outside,
        solved.assigned(),
        solved.intrazonal(),
        solved.unreachable() + outside,
        List.copyOf(lost));
  }

  private static void warn(Run run, Warnings warnings) {
    for (ClassFlows each : run.classes()) {
      if (!each.unreachablePairs().isEmpty()) {
        String largest =
            each.unreachablePairs().stream()
                .limit(PAIRS_IN_A_WARNING)
                .map(
                    pair ->
                        pair.origin() + " to " + pair.destination() + " (" + pair.reason() + ")")
                .collect(Collectors.joining(", "));
        warnings.add(
            String.format(
                Locale.ROOT,
                "%,.1f of %,.1f %s trips are unreachable. The largest of %,d zone pairs: %s",
                each.unreachable(),
                each.total(),
                each.name(),
                each.unreachablePairs().size(),
                largest));
      }
    }
    if (run.loadedNothing()) {
      warnings.add(
          "Nothing was loaded onto the network: no trip joins two zones that a route joins");
    }
    if (!run.result().converged()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The run stopped at a relative gap of %.2e, short of %.2e, so its flows are not yet in equilibrium",
              run.result().relativeGap(),
              run.settings().solver().relativeGap()));
    }
  }
}

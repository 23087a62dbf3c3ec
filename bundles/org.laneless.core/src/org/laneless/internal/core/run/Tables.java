package org.laneless.internal.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.assignment.ClassResult;
import org.laneless.internal.assignment.TrafficClass;
import org.laneless.internal.assignment.links.Skims;
import org.laneless.internal.assignment.paths.PathFlows;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.TurnGraph;
import org.laneless.internal.graph.Progress;
import org.laneless.model.values.TripMatrix;

/** What a run has worked out beside its flows. Each part is empty unless it was asked for. */
public record Tables(List<Skim> skims, List<Selection> selections, Optional<PathList> paths) {
  public static final Tables NONE = new Tables(List.of(), List.of(), Optional.empty());

  /**
   * Totals along a class's cheapest route between every two zones; infinite where there is none.
   */
  public record Skim(
      String className, TripMatrix cost, TripMatrix time, TripMatrix length, TripMatrix toll) {}

  /** The trips of a class that use a link. */
  public record Selection(String linkId, String className, TripMatrix trips) {}

  /** One path of a path set. */
  public record PathFlow(
      String className,
      long origin,
      long destination,
      double vehicles,
      double cost,
      List<Link> links) {}

  /** Paths are handed out one at a time, as a city has hundreds of thousands. */
  public interface PathList {
    void forEach(Consumer<PathFlow> visitor);
  }

  static Tables of(
      Formulation model,
      RunSettings settings,
      AssignmentResult result,
      Optional<PathFlows> flows,
      Progress progress) {
    List<Selection> selections = new ArrayList<>();
    List<String> selected = settings.analyses().selectedLinks();
    for (int i = 0; i < selected.size(); i++) {
      for (ClassResult each : result.classes()) {
        selections.add(
            new Selection(
                selected.get(i),
                each.name(),
                new TripMatrix(model.zones.ids(), each.selected().get(i))));
      }
    }
    return new Tables(
        settings.analyses().skims()
            ? skims(model, result.time(), settings.solver().threads(), progress)
            : List.of(),
        selections,
        flows.filter(found -> settings.analyses().pathFlows()).map(found -> paths(model, found)));
  }

  private static List<Skim> skims(
      Formulation model, double[] times, int threads, Progress progress) {
    Map<Long, Integer> zones = new TreeMap<>();
    model.turns.roads().zones().forEach(zone -> zones.put(zone.id(), zone.junction()));
    for (int i = 0; i < model.zones.junctions().length; i++) {
      zones.put(model.zones.id(i), model.zones.junctions()[i]);
    }
    long[] ids = zones.keySet().stream().mapToLong(Long::longValue).toArray();
    int[] nodes = zones.values().stream().mapToInt(Integer::intValue).toArray();
    List<Skim> skims = new ArrayList<>();
    for (TrafficClass traffic : model.problem.classes()) {
      int index = skims.size();
      double[] costs = new double[times.length];
      Arrays.setAll(
          costs,
          arc ->
              traffic.open()[arc]
                  ? times[arc] + traffic.extraCost()[arc]
                  : Double.POSITIVE_INFINITY);
      List<double[]> along =
          List.of(
              times,
              model.perArc(Formulation::finiteLength, 0),
              model.perArc(link -> link.tolls().get(index), 0));
      List<TripMatrix> found =
          Skims.of(model.turns.graph(), nodes, costs, along, threads, progress).stream()
              .map(cells -> new TripMatrix(ids, cells))
              .toList();
      skims.add(new Skim(traffic.name(), found.get(0), found.get(1), found.get(2), found.get(3)));
    }
    return skims;
  }

  private static PathList paths(Formulation model, PathFlows flows) {
    RoadGraph graph = model.turns.roads();
    return visitor ->
        flows.forEach(
            (vehicles, origin, destination, arcs, flow, cost) ->
                visitor.accept(
                    new PathFlow(
                        graph.classes().get(vehicles).name(),
                        model.zones.id(origin),
                        model.zones.id(destination),
                        flow,
                        cost,
                        Arrays.stream(arcs)
                            .map(model.turns::link)
                            .filter(link -> link != TurnGraph.TURN)
                            .mapToObj(graph.links()::get)
                            .toList())));
  }
}

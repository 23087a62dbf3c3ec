package org.laneless.internal.assignment.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.AssignmentResult;
import org.laneless.internal.assignment.ClassResult;
import org.laneless.internal.assignment.Convergence;
import org.laneless.internal.assignment.Sum;
import org.laneless.internal.assignment.TrafficClass;
import org.laneless.internal.graph.Progress;

/** The flows of all classes on their paths, and the link flows, times and costs that follow. */
final class PathLoading {
  final AssignmentProblem problem;

  /** Sorted by name, so that no sum or shift depends on the order that they were given in. */
  final List<PathLoad> classes = new ArrayList<>();

  /** For each original link, the flow of all classes on it and its copies, without fixed flow. */
  final double[] assigned;

  /** For each original link. */
  final double[] time;

  private final String layout;
  private final List<PathLoad> asGiven = new ArrayList<>();
  private final double[] byChain;
  private final double[] byLink;
  private double extraCosts;

  /** Starts with the shares of the earlier flows, and no flow on pairs that had none. */
  PathLoading(AssignmentProblem problem, PathSets sets, Optional<PathFlows> start) {
    this.problem = problem;
    layout = sets.layout();
    if (!layout.equals(Fingerprints.layout(problem))) {
      throw new IllegalArgumentException("The path sets were built for another network or zones");
    }
    for (TrafficClass traffic : problem.classes()) {
      ClassSets own =
          sets.of(traffic.name())
              .orElseThrow(
                  () ->
                      new IllegalArgumentException("There are no path sets for " + traffic.name()));
      checkOpen(traffic, own.chains());
      PathLoad load = new PathLoad(traffic, own, problem.zoneNodes().length);
      start.ifPresent(flows -> flows.shareOut(layout, load));
      asGiven.add(load);
    }
    Arrays.stream(problem.classesByName()).forEach(index -> classes.add(asGiven.get(index)));
    byChain =
        new double[classes.stream().mapToInt(load -> load.sets.chains().count()).max().orElse(0)];
    byLink = new double[problem.graph().linkCount()];
    assigned = new double[byLink.length];
    time = new double[byLink.length];
  }

  private void checkOpen(TrafficClass traffic, Chains chains) {
    boolean[] used = new boolean[problem.graph().linkCount()];
    for (int chain = 1; chain < chains.count(); chain++) {
      used[chains.link()[chain]] = true;
    }
    for (int link = 0; link < used.length; link++) {
      if (used[link] && !ClassSetsBuilder.isOpen(problem, traffic, link)) {
        throw new IllegalArgumentException(
            "The path sets use a link that is now closed to " + traffic.name());
      }
    }
  }

  /** Works out link flows, times and path costs afresh from the path flows. */
  void recount() {
    sumFlows();
    price();
  }

  /** Works out link flows from the path flows. */
  void sumFlows() {
    Arrays.fill(assigned, 0);
    extraCosts = 0;
    for (PathLoad load : classes) {
      extraCosts += addToLinks(load, load.flow, assigned);
    }
  }

  /** Works out times and path costs from the link flows. */
  void price() {
    for (int link = 0; link < time.length; link++) {
      time[link] = timeAt(link, assigned[link]);
      if (assigned[link] > 0 && !Double.isFinite(assigned[link] * time[link])) {
        throw new IllegalArgumentException(
            "A link's time overflows at a flow of "
                + assigned[link]
                + "; check capacities and powers");
      }
    }
    for (PathLoad load : classes) {
      sumOverPaths(load, linkCosts(load, time), load.cost);
    }
  }

  double timeAt(int link, double flow) {
    return problem.delays().time(link, Math.max(0, flow) + problem.fixedFlow()[link]);
  }

  double slopeAt(int link, double flow) {
    return problem.delays().slope(link, Math.max(0, flow) + problem.fixedFlow()[link]);
  }

  /** The integral of the time from no assigned flow to the given one. */
  double integralTo(int link, double flow) {
    double fixed = problem.fixedFlow()[link];
    return problem.delays().integral(link, fixed + flow) - problem.delays().integral(link, fixed);
  }

  /** For each link, its original's time plus the class's extra cost. */
  double[] linkCosts(PathLoad load, double[] times) {
    double[] costs = new double[times.length];
    for (int link = 0; link < costs.length; link++) {
      costs[link] = times[problem.originals()[link]] + load.traffic.extraCost()[link];
    }
    return costs;
  }

  /** Gives each path the sum of its links' values. */
  void sumOverPaths(PathLoad load, double[] linkValues, double[] pathSums) {
    load.sets.chains().sum(linkValues, byChain);
    int[] front = load.sets.front();
    int[] back = load.sets.back();
    for (int path = 0; path < front.length; path++) {
      pathSums[path] = byChain[front[path]] + byChain[back[path]];
    }
  }

  /** Adds path flows to the originals of their links, and returns the extra cost that they pay. */
  double addToLinks(PathLoad load, double[] pathFlows, double[] sums) {
    spread(load, pathFlows);
    double extra = 0;
    for (int link = 0; link < sums.length; link++) {
      if (byLink[link] != 0) {
        sums[problem.originals()[link]] += byLink[link];
        extra += byLink[link] * load.traffic.extraCost()[link];
      }
    }
    return extra;
  }

  private void spread(PathLoad load, double[] pathFlows) {
    Arrays.fill(byChain, 0);
    Arrays.fill(byLink, 0);
    int[] front = load.sets.front();
    int[] back = load.sets.back();
    for (int path = 0; path < front.length; path++) {
      if (pathFlows[path] != 0) {
        byChain[front[path]] += pathFlows[path];
        byChain[back[path]] += pathFlows[path];
      }
    }
    load.sets.chains().spread(byChain, byLink);
  }

  /** The extra costs that the classes paid at the last {@link #sumFlows}. */
  double extraCosts() {
    return extraCosts;
  }

  double incurredCost() {
    return extraCosts + overUsedLinks(link -> assigned[link] * time[link]);
  }

  /** Beckmann's objective. */
  double objective() {
    return extraCosts + overUsedLinks(link -> integralTo(link, assigned[link]));
  }

  private double overUsedLinks(IntToDoubleFunction term) {
    Sum sum = new Sum();
    for (int link = 0; link < assigned.length; link++) {
      if (assigned[link] > 0) {
        sum.add(term.applyAsDouble(link));
      }
    }
    return sum.value();
  }

  /** The relative gap within the sets. */
  double gap() {
    double excess = 0;
    for (PathLoad load : classes) {
      for (PathLoad.Pair pair : load.pairs) {
        excess += load.excess(pair);
      }
    }
    return excess == 0 ? 0 : excess / incurredCost();
  }

  /** Ends the run, which must have been recounted since its flows last changed. */
  PathResult result(Convergence convergence, int threads, Progress progress) {
    List<ClassResult> results = new ArrayList<>();
    for (PathLoad load : asGiven) {
      spread(load, load.flow);
      double[] vehicles = Arrays.stream(byLink).map(flow -> flow / load.traffic.weight()).toArray();
      List<double[]> selected = new ArrayList<>();
      for (int link : problem.selectedLinks()) {
        progress.checkCancelled();
        selected.add(tripsOn(link, load));
      }
      results.add(ClassResult.of(load.traffic, vehicles, load.unreachable, selected));
    }
    return new PathResult(
        AssignmentResult.of(problem, results, convergence, NetworkGap.of(this, threads, progress)),
        new PathFlows(layout, problem.zoneNodes().length, asGiven, time));
  }

  private double[] tripsOn(int selected, PathLoad load) {
    double[] uses = new double[load.flow.length];
    sumOverPaths(
        load,
        Arrays.stream(problem.originals()).mapToDouble(link -> link == selected ? 1 : 0).toArray(),
        uses);
    double[] trips = new double[load.traffic.trips().length];
    for (PathLoad.Pair pair : load.pairs) {
      for (int path = pair.first(); path < pair.end(); path++) {
        trips[pair.cell()] += uses[path] * load.flow[path] / load.traffic.weight();
      }
    }
    return trips;
  }
}

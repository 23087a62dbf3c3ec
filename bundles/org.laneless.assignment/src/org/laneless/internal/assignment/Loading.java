package org.laneless.internal.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The flows of all classes on a network, and what follows from them. */
final class Loading {
  final ArcNetwork network;
  final Congestion congestion;
  final List<Bush> bushes = new ArrayList<>();

  private final AssignmentProblem problem;

  /** In the problem's order. */
  private final List<ClassLoad> given;

  /** Sorted by name, so that no sum or shift depends on the order that they were given in. */
  private final List<ClassLoad> classes = new ArrayList<>();

  private final double[] arcFlows;

  Loading(AssignmentProblem problem) {
    this.problem = problem;
    network = new ArcNetwork(problem);
    congestion = new Congestion(network);
    arcFlows = new double[network.graph().linkCount()];
    for (TrafficClass traffic : problem.classes()) {
      classes.add(new ClassLoad(traffic, network));
    }
    given = List.copyOf(classes);
    classes.sort(Comparator.comparing(load -> load.traffic.name()));
    for (ClassLoad load : classes) {
      bushes.addAll(load.bushes);
    }
  }

  /** Works out flows, times and costs afresh from the bushes. */
  void recount() {
    Arrays.fill(arcFlows, 0);
    for (ClassLoad load : classes) {
      load.sumFlows();
      for (int arc = 0; arc < arcFlows.length; arc++) {
        arcFlows[arc] += load.flow[arc];
      }
    }
    congestion.reset(arcFlows);
    price();
  }

  /** Brings the costs of the classes up to date with shifts of flow. */
  void price() {
    for (ClassLoad load : classes) {
      load.price(congestion);
    }
  }

  double incurredCost() {
    Sum sum = new Sum();
    for (ClassLoad load : classes) {
      sum.add(load.total(load.cost));
    }
    return sum.value();
  }

  /** The cost if every trip took its class's cheapest path. */
  double leastCost() {
    Sum sum = new Sum();
    for (Bush bush : bushes) {
      sum.add(bush.leastCost);
    }
    return sum.value();
  }

  /** Beckmann's objective, as {@link AssignmentResult} defines it. */
  double objective() {
    return LinkLoads.of(problem, given.stream().map(load -> network.linkFlows(load.flow)).toList())
        .objective();
  }

  AssignmentResult result(Convergence convergence, Workers<BushUpdater> workers) {
    List<ClassResult> results = new ArrayList<>();
    for (ClassLoad load : given) {
      results.add(load.result(network, SelectedLinks.matrices(problem, network, load, workers)));
    }
    return AssignmentResult.of(problem, results, convergence, convergence.gap());
  }
}

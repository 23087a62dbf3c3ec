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
    Sum sum = new Sum();
    double[] assigned = onOriginals(network.linkFlows(arcFlows));
    LinkDelays delays = problem.delays();
    for (int link = 0; link < assigned.length; link++) {
      if (assigned[link] > 0) {
        double fixed = problem.fixedFlow()[link];
        sum.add(delays.integral(link, fixed + assigned[link]) - delays.integral(link, fixed));
      }
    }
    for (ClassLoad load : classes) {
      sum.add(load.total(load.extraCost));
    }
    return sum.value();
  }

  /** Moves the flow of each copy onto its original. */
  private double[] onOriginals(double[] linkFlows) {
    double[] sums = new double[linkFlows.length];
    for (int link = 0; link < sums.length; link++) {
      sums[problem.originals()[link]] += linkFlows[link];
    }
    return sums;
  }

  AssignmentResult result(Convergence convergence) {
    double[] flow = network.linkFlows(arcFlows);
    double[] shared = onOriginals(flow);
    double[] time = new double[flow.length];
    Sum travelTime = new Sum();
    for (int link = 0; link < flow.length; link++) {
      double assigned = flow[link];
      flow[link] = shared[problem.originals()[link]] + problem.fixedFlow()[link];
      time[link] = problem.delays().time(link, flow[link]);
      if (assigned > 0) {
        travelTime.add(assigned * time[link]);
      }
    }
    List<ClassResult> results = new ArrayList<>();
    for (TrafficClass traffic : problem.classes()) {
      for (ClassLoad load : classes) {
        if (load.traffic.name().equals(traffic.name())) {
          results.add(load.result(network));
        }
      }
    }
    return new AssignmentResult(
        flow,
        time,
        List.copyOf(results),
        convergence.converged(),
        convergence.gap(),
        objective(),
        travelTime.value(),
        convergence.iterations(),
        convergence.seconds());
  }
}

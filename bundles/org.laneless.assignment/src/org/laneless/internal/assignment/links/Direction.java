package org.laneless.internal.assignment.links;

import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.Sum;
import org.laneless.internal.assignment.TrafficClass;

/** The line from the present flows to a target, along which a method moves. */
final class Direction {
  private static final int MOST_TRIALS = 100;

  /** The search ends once the objective's derivative has shrunk to this share of its first size. */
  private static final double FLAT = 1e-10;

  private final AssignmentProblem problem;
  private final double[] flow;

  /** In flow units, with that of each copy on its original. */
  private final double[] change;

  private final double extraCostChange;

  Direction(Traffic from, Flows target) {
    problem = from.problem;
    flow = from.loads.flow();
    change = new double[flow.length];
    Sum extra = new Sum();
    for (int index : problem.classesByName()) {
      TrafficClass traffic = problem.classes().get(index);
      double[] present = from.flows.vehicles()[index];
      for (int link = 0; link < flow.length; link++) {
        double units = traffic.weight() * (target.vehicles()[index][link] - present[link]);
        if (units != 0) {
          change[problem.originals()[link]] += units;
          extra.add(units * traffic.extraCost()[link]);
        }
      }
    }
    extraCostChange = extra.value();
  }

  /** The product of two directions with the objective's Hessian; zero if they are conjugate. */
  double product(Direction other) {
    return curvature(other, 0);
  }

  /** The derivative of the objective, a share of the way to the target. */
  double derivative(double step) {
    Sum sum = new Sum();
    for (int link = 0; link < flow.length; link++) {
      if (change[link] != 0) {
        double term = change[link] * problem.delays().time(link, flowAt(link, step));
        if (Double.isInfinite(term)) {
          return term;
        }
        sum.add(term);
      }
    }
    return sum.value() + extraCostChange;
  }

  /** The step from 0 to 1 with the least objective, by Newton's method kept in a bracket. */
  double bestStep() {
    double derivative = derivative(0);
    if (derivative >= 0) {
      return 0;
    }
    if (derivative(1) <= 0) {
      return 1;
    }
    double flat = -FLAT * derivative;
    double low = 0;
    double high = 1;
    double step = 0;
    double lastMove = 2;
    for (int trial = 0;
        trial < MOST_TRIALS && Math.abs(derivative) > flat && lastMove > 0;
        trial++) {
      double newton = step - derivative / curvature(this, step);
      // Newton's method crawls down a high power, so its moves must shrink as fast as halving does.
      boolean sound = newton > low && newton < high && Math.abs(newton - step) < lastMove / 2;
      double next = sound ? newton : (low + high) / 2;
      lastMove = Math.abs(next - step);
      step = next;
      derivative = derivative(step);
      if (derivative < 0) {
        low = step;
      } else {
        high = step;
      }
    }
    return step;
  }

  private double curvature(Direction other, double step) {
    double sum = 0;
    for (int link = 0; link < flow.length; link++) {
      double both = change[link] * other.change[link];
      if (both != 0) {
        sum += both * problem.delays().slope(link, flowAt(link, step));
      }
    }
    return sum;
  }

  private double flowAt(int link, double step) {
    return Math.max(problem.fixedFlow()[link], flow[link] + step * change[link]);
  }
}

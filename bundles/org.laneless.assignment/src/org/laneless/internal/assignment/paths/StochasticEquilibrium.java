package org.laneless.internal.assignment.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.assignment.Convergence;
import org.laneless.internal.assignment.Sum;
import org.laneless.internal.graph.Progress;

/**
 * Path-size logit over path sets, at its fixed point: the link flows x equal the flows L(x) that
 * drivers choose at the times that x causes.
 *
 * <p>Newton's method solves L(x) - x = 0, with conjugate gradients for each step and Sheffi and
 * Powell's objective to keep steps from going too far. The relative gap is the share of all flow
 * that would change path if drivers chose again at the costs that their present paths cause.
 */
public final class StochasticEquilibrium {
  private static final int MOST_GRADIENTS = 200;
  private static final int MOST_HALVINGS = 40;

  /** Conjugate gradients stop when their residual has fallen to this share. */
  private static final double REDUCTION = 0.1;

  /** A smaller change of the objective, relative to the size of its terms, is rounding error. */
  private static final double NOISE = 1e-13;

  /**
   * Link flows, and what drivers make of them.
   *
   * @param residual L(x) - x
   */
  private record State(double[] flow, double[] residual, double objective, double noise) {}

  private final PathLoading loading;
  private final List<PathSizeLogit> classes = new ArrayList<>();
  private final Progress progress;
  private final double[] byPath;

  private StochasticEquilibrium(
      PathLoading loading,
      double dispersion,
      double pathSizeWeight,
      int threads,
      Progress progress) {
    this.loading = loading;
    this.progress = progress;
    for (PathLoad load : loading.classes) {
      classes.add(
          new PathSizeLogit(
              load,
              dispersion,
              PathSizeLogit.bonuses(loading, load, pathSizeWeight, threads, progress)));
    }
    byPath =
        new double[loading.classes.stream().mapToInt(load -> load.flow.length).max().orElse(0)];
  }

  /**
   * Runs until the gap is reached, the iterations are used up, or rounding error stops all gain.
   *
   * @param dispersion per unit of cost, above zero; the higher, the more keep to the cheapest path
   * @param pathSizeWeight zero for plain logit, 1 for the usual correction for overlap
   * @param start an earlier run, whose shares of paths give the first link flows
   * @param progress is used only from the calling thread
   * @throws IllegalArgumentException if the sets do not fit the problem, or a link's time overflows
   * @throws java.util.concurrent.CancellationException if progress says to stop
   */
  public static PathResult solve(
      AssignmentProblem problem,
      PathSets sets,
      double dispersion,
      double pathSizeWeight,
      AssignmentSettings settings,
      Optional<PathFlows> start,
      Progress progress) {
    if (!Double.isFinite(dispersion) || dispersion <= 0) {
      throw new IllegalArgumentException("The dispersion must be above zero");
    }
    if (!Double.isFinite(pathSizeWeight) || pathSizeWeight < 0) {
      throw new IllegalArgumentException("The weight of path size must be zero or more");
    }
    Convergence convergence = new Convergence(settings, progress);
    PathLoading loading = new PathLoading(problem, sets, start);
    new StochasticEquilibrium(loading, dispersion, pathSizeWeight, settings.threads(), progress)
        .run(convergence);
    return loading.result(convergence, settings.threads(), progress);
  }

  private void run(Convergence convergence) {
    Guem.loadEmptyPairs(loading, GradientProjection.INSTALMENTS);
    loading.recount();
    State state = choose(loading.assigned.clone());
    while (true) {
      loading.recount();
      convergence.record(unsettledShare(), state.objective);
      if (convergence.shouldStop()) {
        return;
      }
      state = advance(state, newtonStep(state));
    }
  }

  /** Sets the path flows to what drivers choose at these link flows. */
  private State choose(double[] flow) {
    progress.checkCancelled();
    System.arraycopy(flow, 0, loading.assigned, 0, flow.length);
    loading.price();
    double[] residual = new double[flow.length];
    Sum objective = new Sum();
    double size = 0;
    for (PathSizeLogit logit : classes) {
      double logsums = logit.choose(logit.load.flow);
      objective.add(-logsums);
      size += Math.abs(logsums);
      loading.addToLinks(logit.load, logit.load.flow, residual);
    }
    for (int link = 0; link < flow.length; link++) {
      residual[link] -= flow[link];
      if (flow[link] > 0) {
        objective.add(flow[link] * loading.time[link] - loading.integralTo(link, flow[link]));
        size += flow[link] * loading.time[link];
      }
    }
    return new State(flow, residual, objective.value(), NOISE * size);
  }

  private double unsettledShare() {
    double moving = 0;
    double total = 0;
    for (PathSizeLogit logit : classes) {
      logit.choose(byPath);
      for (PathLoad.Pair pair : logit.load.pairs) {
        total += pair.demand();
        for (int path = pair.first(); path < pair.end(); path++) {
          moving += Math.max(0, logit.load.flow[path] - byPath[path]);
        }
      }
    }
    return moving == 0 ? 0 : moving / total;
  }

  /**
   * Solves (I + H D) step = residual, where D holds the links' slopes and H is how flows fall as
   * times rise. With S the root of D, (I + S H S) is symmetric and positive definite.
   */
  private double[] newtonStep(State state) {
    int count = state.flow.length;
    double[] root = new double[count];
    Arrays.setAll(root, link -> Math.sqrt(loading.slopeAt(link, state.flow[link])));
    double[] step = state.residual.clone();
    double[] left = times(root, state.residual);
    double[] direction = left.clone();
    double square = dot(left, left);
    double enough = square * REDUCTION * REDUCTION;
    for (int i = 0; i < MOST_GRADIENTS && square > enough; i++) {
      double[] lost = flowsLost(times(root, direction));
      double[] product = times(root, lost);
      Arrays.setAll(product, link -> product[link] + direction[link]);
      double length = square / dot(direction, product);
      for (int link = 0; link < count; link++) {
        step[link] -= length * lost[link];
        left[link] -= length * product[link];
      }
      double carried = dot(left, left) / square;
      Arrays.setAll(direction, link -> left[link] + carried * direction[link]);
      square *= carried;
    }
    return step;
  }

  /** The flow that each original link loses, to first order, if the times rise by so much. */
  private double[] flowsLost(double[] rises) {
    progress.checkCancelled();
    double[] withCopies = new double[rises.length];
    Arrays.setAll(withCopies, link -> rises[loading.problem.originals()[link]]);
    double[] lost = new double[rises.length];
    for (PathSizeLogit logit : classes) {
      loading.sumOverPaths(logit.load, withCopies, byPath);
      logit.respond(byPath);
      loading.addToLinks(logit.load, byPath, lost);
    }
    return lost;
  }

  /** Halves the step until it gains. */
  private State advance(State state, double[] step) {
    double share = 1;
    for (int halving = 0; ; halving++) {
      double[] flow = new double[step.length];
      for (int link = 0; link < flow.length; link++) {
        flow[link] = Math.max(state.flow[link] + share * step[link], state.flow[link] / 100);
      }
      State next = choose(flow);
      if (next.objective <= state.objective + state.noise || halving == MOST_HALVINGS) {
        return next;
      }
      share /= 2;
    }
  }

  private static double[] times(double[] first, double[] second) {
    double[] product = new double[first.length];
    Arrays.setAll(product, i -> first[i] * second[i]);
    return product;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}

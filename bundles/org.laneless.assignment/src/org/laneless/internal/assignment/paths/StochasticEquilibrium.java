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
 * Path-size logit over path sets, at its fixed point: the link times that drivers expect are those
 * that their choices then cause.
 *
 * <p>Newton's method corrects the expected times, with conjugate gradients for each step and Fisk's
 * objective to keep steps from going too far. The relative gap is the share of all flow that would
 * change path if drivers chose again at the costs that their present paths cause.
 */
public final class StochasticEquilibrium {
  private static final int MOST_GRADIENTS = 300;
  private static final int MOST_HALVINGS = 30;
  private static final double FAIR_GAIN = 0.1;

  /** Conjugate gradients stop when the step's error is below this share of the step. */
  private static final double STEP_ERROR = 0.3;

  /** A smaller change of the objective, relative to the size of its terms, is rounding error. */
  private static final double NOISE = 1e-13;

  /** Sharp choices are hard to correct from afar, so a cold run starts near GUEM's solution. */
  private static final AssignmentSettings ROUGHLY = new AssignmentSettings(1e-3, 10, 1);

  /**
   * Expected times, and Fisk's objective for the choices made by them.
   *
   * @param size of the objective's terms
   */
  private record State(double[] expected, double objective, double size) {}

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
   * @param start an earlier run, whose link times, and so its shares of paths, are the first guess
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
    PathLoading loading = new PathLoading(problem, sets, Optional.empty());
    loading.price();
    if (start.isEmpty()) {
      Guem.run(
          loading,
          Solver.GRADIENT_PROJECTION,
          ROUGHLY.relativeGap(),
          new Convergence(ROUGHLY, new Relay(progress)),
          progress);
    }
    double[] expected = loading.time.clone();
    start.ifPresent(flows -> flows.recallTimes(sets.layout(), expected));
    new StochasticEquilibrium(loading, dispersion, pathSizeWeight, settings.threads(), progress)
        .run(expected, convergence);
    return loading.result(convergence, settings.threads(), progress);
  }

  private void run(double[] expected, Convergence convergence) {
    State state = choose(expected);
    // A stall is told from a positive objective.
    double offset = state.size;
    loading.price();
    while (true) {
      convergence.record(unsettledShare(), offset + state.objective);
      if (convergence.shouldStop()) {
        return;
      }
      double[] surprise = surprise(state);
      double[] lost = flowsLost(surprise);
      double[] step = newtonStep(surprise, lost);
      state = advance(state, step, dot(lost, step));
    }
  }

  /** Sets the path and link flows to what drivers choose if they expect these times. */
  private State choose(double[] expected) {
    progress.checkCancelled();
    Sum objective = new Sum();
    double size = 0;
    for (PathSizeLogit logit : classes) {
      loading.sumOverPaths(logit.load, loading.linkCosts(logit.load, expected), logit.load.cost);
      double logsums = logit.choose(logit.load.flow);
      objective.add(logsums);
      size += Math.abs(logsums);
    }
    loading.sumFlows();
    for (int link = 0; link < expected.length; link++) {
      double flow = loading.assigned[link];
      if (flow > 0) {
        double integral = loading.integralTo(link, flow);
        objective.add(integral - flow * expected[link]);
        size += integral + flow * Math.abs(expected[link]);
      }
    }
    return new State(expected, objective.value(), size);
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

  /** How much longer each open link takes than expected. */
  private double[] surprise(State state) {
    double[] surprise = new double[state.expected.length];
    Arrays.setAll(
        surprise,
        link ->
            Double.isFinite(loading.time[link]) ? loading.time[link] - state.expected[link] : 0);
    return surprise;
  }

  /**
   * Solves (I + D H) step = surprise, where D holds the links' slopes and H is how flows fall as
   * times rise. With S the root of D, the step is surprise - S y, where (I + S H S) y = S H
   * surprise. That matrix is symmetric and positive definite, and every iterate leads downhill.
   */
  private double[] newtonStep(double[] surprise, double[] lost) {
    int count = surprise.length;
    double[] root = new double[count];
    double[] step = surprise.clone();
    for (int link = 0; link < count; link++) {
      root[link] =
          loading.assigned[link] > 0 ? Math.sqrt(loading.slopeAt(link, loading.assigned[link])) : 0;
    }
    double[] left = times(root, lost);
    double[] direction = left.clone();
    double square = dot(left, left);
    for (int i = 0;
        i < MOST_GRADIENTS && square > STEP_ERROR * STEP_ERROR * Math.abs(dot(lost, step));
        i++) {
      double[] rises = times(root, direction);
      double[] product = times(root, flowsLost(rises));
      Arrays.setAll(product, link -> product[link] + direction[link]);
      double length = square / dot(direction, product);
      for (int link = 0; link < count; link++) {
        step[link] -= length * rises[link];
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

  /** Halves the step until it gains a fair part of what the objective's first fall promises. */
  private State advance(State state, double[] step, double fall) {
    double share = 1;
    for (int halving = 0; ; halving++) {
      double[] expected = state.expected.clone();
      for (int link = 0; link < expected.length; link++) {
        expected[link] += share * step[link];
      }
      State next = choose(expected);
      loading.price();
      double gain = state.objective - next.objective;
      if (Math.abs(gain) <= NOISE * state.size) {
        // The slopes at both ends of the step still tell what the objective's digits cannot.
        gain = share * (fall + dot(flowsLost(surprise(next)), step)) / 2;
      }
      if (gain >= FAIR_GAIN * share * fall || halving == MOST_HALVINGS) {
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

package org.laneless.internal.assignment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.assignment.links.AllOrNothing;
import org.laneless.internal.assignment.links.FrankWolfe;
import org.laneless.internal.assignment.links.FrankWolfe.Variant;
import org.laneless.internal.assignment.links.Incremental;
import org.laneless.internal.assignment.links.SystemOptimum;
import org.laneless.internal.graph.Progress;

/** Properties that hold on every network, checked on seeded awkward ones. */
class ClassicMethodsTest {
  private static final AssignmentSettings EXACT = new AssignmentSettings(1e-10, 500, 1);

  private interface Method {
    AssignmentResult solve(
        AssignmentProblem problem, AssignmentSettings settings, Progress progress);
  }

  private static List<Method> methods() {
    List<Method> methods = new ArrayList<>();
    methods.add((p, s, progress) -> AllOrNothing.solve(p, Optional.empty(), s, progress));
    methods.add(
        (p, s, progress) ->
            AllOrNothing.solve(p, Optional.of(new double[p.graph().linkCount()]), s, progress));
    methods.add((p, s, progress) -> Incremental.solve(p, Incremental.DEFAULT_SHARES, s, progress));
    for (Variant variant : Variant.values()) {
      methods.add((p, s, progress) -> FrankWolfe.solve(p, variant, s, progress));
    }
    return methods;
  }

  @Test
  void flowsAreFeasibleAndGapsAreAsReported() {
    for (int seed = 0; seed < 100; seed++) {
      AssignmentProblem problem = RandomProblems.tangle(seed);
      for (Method method : methods()) {
        Audit.check(
            problem, method.solve(problem, new AssignmentSettings(1e-9, 15, 1), Progress.NONE));
      }
    }
  }

  @Test
  void noDemandHasNoGap() {
    AssignmentProblem town = RandomProblems.town(1, 4);
    TrafficClass car = town.classes().get(1);
    TrafficClass none = new TrafficClass("car", 1, car.open(), car.extraCost(), new double[16]);
    for (Method method : methods()) {
      AssignmentResult result = method.solve(with(town, List.of(none)), EXACT, Progress.NONE);
      assertTrue(result.converged());
      assertEquals(0, result.relativeGap());
      assertArrayEquals(town.fixedFlow(), result.flow());
    }
  }

  @Test
  void threadsAndTheOrderOfClassesChangeNoDigit() {
    AssignmentProblem town = RandomProblems.town(2, 20);
    List<TrafficClass> reversed = new ArrayList<>(town.classes());
    Collections.reverse(reversed);
    for (Method method : methods()) {
      AssignmentResult one = method.solve(town, new AssignmentSettings(0, 8, 1), Progress.NONE);
      AssignmentResult other =
          method.solve(with(town, reversed), new AssignmentSettings(0, 8, 3), Progress.NONE);
      assertArrayEquals(one.flow(), other.flow());
      assertArrayEquals(one.classes().get(0).vehicles(), other.classes().get(2).vehicles());
      assertEquals(one.relativeGap(), other.relativeGap());
    }
  }

  @Test
  void selectedMatricesAddUpToTheLinkAndStayWithinTheDemand() {
    AssignmentProblem town = RandomProblems.town(3, 6);
    AssignmentProblem problem = with(town, town.classes(), town.originals());
    for (Method method : methods()) {
      AssignmentResult result =
          method.solve(problem, new AssignmentSettings(0, 12, 2), Progress.NONE);
      for (int index = 0; index < 3; index++) {
        ClassResult loaded = result.classes().get(index);
        double[] trips = town.classes().get(index).trips();
        for (int link : problem.selectedLinks()) {
          double[] matrix = loaded.selected().get(link);
          assertEquals(loaded.vehicles()[link], Arrays.stream(matrix).sum(), 1e-10);
          assertTrue(
              IntStream.range(0, trips.length)
                  .allMatch(i -> matrix[i] >= 0 && matrix[i] <= trips[i] + 1e-10));
        }
      }
    }
  }

  @Test
  void everyMethodCanBeCancelled() {
    Progress cancelled =
        new Progress() {
          private int asked;

          @Override
          public void report(String message, double fraction) {
            assertFalse(fraction < 0 || fraction > 1);
          }

          @Override
          public boolean isCancelled() {
            return ++asked % 20 == 0;
          }
        };
    AssignmentProblem town = RandomProblems.town(4, 6);
    for (Method method : methods()) {
      assertThrows(CancellationException.class, () -> method.solve(town, EXACT, cancelled));
    }
  }

  @Test
  void variantsAgreeWithAlgorithmB() {
    AssignmentProblem grid = congestedGrid();
    AssignmentResult exact = UserEquilibrium.solve(grid, EXACT, Progress.NONE);
    assertArrayEquals(exact.flow(), toGap(grid, Variant.BICONJUGATE, 1e-7).flow(), 0.1);
    for (Variant variant : Variant.values()) {
      AssignmentResult result = toGap(grid, variant, 1e-4);
      // By convexity the absolute gap bounds both the distance between flows and the objective.
      double bound = result.relativeGap() * totalCost(grid, result);
      double distance = 0;
      for (int link = 0; link < exact.flow().length; link++) {
        distance +=
            (result.flow()[link] - exact.flow()[link]) * (result.time()[link] - exact.time()[link]);
      }
      double excess = result.objective() - exact.objective();
      assertTrue(distance <= bound && excess > 0 && excess <= bound);
    }
  }

  @Test
  void biconjugateNeedsFarFewerIterationsThanPlain() {
    AssignmentProblem grid = congestedGrid();
    int plain = toGap(grid, Variant.PLAIN, 1e-4).iterations().size();
    int biconjugate = toGap(grid, Variant.BICONJUGATE, 1e-4).iterations().size();
    assertTrue(5 * biconjugate < plain, biconjugate + " against " + plain);
  }

  @Test
  void noMethodCostsLessThanTheSystemOptimum() {
    for (int seed = 0; seed < 30; seed++) {
      AssignmentProblem problem = RandomProblems.tangle(seed);
      AssignmentProblem marginal = SystemOptimum.marginal(problem);
      AssignmentResult optimum =
          SystemOptimum.actual(problem, UserEquilibrium.solve(marginal, EXACT, Progress.NONE));
      assertTrue(optimum.converged());
      assertEquals(totalCost(problem, optimum), optimum.objective(), 1e-12 * optimum.objective());
      for (Method method : methods()) {
        AssignmentResult other =
            method.solve(problem, new AssignmentSettings(0, 15, 1), Progress.NONE);
        assertTrue(optimum.objective() <= totalCost(problem, other) * (1 + 1e-9));
      }
    }
  }

  private static AssignmentResult toGap(AssignmentProblem problem, Variant variant, double gap) {
    AssignmentResult result =
        FrankWolfe.solve(problem, variant, new AssignmentSettings(gap, 50_000, 1), Progress.NONE);
    assertTrue(result.converged());
    return result;
  }

  private static double totalCost(AssignmentProblem problem, AssignmentResult result) {
    double total = result.totalTravelTime();
    for (int index = 0; index < problem.classes().size(); index++) {
      TrafficClass traffic = problem.classes().get(index);
      double[] vehicles = result.classes().get(index).vehicles();
      for (int link = 0; link < vehicles.length; link++) {
        total += traffic.weight() * vehicles[link] * traffic.extraCost()[link];
      }
    }
    return total;
  }

  /** Every time rises with flow, so total flows are unique. A third of the links are conical. */
  private static AssignmentProblem congestedGrid() {
    AssignmentProblem town = RandomProblems.town(5, 8);
    int links = town.graph().linkCount();
    Random random = new Random(5);
    boolean[] conical = new boolean[links];
    for (int link = 0; link < links; link += 3) {
      conical[link] = true;
    }
    LinkDelays delays =
        LinkDelays.mixed(
            random.doubles(links, 1, 2).toArray(),
            random.doubles(links, 80, 160).toArray(),
            random.doubles(links, 0.15, 0.5).toArray(),
            random.doubles(links, 3, 5).toArray(),
            conical);
    return new AssignmentProblem(
        town.graph(), town.zoneNodes(), delays, town.fixedFlow(), town.classes());
  }

  private static AssignmentProblem with(
      AssignmentProblem problem, List<TrafficClass> classes, int... selected) {
    return new AssignmentProblem(
        problem.graph(),
        problem.zoneNodes(),
        problem.delays(),
        problem.fixedFlow(),
        classes,
        problem.originals(),
        selected);
  }
}

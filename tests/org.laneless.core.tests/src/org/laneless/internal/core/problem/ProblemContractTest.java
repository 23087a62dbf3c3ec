package org.laneless.internal.core.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laneless.api.Parameter;
import org.laneless.api.problem.Solution;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.extension.Contribution;
import org.laneless.internal.core.extension.Values;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;
import org.laneless.sample.FaultyProblem;

/** What every registered map problem must do, with arguments made from its parameters alone. */
class ProblemContractTest {
  private final Grid grid = new Grid();

  /** Cancels once it has been asked so many times. */
  private static final class Fuse implements Progress {
    private final AtomicInteger left;

    Fuse(int checks) {
      left = new AtomicInteger(checks);
    }

    @Override
    public void report(String message, double fraction) {
      assertTrue(Double.isNaN(fraction) || (fraction >= 0 && fraction <= 1), message + fraction);
    }

    @Override
    public boolean isCancelled() {
      return left.getAndDecrement() <= 0;
    }
  }

  static List<String> problems() {
    return Problems.POINT.all().stream()
        .map(Contribution::id)
        .filter(id -> !id.equals("faulty"))
        .toList();
  }

  private static List<Parameter<?>> parameters(String id) throws InputException {
    return Problems.parameters(Problems.POINT.find(id).orElseThrow());
  }

  private static Map<String, String> sound(String id) throws InputException {
    Map<String, String> texts = new HashMap<>();
    for (Parameter<?> each : parameters(id)) {
      texts.put(
          each.id(),
          switch (each.kind()) {
            case NUMBER ->
                each.preset().isEmpty()
                    ? "" + Math.max(each.least(), Math.min(each.most(), 5))
                    : "";
            case WHOLE_NUMBER ->
                Integer.parseInt(each.preset()) < 10 && each.least() <= 1 ? "1" : "";
            case PLACE -> "121";
            case PLACES -> each.least() > 0 ? "zone:1,132,24,zone:3" : "";
            case ZONES -> each.least() > 0 ? "1,2,3" : "";
            case LINKS -> each.least() > 0 ? "w1_12_13" : "";
            case SCENARIO_AMOUNTS -> "North=3,South=4";
            default -> each.preset();
          });
    }
    return texts;
  }

  private static List<Object> contents(Solution solution) {
    return List.of(
        solution.summary(),
        solution.paths().stream().map(path -> List.of(path.name(), path.links())).toList(),
        solution.marks(),
        solution.linkValues().stream().map(set -> List.of(set.name(), set.values())).toList(),
        solution.tables(),
        solution.warnings());
  }

  @Test
  void listsTheBuiltInProblemsFirst() {
    assertEquals(List.of("accessibility", "closure"), problems().subList(0, 2));
    assertTrue(problems().containsAll(List.of("errand", "tour")), problems().toString());
  }

  @ParameterizedTest
  @MethodSource("problems")
  void answersAlikeTwiceAndLeavesTheMapAlone(String id) throws InputException {
    Network before = EcoreUtil.copy(grid.network);
    assertEquals(
        contents(grid.solve(id, sound(id), Progress.NONE).solution()),
        contents(grid.solve(id, sound(id), Progress.NONE).solution()));
    assertTrue(EcoreUtil.equals(before, grid.network));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void stopsWheneverItIsCancelled(String id) throws InputException {
    Map<String, String> texts = sound(id);
    Fuse endless = new Fuse(Integer.MAX_VALUE);
    grid.solve(id, texts, endless);
    int checks = Integer.MAX_VALUE - endless.left.get();
    // The solver's threads share its work, so the number of checks varies a little.
    for (int tenth = 0; tenth < 8; tenth++) {
      Fuse fuse = new Fuse(checks * tenth / 10);
      assertThrows(CancellationException.class, () -> grid.solve(id, texts, fuse));
      assertTrue(fuse.left.get() > -10, "It went on after it was cancelled");
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void heedsItsOwnMonitor(String id) throws InputException {
    MapCity city = grid.city(Values.nodeIds(parameters(id), sound(id)));
    Values values = Values.of(parameters(id), sound(id), city.roads());
    assertThrows(
        CancellationException.class,
        () ->
            Problems.POINT
                .find(id)
                .orElseThrow()
                .use(problem -> problem.solve(city, values, new Fuse(0))));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void namesEachBadArgument(String id) throws InputException {
    for (Parameter<?> parameter : parameters(id)) {
      for (String bad :
          parameter.kind() == Parameter.Kind.TEXT
              ? List.<String>of()
              : List.of("nonsense", "zone:77", "Nowhere=1")) {
        Map<String, String> texts = sound(id);
        texts.put(parameter.id(), bad);
        String message =
            assertThrows(InputException.class, () -> grid.solve(id, texts, Progress.NONE))
                .getMessage();
        assertTrue(message.startsWith(parameter.label() + ": "), message);
      }
    }
  }

  @Test
  void namesAProblemThatBreaksTheContract() {
    for (String fault : FaultyProblem.FAULT.choices()) {
      String message =
          assertThrows(
                  InputException.class,
                  () -> grid.solve("faulty", Map.of("fault", fault), Progress.NONE),
                  fault)
              .getMessage();
      assertTrue(
          message.matches("\"Faulty\" of the plug-in org.laneless.\\S+ failed: .+"), message);
    }
  }
}

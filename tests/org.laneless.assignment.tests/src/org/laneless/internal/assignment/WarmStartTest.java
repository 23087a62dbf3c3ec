package org.laneless.internal.assignment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;

class WarmStartTest {
  private static final AssignmentSettings TIGHT = new AssignmentSettings(1e-12, 500, 2);

  @Test
  void theSameProblemRenumberedIsSolvedAtOnceFromMemoryOrFromAStream() throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      AssignmentProblem problem = RandomProblems.town(seed, 10);
      WarmStart start = cold(problem).warmStart();
      Variant renumbered = Variant.of(problem, seed, 0, 1);
      for (WarmStart each : List.of(start, read(bytes(start)))) {
        assertEquals(
            1,
            renumbered
                .solve(each, new AssignmentSettings(2e-12, 9, 1))
                .result()
                .iterations()
                .size());
      }
    }
  }

  @Test
  void removingAndAddingLinksAndScalingDemandEndsAtTheColdEquilibrium() throws IOException {
    for (int seed = 0; seed < 200; seed++) {
      AssignmentProblem problem =
          seed < 10 ? RandomProblems.town(seed, 10) : RandomProblems.tangle(seed);
      Variant before = Variant.of(problem, seed, 2, 1);
      Variant after = Variant.of(problem, seed + 1, 2, seed % 2 == 0 ? 1 : 0.6);
      WarmStart start =
          UserEquilibrium.solve(before.problem, TIGHT, before.keys, Optional.empty(), Progress.NONE)
              .warmStart();
      assertEquilibrium(after, seed % 3 == 0 ? read(bytes(start)) : start);
    }
  }

  @Test
  void aStartFromAnotherNetworkOrWithMeaninglessKeysDoesNoHarm() {
    for (int seed = 0; seed < 200; seed++) {
      WarmStart start = cold(RandomProblems.tangle(seed + 1)).warmStart();
      AssignmentProblem problem = RandomProblems.tangle(seed);
      NetworkKeys zeros =
          new NetworkKeys(
              new long[problem.graph().linkCount()], new long[problem.zoneNodes().length]);
      assertEquilibrium(new Variant(problem, NetworkKeys.byNumber(problem)), start);
      assertEquilibrium(new Variant(problem, zeros), start);
    }
  }

  @Test
  void aStartIsNotChangedByUseAndThreadsChangeNoBit() throws IOException {
    AssignmentProblem problem = RandomProblems.town(4, 14);
    WarmStart start = cold(problem).warmStart();
    byte[] before = bytes(start);
    Variant changed = Variant.of(problem, 1, 3, 1.1);
    assertArrayEquals(
        changed.solve(start, new AssignmentSettings(1e-9, 100, 1)).result().flow(),
        changed.solve(start, new AssignmentSettings(1e-9, 100, 4)).result().flow());
    assertArrayEquals(before, bytes(start));
    assertArrayEquals(before, bytes(read(before)));
  }

  @Test
  void aStreamThatIsCutShortOrHasAnyByteChangedIsRefused() throws IOException {
    byte[] sound = bytes(cold(RandomProblems.town(1, 4)).warmStart());
    for (int i = 0; i < sound.length; i++) {
      byte[] cut = Arrays.copyOf(sound, i);
      byte[] changed = sound.clone();
      changed[i] ^= 4;
      assertThrows(IOException.class, () -> read(cut));
      assertThrows(IOException.class, () -> read(changed));
    }
  }

  private static void assertEquilibrium(Variant variant, WarmStart start) {
    AssignmentResult result = variant.solve(start, TIGHT).result();
    assertTrue(result.converged(), "Ended at " + result.relativeGap());
    Audit.check(variant.problem, result);
    double objective = cold(variant.problem).result().objective();
    assertEquals(objective, result.objective(), 1e-10 * objective);
  }

  private static Equilibrium cold(AssignmentProblem problem) {
    return UserEquilibrium.solve(
        problem, TIGHT, NetworkKeys.byNumber(problem), Optional.empty(), Progress.NONE);
  }

  private static byte[] bytes(WarmStart start) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    start.write(out);
    return out.toByteArray();
  }

  private static WarmStart read(byte[] bytes) throws IOException {
    return WarmStart.read(new ByteArrayInputStream(bytes));
  }

  /** A problem with links and zones in another order, keyed by their old numbers. */
  private record Variant(AssignmentProblem problem, NetworkKeys keys) {
    static Variant of(AssignmentProblem base, long seed, int linksRemoved, double demandFactor) {
      Graph graph = base.graph();
      int[] links = shuffled(graph.linkCount(), seed).skip(linksRemoved).toArray();
      int[] zones = shuffled(base.zoneNodes().length, seed).toArray();
      boolean[] terminal = new boolean[graph.nodeCount()];
      for (int node = 0; node < terminal.length; node++) {
        terminal[node] = graph.isTerminal(node);
      }
      List<TrafficClass> classes = new ArrayList<>();
      for (TrafficClass traffic : base.classes()) {
        boolean[] open = new boolean[links.length];
        for (int link = 0; link < open.length; link++) {
          open[link] = traffic.open()[links[link]];
        }
        double[] trips = new double[zones.length * zones.length];
        Arrays.setAll(
            trips,
            cell ->
                demandFactor
                    * traffic
                        .trips()[
                        zones[cell / zones.length] * zones.length + zones[cell % zones.length]]);
        classes.add(
            0,
            new TrafficClass(
                traffic.name(), traffic.weight(), open, pick(traffic.extraCost(), links), trips));
      }
      return new Variant(
          new AssignmentProblem(
              new Graph(
                  terminal.length,
                  Arrays.stream(links).map(graph::tail).toArray(),
                  Arrays.stream(links).map(graph::head).toArray(),
                  terminal),
              Arrays.stream(zones).map(zone -> base.zoneNodes()[zone]).toArray(),
              new Renumbered(base.delays(), links),
              pick(base.fixedFlow(), links),
              classes),
          new NetworkKeys(
              Arrays.stream(links).asLongStream().toArray(),
              Arrays.stream(zones).asLongStream().toArray()));
    }

    Equilibrium solve(WarmStart start, AssignmentSettings settings) {
      return UserEquilibrium.solve(problem, settings, keys, Optional.of(start), Progress.NONE);
    }

    private static double[] pick(double[] values, int[] indexes) {
      return Arrays.stream(indexes).mapToDouble(index -> values[index]).toArray();
    }

    private static IntStream shuffled(int count, long seed) {
      List<Integer> numbers = new ArrayList<>(IntStream.range(0, count).boxed().toList());
      Collections.shuffle(numbers, new Random(seed));
      return numbers.stream().mapToInt(Integer::intValue);
    }
  }

  private record Renumbered(LinkDelays base, int[] links) implements LinkDelays {
    @Override
    public int linkCount() {
      return links.length;
    }

    @Override
    public double time(int link, double flow) {
      return base.time(links[link], flow);
    }

    @Override
    public double slope(int link, double flow) {
      return base.slope(links[link], flow);
    }

    @Override
    public double integral(int link, double flow) {
      return base.integral(links[link], flow);
    }
  }
}

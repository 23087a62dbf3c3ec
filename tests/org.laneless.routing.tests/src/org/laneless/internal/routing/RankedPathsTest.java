package org.laneless.internal.routing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.ranked.RankedPaths;

/** What the contract suite's networks are too small to show: long searches, filters and limits. */
class RankedPathsTest {
  private static final double ANY_RATIO = Double.POSITIVE_INFINITY;

  /** From 0 to 3 by 0-1-3 or by 0-3; and 1-2-1 is a loop. */
  private static final Graph LOOP =
      new Graph(4, new int[] {0, 1, 1, 2, 0}, new int[] {1, 3, 2, 1, 3}, new boolean[4]);

  private final Random random = new Random(4);

  @Test
  void theLoopFilterStopsGoingRoundALoop() {
    RouteNetwork network = RouteNetwork.of(LOOP, new double[] {1, 1, 0.25, 0.5, 10});
    RouteOptions two = new RouteOptions(2, 0, ANY_RATIO, 0, 100);
    // Up to ten times round the loop is cheaper than 0-3.
    assertEquals(12, find("hea", network, 0, 3, two).visited());
    assertEquals(12, find("hma", network, 0, 3, two).visited());
    // Twice round is the first path with the loop in its prefix.
    assertEquals(4, find("helf", network, 0, 3, two).visited());
  }

  @Test
  void aCycleThatCostsNothingStopsOnlyHeaAndHmaAndTheySaySo() {
    RouteNetwork network = RouteNetwork.of(LOOP, new double[] {1, 1, 0, 0, 10});
    RouteOptions options = new RouteOptions(3, 0, ANY_RATIO, 0, 100_000);
    for (String id : List.of("eppstein", "martins", "k-dijkstra")) {
      assertArrayEquals(new double[] {2, 2, 2}, costs(find(id, network, 0, 3, options)), id);
    }
    for (String id : List.of("loopless", "yen", "helf", "helsf")) {
      PathSet found = find(id, network, 0, 3, options);
      assertArrayEquals(new double[] {2, 10}, costs(found), id);
      assertEquals(Optional.empty(), found.cutShort());
    }
    assertEquals(
        Optional.of("Stopped at the limit of 100,000 paths visited, with 1 of 3 found"),
        find("hea", network, 0, 3, options).cutShort());
    assertEquals(
        Optional.of(
            "Stopped at the limit of 2,000,000 links in the paths visited, with 1 of 3 found"),
        find("hma", network, 0, 3, options).cutShort());
  }

  @Test
  void aSearchIsCutShortOnlyIfItNeedsMoreVisitsThanItsLimit() {
    RouteNetwork grid = RandomNetworks.grid(6, () -> 1 + random.nextDouble());
    for (String id : List.of("k-dijkstra", "helf", "hea", "hma", "helsf")) {
      int needed = (int) find(id, grid, 0, 35, new RouteOptions(8, 0.3, 2, 0, 100_000)).visited();
      PathSet enough = find(id, grid, 0, 35, new RouteOptions(8, 0.3, 2, 0, needed));
      PathSet cut = find(id, grid, 0, 35, new RouteOptions(8, 0.3, 2, 0, needed - 1));
      assertEquals(Optional.empty(), enough.cutShort(), id);
      assertTrue(cut.cutShort().isPresent(), id);
      assertArrayEquals(Arrays.copyOf(costs(enough), 7), costs(cut), id);
    }
  }

  @Test
  void looplessAndHelfAgreeWithYenOnGrids() {
    for (int trial = 0; trial < 12; trial++) {
      RouteNetwork grid = grid(8, trial);
      int from = random.nextInt(64);
      int to = random.nextInt(64);
      RouteOptions options = new RouteOptions(60, 0, ANY_RATIO, 0, 1_000_000);
      double[] expected = costs(find("yen", grid, from, to, options));
      assertArrayEquals(expected, costs(find("loopless", grid, from, to, options)), 1e-9);
      assertArrayEquals(expected, costs(find("helf", grid, from, to, options)), 1e-9);
    }
  }

  @Test
  void thePrefixFilterChangesNoPathEvenAmongTiesAndSavesMostVisits() {
    long filteredVisits = 0;
    long unfilteredVisits = 0;
    for (int trial = 0; trial < 12; trial++) {
      RouteNetwork grid = grid(20, trial);
      PathFinder filtered = Algorithms.named("helsf").orElseThrow().prepare().apply(grid);
      PathFinder unfiltered = RankedPaths.HELSF_UNFILTERED.prepare().apply(grid);
      for (int from : new int[] {0, 22, 63}) {
        RouteOptions options =
            new RouteOptions(8, 0.4 + 0.1 * random.nextInt(3), 1.4, 0, 1_000_000);
        PathSet expected = unfiltered.find(from, 378, options, Progress.NONE);
        PathSet found = filtered.find(from, 378, options, Progress.NONE);
        assertEquals(Optional.empty(), expected.cutShort());
        assertEquals(Optional.empty(), found.cutShort());
        assertArrayEquals(links(expected), links(found), "trial " + trial + " from " + from);
        filteredVisits += found.visited();
        unfilteredVisits += expected.visited();
      }
    }
    assertTrue(5 * filteredVisits < unfilteredVisits, filteredVisits + " of " + unfilteredVisits);
  }

  /** With no ties, with exact ties and zeros, or with ties that rounding disturbs. */
  private RouteNetwork grid(int side, int trial) {
    return RandomNetworks.grid(
        side,
        () ->
            switch (trial % 3) {
              case 0 -> 1 + 2 * random.nextDouble();
              case 1 -> random.nextInt(8);
              default -> (3 + random.nextInt(5)) / 10.0;
            });
  }

  private static PathSet find(
      String id, RouteNetwork network, int from, int to, RouteOptions options) {
    return Algorithms.named(id)
        .orElseThrow()
        .prepare()
        .apply(network)
        .find(from, to, options, Progress.NONE);
  }

  private static double[] costs(PathSet found) {
    return found.paths().stream().mapToDouble(Path::cost).toArray();
  }

  private static int[][] links(PathSet found) {
    return found.paths().stream().map(Path::links).toArray(int[][]::new);
  }
}

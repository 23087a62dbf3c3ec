package org.laneless.internal.routing.diverse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneless.internal.routing.diverse.Sample.link;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Algorithm;
import org.laneless.internal.routing.Dissimilarity;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteOptions;

class DissimilarPathsTest {
  private static final double ANY = Double.POSITIVE_INFINITY;

  @Test
  void pathsKeepTheirLimitsAndACompleteAnswerCannotGrow() {
    for (int seed = 0; seed < 600; seed++) {
      Sample sample = Sample.random(seed, 1);
      List<Path> all = sample.allPaths();
      RouteOptions options =
          new RouteOptions(
              1 + seed % 7, seed % 5 / 4.0, new double[] {1, 2, ANY}[seed % 3], 0.3, 999);
      for (String id : List.of("penalty", "penalty-astar", "gateway", "max-min", "p-dispersion")) {
        PathSet found = sample.find(id, options);
        List<Path> paths = found.paths();
        String name = id + ", " + sample.name();
        sample.assertAmong(all, paths);
        assertTrue(paths.size() <= options.k(), name);
        for (int i = 0; i < paths.size(); i++) {
          assertEquals(all.get(0).cost(), paths.get(0).cost(), name);
          assertTrue(i == 0 || fits(sample, paths.get(i), paths.subList(0, i), options), name);
        }
        if (paths.size() == options.k()) {
          assertEquals(Optional.empty(), found.cutShort(), name);
        } else if (found.cutShort().isEmpty()) {
          assertFalse(all.stream().anyMatch(path -> fits(sample, path, paths, options)), name);
        }
      }
    }
  }

  @Test
  void penaltiesRiseUntilADearerRoadWins() {
    // 10 * 1.1^n first exceeds 15 at n = 5, so the sixth search finds the second road.
    Sample sample = Sample.of(link(0, 1, 10), link(0, 1, 15), link(0, 1, 21));
    for (String id : List.of("penalty", "penalty-astar")) {
      PathSet two = sample.find(id, new RouteOptions(2, 0.5, 2, 0.1, 99));
      assertEquals(List.of(10.0, 15.0), costs(two));
      assertEquals(6, two.visited());
      PathSet limited = sample.find(id, new RouteOptions(2, 0.5, 2, 0.1, 5));
      assertEquals(List.of(10.0), costs(limited));
      assertTrue(limited.cutShort().orElseThrow().contains("limit of 5"));
      PathSet tooLong = sample.find(id, RouteOptions.DEFAULT);
      assertEquals(List.of(10.0, 15.0), costs(tooLong));
      assertTrue(tooLong.cutShort().orElseThrow().contains("50 searches"));
    }
  }

  @Test
  void gatewayMakesOneDetourAtATime() {
    Sample sample = Sample.of(link(0, 2, 1), link(0, 2, 2), link(2, 1, 1), link(2, 1, 4));
    PathSet found = sample.find("gateway", new RouteOptions(4, 0, ANY, 0, 99));
    assertEquals(List.of(2.0, 3.0, 5.0), costs(found));
    assertTrue(found.cutShort().isPresent());
  }

  @Test
  void maxMinTakesTheFarthestPathAndNotTheNext() {
    Sample sample = Sample.of(link(0, 2, 5), link(2, 1, 5), link(2, 1, 6), link(0, 1, 19));
    assertEquals(
        List.of(10.0, 19.0), costs(sample.find("max-min", new RouteOptions(2, 0.1, 2, 0, 99))));
    PathSet limited = sample.find("max-min", new RouteOptions(2, 0.9, 2, 0, 2));
    assertEquals(List.of(10.0), costs(limited));
    assertTrue(limited.cutShort().isPresent());
  }

  @Test
  void exchangesNeverNarrowTheSpreadAndSometimesWidenIt() {
    int widened = 0;
    RouteOptions options = new RouteOptions(4, 0, ANY, 0, 999);
    for (int seed = 0; seed < 400; seed++) {
      Sample sample = Sample.random(seed, 1);
      double before = spread(sample, sample.find("max-min", options).paths());
      double after = spread(sample, sample.find("p-dispersion", options).paths());
      assertTrue(after >= before, sample.name());
      widened += after > before ? 1 : 0;
    }
    assertTrue(widened > 0);
  }

  @Test
  void aCancelledFinderServesTheNextSearch() {
    Sample sample = Sample.of(link(0, 1, 10, 9), link(0, 1, 12, 3), link(0, 1, 14, 1));
    for (Algorithm algorithm : DiversePaths.ALL) {
      PathFinder finder = sample.finder(algorithm.id());
      int[] checks = {0};
      Progress soon =
          new Progress() {
            @Override
            public void report(String message, double fraction) {
              // Only cancellation matters here.
            }

            @Override
            public boolean isCancelled() {
              return ++checks[0] > 2;
            }
          };
      assertThrows(
          CancellationException.class, () -> finder.find(0, 1, RouteOptions.DEFAULT, soon));
      assertEquals(
          List.of(10.0, 12.0, 14.0),
          costs(finder.find(0, 1, RouteOptions.DEFAULT, Progress.NONE)),
          algorithm.id());
    }
  }

  private static boolean fits(Sample sample, Path path, List<Path> others, RouteOptions options) {
    Dissimilarity measure = new Dissimilarity(sample.network());
    return !(path.cost() > others.get(0).cost() * options.maxLengthRatio())
        && others.stream()
            .allMatch(
                other ->
                    !Arrays.equals(other.links(), path.links())
                        && measure.between(path, other) >= options.minDissimilarity());
  }

  private static double spread(Sample sample, List<Path> paths) {
    Dissimilarity measure = new Dissimilarity(sample.network());
    double least = 1;
    for (int i = 0; i < paths.size(); i++) {
      for (Path earlier : paths.subList(0, i)) {
        least = Math.min(least, measure.between(earlier, paths.get(i)));
      }
    }
    return least;
  }

  private static List<Double> costs(PathSet found) {
    return found.paths().stream().map(Path::cost).toList();
  }
}

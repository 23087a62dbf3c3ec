package org.laneless.benchmarks.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laneless.benchmarks.routing.Instance.Pair;
import org.laneless.benchmarks.routing.Trial.Query;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.PathSet;

/** Times contestants on one thread. */
record Stopwatch(LongSupplier nanoseconds) {
  private static final double WARM_UP_SECONDS = 1;

  /** A result, and how long it took. */
  record Timed<T>(T result, double seconds) {}

  <T> Timed<T> time(Supplier<T> work) {
    long start = nanoseconds.getAsLong();
    T result = work.get();
    return new Timed<>(result, (nanoseconds.getAsLong() - start) / 1e9);
  }

  /** Gives the compiler time to work on the contestant's code. */
  void warmUp(Contestant contestant, List<Pair> pairs) {
    double spent = 0;
    for (int i = 0; spent < WARM_UP_SECONDS; i++) {
      Pair pair = pairs.get(i % pairs.size());
      spent += time(() -> attempt(contestant, pair, deadline(WARM_UP_SECONDS))).seconds();
    }
  }

  /** Asks for each pair once, and checks that every path is what it claims to be. */
  Trial run(Instance instance, Contestant contestant, List<Pair> pairs, double capSeconds) {
    List<Timed<Optional<Supplier<PathSet>>>> attempts = new ArrayList<>();
    for (Pair pair : pairs) {
      Progress deadline = deadline(capSeconds);
      attempts.add(time(() -> attempt(contestant, pair, deadline)));
    }
    List<Query> queries = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      var attempt = attempts.get(i);
      queries.add(new Query(pairs.get(i), attempt.seconds(), attempt.result().map(Supplier::get)));
    }
    Trial trial = new Trial(queries);
    CrossCheck.pathsAreSound(instance, trial);
    return trial;
  }

  /** For quick searches: the median of several runs, after a warm-up. */
  Trial runWarm(Instance instance, Contestant contestant, List<Pair> pairs, int runs) {
    warmUp(contestant, pairs);
    return Stream.generate(() -> run(instance, contestant, pairs, Double.POSITIVE_INFINITY))
        .limit(runs)
        .sorted(Comparator.comparingDouble(Trial::seconds))
        .toList()
        .get(runs / 2);
  }

  private static Optional<Supplier<PathSet>> attempt(
      Contestant contestant, Pair pair, Progress deadline) {
    try {
      return Optional.of(contestant.search(pair, deadline));
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }

  private Progress deadline(double seconds) {
    if (Double.isInfinite(seconds)) {
      return Progress.NONE;
    }
    long wallStart = System.nanoTime();
    long start = nanoseconds.getAsLong();
    return new Progress() {
      @Override
      public void report(String message, double fraction) {
        // Only the time matters.
      }

      @Override
      public boolean isCancelled() {
        // CPU time is slow to read, and never ahead of elapsed time.
        return System.nanoTime() - wallStart > seconds * 1e9
            && nanoseconds.getAsLong() - start > seconds * 1e9;
      }
    };
  }
}

package org.laneless.benchmarks.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.laneless.benchmarks.Markdown;
import org.laneless.benchmarks.routing.Instance.Pair;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathSet;

/** One contestant's answers to a list of pairs. */
record Trial(List<Query> queries) {
  /** There is no answer if the time cap stopped the search. */
  record Query(Pair pair, double seconds, Optional<PathSet> answer) {
    boolean isComplete() {
      return answer.isPresent() && answer.get().cutShort().isEmpty();
    }

    List<Path> paths() {
      return answer.map(PathSet::paths).orElse(List.of());
    }
  }

  /** The mean of a query. */
  double seconds() {
    return queries.stream().mapToDouble(Query::seconds).average().orElse(Double.NaN);
  }

  boolean isComplete() {
    return queries.stream().allMatch(Query::isComplete);
  }

  Trial completed() {
    return new Trial(queries.stream().filter(Query::isComplete).toList());
  }

  /** The mean in milliseconds, with how many searches did not run to their end. */
  String time() {
    long capped = queries.stream().filter(query -> query.answer().isEmpty()).count();
    long limited = queries.stream().filter(query -> !query.isComplete()).count() - capped;
    return (capped > 0 ? "> " : "")
        + Markdown.number(1000 * seconds())
        + (capped > 0 ? " (" + capped + " capped)" : "")
        + (limited > 0 ? " (" + limited + " gave up)" : "");
  }

  /** Over the searches that gave an answer. */
  double mean(ToDoubleFunction<PathSet> measure) {
    return queries.stream()
        .flatMap(query -> query.answer().stream())
        .mapToDouble(measure)
        .average()
        .orElse(Double.NaN);
  }

  /**
   * How many times as fast as the other this was, on the pairs that it completed. That is a lower
   * bound if the other stopped early on any.
   */
  String speedOver(Trial other) {
    int[] done =
        IntStream.range(0, queries.size()).filter(i -> queries.get(i).isComplete()).toArray();
    if (done.length == 0) {
      return "no pair completed";
    }
    Trial own = new Trial(Arrays.stream(done).mapToObj(queries::get).toList());
    Trial theirs = new Trial(Arrays.stream(done).mapToObj(other.queries::get).toList());
    return (theirs.isComplete() ? "" : "> ")
        + Markdown.number(theirs.seconds() / own.seconds())
        + (isComplete() ? "" : " (on " + done.length + " pairs)");
  }
}

package org.laneless.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.internal.core.analysis.Difference;
import org.laneless.internal.core.results.RunResult;

/**
 * Gathers the rows of a table of links into streets, so that the pieces of one do not fill it. A
 * ramp or an alley without a name is "near" the named street that it leads to.
 */
public final class StreetNames {
  private static final double NEAR_METRES = 300;

  /** The nearer street, or of two at one junction the busier. */
  private static final Comparator<Approach> BEST =
      Comparator.comparingDouble(Approach::metres)
          .thenComparingDouble(approach -> -approach.flow)
          .thenComparing(Approach::street);

  private record Piece(
      String name, String roadType, Object way, long from, long to, double length, double flow) {}

  /** How far a node is from a named street, along roads that have no name. */
  private record Approach(long node, double metres, String street, double flow) {}

  private final IntFunction<Piece> pieces;
  private final Map<Long, Approach> nearest = new HashMap<>();

  private StreetNames(IntStream rows, IntFunction<Piece> pieces) {
    this.pieces = pieces;
    List<Piece> all = rows.mapToObj(pieces).toList();
    List<Piece> named = all.stream().filter(piece -> !piece.name.isBlank()).toList();
    if (!named.isEmpty()) {
      spread(named, all.stream().filter(piece -> piece.name.isBlank()).toList());
    }
  }

  /** Takes a while for a city. */
  public static StreetNames of(Difference difference) {
    return new StreetNames(
        IntStream.range(0, difference.size()),
        row ->
            new Piece(
                difference.streetName(row),
                difference.roadType(row),
                difference.linkB(row) < 0
                    ? way(difference.a(), difference.linkA(row))
                    : way(difference.b(), difference.linkB(row)),
                difference.fromNode(row),
                difference.toNode(row),
                Math.max(difference.lengthA(row), difference.lengthB(row)),
                Math.max(difference.flowA(row), difference.flowB(row))));
  }

  /** The rows are these links of the run, of which none is a connector. */
  static StreetNames of(RunResult run, int[] links) {
    return new StreetNames(
        Arrays.stream(links),
        link ->
            new Piece(
                run.streetName(link),
                run.roadType(link),
                way(run, link),
                run.fromNode(link),
                run.toNode(link),
                run.length(link),
                run.flow(link)));
  }

  /** A run that was stored without shapes does not know its ways. */
  private static Object way(RunResult run, int link) {
    return run.shape(link).length == 0 ? run.id(link) : Long.valueOf(run.wayId(link));
  }

  private void spread(List<Piece> named, List<Piece> unnamed) {
    Map<Long, List<Piece>> meeting = new HashMap<>();
    for (Piece piece : unnamed) {
      meeting.computeIfAbsent(piece.from, node -> new ArrayList<>()).add(piece);
      meeting.computeIfAbsent(piece.to, node -> new ArrayList<>()).add(piece);
    }
    PriorityQueue<Approach> queue = new PriorityQueue<>(BEST);
    for (Piece piece : named) {
      for (long node : new long[] {piece.from, piece.to}) {
        if (meeting.containsKey(node)) {
          queue.add(new Approach(node, 0, piece.name, piece.flow));
        }
      }
    }
    while (!queue.isEmpty()) {
      Approach next = queue.remove();
      if (next.metres <= NEAR_METRES && !nearest.containsKey(next.node)) {
        nearest.put(next.node, next);
        for (Piece piece : meeting.getOrDefault(next.node, List.of())) {
          long beyond = piece.from == next.node ? piece.to : piece.from;
          queue.add(new Approach(beyond, next.metres + piece.length, next.street, next.flow));
        }
      }
    }
  }

  private Optional<String> known(Piece piece) {
    return piece.name.isBlank()
        ? Stream.of(piece.from, piece.to)
            .flatMap(node -> Stream.ofNullable(nearest.get(node)))
            .min(BEST)
            .map(approach -> "near " + approach.street)
        : Optional.of(piece.name);
  }

  /** Such as "Ring Road", "near Ring Road" or "unnamed track". */
  public String name(int row) {
    Piece piece = pieces.apply(row);
    return known(piece).orElseGet(() -> RunWords.street("", piece.roadType));
  }

  /** Equal for the rows of one street. Far from any name, each way is a street. */
  private Object street(int row) {
    Piece piece = pieces.apply(row);
    Optional<String> name = known(piece);
    return name.isPresent() ? name.get() : List.of(piece.way);
  }

  public boolean sameStreet(int row, int other) {
    return street(row).equals(street(other));
  }

  /** The first row of each street, in the order given. */
  public IntStream firstOfEach(IntStream rows) {
    Set<Object> seen = new HashSet<>();
    return rows.filter(row -> seen.add(street(row)));
  }

  /** The row of each street that has most of a measure, the largest first. */
  int[] top(IntStream rows, IntToDoubleFunction measure, int most) {
    return firstOfEach(
            rows.boxed()
                .sorted(Comparator.comparingDouble(row -> -measure.applyAsDouble(row)))
                .mapToInt(Integer::intValue))
        .limit(most)
        .toArray();
  }
}

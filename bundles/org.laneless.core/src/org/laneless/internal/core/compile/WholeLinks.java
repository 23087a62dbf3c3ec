package org.laneless.internal.core.compile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Relates the pieces that cuts at bend points make to the links of the graph without the cuts. */
public final class WholeLinks {
  private final List<Link> links;
  private final Map<Link.Road, List<Integer>> byRoad;

  public WholeLinks(RoadGraph whole) {
    links = whole.links();
    byRoad =
        IntStream.range(0, links.size())
            .boxed()
            .collect(Collectors.groupingBy(index -> links.get(index).road()));
  }

  /** The link that the piece is all or part of. */
  public Link of(Link piece) {
    return links.get(indexOf(piece));
  }

  /** Shares out each whole link's time among its pieces, by their free-flow times. */
  public double[] timesIn(RoadGraph cut, double[] wholeTimes) {
    return cut.perLink(
        piece -> {
          int index = indexOf(piece);
          double free = piece.delay().freeFlowTime();
          double wholeFree = links.get(index).delay().freeFlowTime();
          double time = wholeTimes[index];
          return free < wholeFree && Double.isFinite(time) ? free * (time / wholeFree) : time;
        });
  }

  private int indexOf(Link piece) {
    List<Integer> ofRoad = byRoad.getOrDefault(piece.road(), List.of());
    return ofRoad.stream()
        .filter(index -> links.get(index).id().equals(piece.id()))
        .findFirst()
        .or(() -> ofRoad.stream().filter(index -> contains(links.get(index), piece)).findFirst())
        .orElseThrow();
  }

  /** Whether the piece's shape is a run of the link's, in the same direction. */
  private static boolean contains(Link link, Link piece) {
    int size = piece.shape().length;
    return IntStream.rangeClosed(0, Math.floorDiv(link.shape().length - size, 2))
        .anyMatch(i -> Arrays.equals(link.shape(), 2 * i, 2 * i + size, piece.shape(), 0, size));
  }
}

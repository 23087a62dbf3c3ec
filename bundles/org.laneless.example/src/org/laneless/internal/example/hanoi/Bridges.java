package org.laneless.internal.example.hanoi;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.laneless.internal.core.Geometry;
import org.laneless.model.Coordinates;
import org.laneless.model.Node;
import org.laneless.model.Way;

/** Keeps the river's bridges in use, since all traffic between its banks depends on them. */
final class Bridges {
  private static final double LONG_METRES = 500;
  private static final double APPROACH_METRES = 600;

  private Bridges() {}

  static boolean isBridge(Way way) {
    return !way.getTags().get("bridge", "no").equals("no");
  }

  private static boolean isLong(Way way) {
    return isBridge(way) && StudyRoads.metres(way) > LONG_METRES;
  }

  /** Tells the long bridges among these ways, and the streets around their ends. */
  static Predicate<Way> withApproaches(Stream<Way> ways) {
    List<Node> heads = ways.filter(Bridges::isLong).flatMap(Bridges::ends).toList();
    return way ->
        ends(way).anyMatch(end -> heads.stream().anyMatch(at -> metres(at, end) < APPROACH_METRES));
  }

  private static double metres(Node a, Node b) {
    return Geometry.distance(Coordinates.DEGREES, a, b);
  }

  private static Stream<Node> ends(Way way) {
    return Stream.of(end(way, false), end(way, true));
  }

  private static Node end(Way way, boolean last) {
    return way.getNodes().get(last ? way.getNodes().size() - 1 : 0);
  }
}

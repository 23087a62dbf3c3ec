package org.laneless.internal.routing.diverse;

import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.routing.Path;

/** Paths of which none dominates or equals another. */
final class Front {
  private record Point(Path path, double[] costs) {}

  private final Objectives objectives;
  private final List<Point> points = new ArrayList<>();

  Front(Objectives objectives) {
    this.objectives = objectives;
  }

  void offer(Path path) {
    double[] costs = objectives.of(path);
    if (!covers(costs)) {
      points.removeIf(point -> Objectives.covers(costs, point.costs()));
      points.add(new Point(path, costs));
    }
  }

  /** Whether some path is no worse than this in any objective. */
  boolean covers(double[] costs) {
    return points.stream().anyMatch(point -> Objectives.covers(point.costs(), costs));
  }

  int size() {
    return points.size();
  }

  List<Path> paths() {
    return Paths.cheapestFirst(points.stream().map(Point::path).toList());
  }
}

package org.laneless.internal.core.validate;

import java.util.List;
import org.laneless.internal.core.Geometry;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.Merging;
import org.laneless.model.Coordinates;
import org.laneless.model.Node;
import org.laneless.model.Way;

/** The dead end of one way, and the other way that it nearly touches. */
record Gap(Node end, Way own, Way other, double metres) {
  /** The share of the way from the origin to (dx, dy) that is nearest to (x, y). */
  static double foot(double x, double y, double dx, double dy) {
    return dx == 0 && dy == 0
        ? 0
        : Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
  }

  /** Looks at the road afresh, since earlier joins of the same group may have changed it. */
  void join(Edit edit) {
    if (edit.topology().waysAt(end).size() != 1 || other.eContainer() == null) {
      return;
    }
    Coordinates system = edit.network().getCoordinates();
    double squeeze = system == Coordinates.PLANE ? 1 : Math.cos(Math.toRadians(end.getY()));
    List<Node> line = other.getNodes();
    List<Node> nearest = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < line.size(); i++) {
      Node a = line.get(i - 1);
      Node b = line.get(i);
      double dx = b.getX() - a.getX();
      double dy = b.getY() - a.getY();
      double share =
          foot((end.getX() - a.getX()) * squeeze, end.getY() - a.getY(), dx * squeeze, dy);
      double away =
          Geometry.distance(
              system, end.getX(), end.getY(), a.getX() + share * dx, a.getY() + share * dy);
      if (away < least && !(other == own && isOwnTail(system, line, i, share))) {
        least = away;
        nearest = share < 0.5 ? List.of(a, b) : List.of(b, a);
      }
    }
    if (nearest.isEmpty()) {
      return;
    }
    if (Geometry.distance(system, end, nearest.get(0))
        <= Math.max(NearMisses.NEAR_METRES, least * 1.01)) {
      Merging.nodes(edit, nearest.get(0), List.of(end));
    } else {
      Drawing.insert(edit, nearest.get(0), nearest.get(1), end);
    }
  }

  /** Whether a point of the segment that ends at this index is a short drive from the way's end. */
  private boolean isOwnTail(Coordinates system, List<Node> line, int index, double share) {
    boolean first = line.get(0) == end;
    double drive =
        (first ? share : 1 - share)
            * Geometry.distance(system, line.get(index - 1), line.get(index));
    for (int i = first ? 1 : index + 1; i < (first ? index : line.size()); i++) {
      drive += Geometry.distance(system, line.get(i - 1), line.get(i));
    }
    return drive <= NearMisses.JOINED_METRES;
  }
}

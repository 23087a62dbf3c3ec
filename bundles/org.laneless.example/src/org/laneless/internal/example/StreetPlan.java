package org.laneless.internal.example;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.laneless.model.values.Tags;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Streets that cross only at shared corners, with an index by place. */
final class StreetPlan {
  /** The part of a street between two corners that follow each other. */
  record Piece(Street street, Corner from, Corner to) {
    LineSegment line() {
      return new LineSegment(from.at, to.at);
    }

    boolean endsAt(Corner corner) {
      return from == corner || to == corner;
    }
  }

  /** Where a line meets a piece. */
  record Crossing(Piece piece, Coordinate at) {}

  private static final double CELL_METRES = 120;
  private static final double STUB_METRES = 220;
  private static final double LEAST_PIECE_METRES = 14;

  private final List<Street> streets = new ArrayList<>();
  private final Map<Integer, List<Piece>> cells = new HashMap<>();

  List<Street> streets() {
    return streets;
  }

  /** Adds a street along the line, with a junction wherever it crosses another. */
  Street lay(Tags tags, List<Coordinate> line) {
    Street street = new Street(tags);
    Corner first = new Corner(line.get(0));
    street.append(first);
    Corner tip = first;
    for (Coordinate at : line.subList(1, line.size())) {
      Corner next = at.equals2D(first.at) ? first : new Corner(at);
      Optional<Crossing> crossing = firstCrossing(tip, at);
      while (crossing.isPresent() && crossing.get().piece.street != street) {
        tip = extend(street, split(crossing.get()));
        crossing = firstCrossing(tip, at);
      }
      tip = extend(street, next);
    }
    return street;
  }

  /** Continues a street that has a corner already. Its first piece makes it part of the plan. */
  Corner extend(Street street, Corner to) {
    if (street.corners.size() == 1) {
      streets.add(street);
    }
    index(new Piece(street, street.corners.get(street.corners.size() - 1), to));
    street.append(to);
    return to;
  }

  Corner split(Crossing crossing) {
    Piece piece = crossing.piece;
    Corner corner = new Corner(crossing.at);
    piece.street.insert(piece.street.corners.indexOf(piece.from) + 1, corner);
    cellsOf(new Envelope(piece.from.at, piece.to.at)).forEach(cell -> cell.remove(piece));
    index(new Piece(piece.street, piece.from, corner));
    index(new Piece(piece.street, corner, piece.to));
    return corner;
  }

  Optional<Crossing> firstCrossing(Corner from, Coordinate to) {
    LineSegment line = new LineSegment(from.at, to);
    List<Crossing> crossings = new ArrayList<>();
    for (Piece piece : near(line, 0)) {
      Coordinate at = piece.endsAt(from) ? null : line.intersection(piece.line());
      if (at != null) {
        crossings.add(new Crossing(piece, at));
      }
    }
    return crossings.stream().min(Comparator.comparingDouble(each -> each.at.distance(from.at)));
  }

  /** The pieces within this distance of the line, and perhaps a few more. */
  Set<Piece> near(LineSegment line, double metres) {
    Envelope box = new Envelope(line.p0, line.p1);
    box.expandBy(metres);
    Set<Piece> pieces = new LinkedHashSet<>();
    for (List<Piece> cell : cellsOf(box)) {
      for (Piece piece : cell) {
        if (box.intersects(piece.from.at, piece.to.at)) {
          pieces.add(piece);
        }
      }
    }
    return pieces;
  }

  /**
   * Cuts back ends that run a little past a junction, which is how one road is laid to end on
   * another, and drops bend points that crowd a junction.
   */
  void tidy() {
    cells.clear();
    for (Street street : streets) {
      for (int end = 0; end < 2; end++) {
        trimStart(street);
        Collections.reverse(street.corners);
      }
      List<Corner> corners = street.corners;
      for (int i = corners.size() - 2; i > 0; i--) {
        Corner corner = corners.get(i);
        double room =
            Math.min(corner.distance(corners.get(i - 1)), corner.distance(corners.get(i + 1)));
        if (!corner.isJunction() && room < LEAST_PIECE_METRES) {
          street.remove(i);
        }
      }
      for (int i = 1; i < corners.size(); i++) {
        index(new Piece(street, corners.get(i - 1), corners.get(i)));
      }
    }
  }

  private static void trimStart(Street street) {
    List<Corner> corners = street.corners;
    Corner junction =
        corners.stream().filter(Corner::isJunction).findFirst().orElse(corners.get(0));
    if (junction.distance(corners.get(0)) < STUB_METRES) {
      while (corners.get(0) != junction) {
        street.remove(0);
      }
    }
  }

  private void index(Piece piece) {
    cellsOf(new Envelope(piece.from.at, piece.to.at)).forEach(cell -> cell.add(piece));
  }

  private List<List<Piece>> cellsOf(Envelope box) {
    List<List<Piece>> found = new ArrayList<>();
    for (int x = cell(box.getMinX()); x <= cell(box.getMaxX()); x++) {
      for (int y = cell(box.getMinY()); y <= cell(box.getMaxY()); y++) {
        found.add(cells.computeIfAbsent(1000 * x + y, key -> new ArrayList<>()));
      }
    }
    return found;
  }

  private static int cell(double metres) {
    return (int) Math.floor(metres / CELL_METRES);
  }
}

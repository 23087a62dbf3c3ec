package org.laneless.internal.core.validate;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntDoubleHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.Geometry;
import org.laneless.model.Coordinates;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Units;

/** The nodes on a plane in metres, under a grid of cells in which a rule files what it seeks. */
final class Plan {
  static final double CELL_METRES = 100;

  /** On a projection that is true at the network's mean latitude. NaN without a position. */
  final double[] east;

  final double[] north;
  private final Survey survey;
  private final LongObjectHashMap<IntArrayList> cells;

  /**
   * @param expectedCells since growing a large map is one long step that cannot be cancelled
   */
  Plan(Survey survey, int expectedCells) {
    this.survey = survey;
    cells = new LongObjectHashMap<>(expectedCells);
    east = new double[survey.nodes.size()];
    north = new double[east.length];
    double sum = 0;
    int located = 0;
    for (int vertex = 0; vertex < east.length; vertex++) {
      survey.pulse.beat();
      Node node = survey.nodes.get(vertex);
      boolean known = survey.isLocated(node.getX(), node.getY());
      east[vertex] = known ? node.getX() : Double.NaN;
      north[vertex] = known ? node.getY() : Double.NaN;
      sum += known ? node.getY() : 0;
      located += known ? 1 : 0;
    }
    if (survey.network.getCoordinates() == Coordinates.DEGREES) {
      double degree = Math.toRadians(Geometry.EARTH_RADIUS_METRES);
      double eastDegree = degree * Math.cos(Math.toRadians(sum / located));
      for (int vertex = 0; vertex < east.length; vertex++) {
        east[vertex] *= eastDegree;
        north[vertex] *= degree;
      }
    }
  }

  /** On a plane in unnamed units, no distance can be called small. */
  static boolean hasScale(Network network) {
    return network.getUnits() != Units.UNNAMED || network.getCoordinates() != Coordinates.PLANE;
  }

  /** Files the item in every cell that comes this near to the vertex. */
  void file(int item, int vertex, double metres) {
    double x = east[vertex];
    double y = north[vertex];
    for (long column = cell(x - metres); column <= cell(x + metres); column++) {
      for (long row = cell(y - metres); row <= cell(y + metres); row++) {
        if (!cells.containsKey(key(column, row))) {
          cells.put(key(column, row), new IntArrayList());
        }
        cells.get(key(column, row)).add(item);
      }
    }
  }

  @Nullable
  IntArrayList filed(long column, long row) {
    return cells.get(key(column, row));
  }

  static long cell(double metres) {
    return (int) Math.floor(metres / CELL_METRES);
  }

  private static long key(long column, long row) {
    return (column << Integer.SIZE) + row;
  }

  /**
   * The metres to each node that is joined within the limit, in whatever direction the roads run.
   */
  IntDoubleHashMap drivesFrom(int start, double limit) {
    IntDoubleHashMap metres = new IntDoubleHashMap();
    metres.put(start, 0);
    IntArrayList queue = IntArrayList.from(start);
    for (int next = 0; next < queue.size(); next++) {
      survey.pulse.beat();
      int vertex = queue.get(next);
      for (int i = survey.firstArm(vertex);
          i < survey.firstArm(vertex + 1) && !survey.isConnector(survey.arm(i));
          i++) {
        int head = survey.head(survey.arm(i));
        double drive = metres.get(vertex) + distance(vertex, head);
        if (drive < metres.getOrDefault(head, limit)) {
          metres.put(head, drive);
          queue.add(head);
        }
      }
    }
    return metres;
  }

  double distance(int a, int b) {
    return length(east[b] - east[a], north[b] - north[a]);
  }

  /** Of the angle between the direction from a to b and that from c to d. */
  double cosine(int a, int b, int c, int d) {
    double product =
        (east[b] - east[a]) * (east[d] - east[c]) + (north[b] - north[a]) * (north[d] - north[c]);
    return product / (distance(a, b) * distance(c, d));
  }

  static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }
}

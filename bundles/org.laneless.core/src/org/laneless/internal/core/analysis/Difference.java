package org.laneless.internal.core.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.laneless.internal.core.results.RunResult;

/**
 * The flows of run B against those of run A, with a row for each stretch of street in one
 * direction. Where the runs cut a street differently, a row is the piece that a link of each has in
 * common. Rows come in B's order, and then those that only A has. Connectors are left out.
 */
public final class Difference {
  /** What became of a stretch of A in B. */
  public enum Status {
    /** A whole link of each run. */
    KEPT,
    /** A piece of a longer link of A. */
    SPLIT,
    /** A whole link of A, and a piece of a longer link of B. */
    MERGED,
    ADDED,
    REMOVED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final RunResult a;
  private final RunResult b;
  private final Ground ground;
  private final List<Piece.Pair> rows;
  private final List<String> classNames;
  private final int[] classesOfA;
  private final int[] classesOfB;

  private Difference(RunResult a, RunResult b) {
    this.a = a;
    this.b = b;
    ground = Ground.under(a, b);
    rows =
        Matching.of(a, b, ground).stream()
            .sorted(
                Comparator.<Piece.Pair>comparingInt(
                        row -> row.b().exists() ? row.b().link() : b.linkCount() + row.a().link())
                    .thenComparingDouble(row -> row.b().start()))
            .toList();
    classNames = Comparability.classNames(List.of(a, b));
    classesOfA = classNames.stream().mapToInt(a.classNames()::indexOf).toArray();
    classesOfB = classNames.stream().mapToInt(b.classNames()::indexOf).toArray();
  }

  /** Of runs for which {@link Comparability#refusal} gives no reason. */
  public static Difference of(RunResult a, RunResult b) {
    Comparability.require(List.of(a, b));
    return new Difference(a, b);
  }

  public RunResult a() {
    return a;
  }

  public RunResult b() {
    return b;
  }

  public int size() {
    return rows.size();
  }

  /** Those of either run. A class has no vehicles in a run that lacks it. */
  public List<String> classNames() {
    return classNames;
  }

  /** The index of the row's link in run A, or -1. */
  public int linkA(int row) {
    return rows.get(row).a().link();
  }

  /** The index of the row's link in run B, or -1. */
  public int linkB(int row) {
    return rows.get(row).b().link();
  }

  public Status status(int row) {
    Piece.Pair pair = rows.get(row);
    if (!pair.a().exists() || !pair.b().exists()) {
      return pair.a().exists() ? Status.REMOVED : Status.ADDED;
    }
    if (!pair.a().isWhole()) {
      return Status.SPLIT;
    }
    return pair.b().isWhole() ? Status.KEPT : Status.MERGED;
  }

  /** B's id, unless the row is only in A or is a whole link only there. */
  public String id(int row) {
    return namesA(row) ? a.id(linkA(row)) : b.id(linkB(row));
  }

  public long fromNode(int row) {
    return namesA(row) ? a.fromNode(linkA(row)) : b.fromNode(linkB(row));
  }

  public long toNode(int row) {
    return namesA(row) ? a.toNode(linkA(row)) : b.toNode(linkB(row));
  }

  private boolean namesA(int row) {
    Status status = status(row);
    return status == Status.REMOVED || status == Status.MERGED;
  }

  public String streetName(int row) {
    return namesA(row) ? a.streetName(linkA(row)) : b.streetName(linkB(row));
  }

  public String roadType(int row) {
    return namesA(row) ? a.roadType(linkA(row)) : b.roadType(linkB(row));
  }

  /** As x and y in turn, in the direction of travel; empty where unknown. Not to be changed. */
  public double[] shape(int row) {
    Piece.Pair pair = rows.get(row);
    if (pair.b().exists() && b.shape(linkB(row)).length > 0) {
      return ground.cut(b.shape(linkB(row)), pair.b());
    }
    return pair.a().exists() ? ground.cut(a.shape(linkA(row)), pair.a()) : new double[0];
  }

  /** The row's share of its link's length in A; 0 if it was added. */
  public double lengthA(int row) {
    return linkA(row) < 0 ? 0 : rows.get(row).a().share() * a.length(linkA(row));
  }

  public double lengthB(int row) {
    return linkB(row) < 0 ? 0 : rows.get(row).b().share() * b.length(linkB(row));
  }

  /** In flow units an hour; 0 if the row was added. */
  public double flowA(int row) {
    return linkA(row) < 0 ? 0 : a.flow(linkA(row));
  }

  public double flowB(int row) {
    return linkB(row) < 0 ? 0 : b.flow(linkB(row));
  }

  /** B − A, in flow units an hour. */
  public double change(int row) {
    return flowB(row) - flowA(row);
  }

  /** The class is an index into {@link #classNames}. */
  public double vehiclesA(int vehicleClass, int row) {
    return vehicles(a, classesOfA[vehicleClass], linkA(row));
  }

  public double vehiclesB(int vehicleClass, int row) {
    return vehicles(b, classesOfB[vehicleClass], linkB(row));
  }

  /** B − A, in vehicles of a class an hour. */
  public double change(int vehicleClass, int row) {
    return vehiclesB(vehicleClass, row) - vehiclesA(vehicleClass, row);
  }

  private static double vehicles(RunResult run, int vehicleClass, int link) {
    return vehicleClass < 0 || link < 0 ? 0 : run.vehicles(vehicleClass, link);
  }
}

package org.laneless.internal.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.laneless.internal.core.analysis.Amounts;
import org.laneless.internal.core.analysis.Difference;
import org.laneless.internal.report.StreetNames;
import org.laneless.internal.ui.tables.Column;

/**
 * The rows of a difference, seen for one class or for all traffic.
 *
 * @param className empty for all traffic
 */
record ChangedLinks(
    Difference difference, StreetNames streets, String className, double leastChange) {
  private int vehicleClass() {
    return difference.classNames().indexOf(className);
  }

  private double flowA(int row) {
    return className.isEmpty() ? difference.flowA(row) : difference.vehiclesA(vehicleClass(), row);
  }

  private double flowB(int row) {
    return className.isEmpty() ? difference.flowB(row) : difference.vehiclesB(vehicleClass(), row);
  }

  private double change(int row) {
    return className.isEmpty() ? difference.change(row) : difference.change(vehicleClass(), row);
  }

  /** A link that was added or removed is listed even if nothing uses it. */
  boolean has(int row) {
    return difference.linkA(row) < 0
        || difference.linkB(row) < 0
        || change(row) != 0 && Math.abs(change(row)) >= leastChange;
  }

  /** The largest change first, be it up or down. */
  int[] rows() {
    return IntStream.range(0, difference.size())
        .filter(this::has)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> -Math.abs(change(row))))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Of those rows, the one that changes most on each street. */
  int[] byStreet(int[] rows) {
    return streets.firstOfEach(IntStream.of(rows)).toArray();
  }

  /** Those of the rows that are on the same street as this one. */
  int[] onStreetOf(int row, int[] rows) {
    return IntStream.of(rows).filter(each -> streets.sameStreet(row, each)).toArray();
  }

  List<Column> columns(boolean byStreet) {
    return List.of(
        Column.text("Street", byStreet ? streets::name : difference::streetName),
        Column.change("Change", this::change, 0),
        Column.number("Flow A", this::flowA, 0),
        Column.number("Flow B", this::flowB, 0),
        Column.text("Status", this::status),
        Column.number(
            "Change %",
            row -> 100 * change(row) / flowA(row), row -> Amounts.growth(flowA(row), flowB(row))),
        Column.text("Link", difference::id));
  }

  private String status(int row) {
    return difference.status(row) == Difference.Status.KEPT ? "" : difference.status(row).label();
  }

  String unit() {
    return LinkTips.flowUnit(difference.b(), className);
  }

  String tip(int row) {
    String growth = Amounts.growth(flowA(row), flowB(row));
    return LinkTips.heading(difference.streetName(row), difference.id(row))
        + (status(row).isEmpty() ? "" : ", " + status(row))
        + ("\n" + difference.a().name() + ": " + Amounts.fixed(flowA(row), 0) + unit())
        + ("\n" + difference.b().name() + ": " + Amounts.fixed(flowB(row), 0) + unit())
        + ("\nChange: " + Amounts.signed(change(row), 0))
        + (growth.isEmpty() ? "" : " (" + growth + ")");
  }
}

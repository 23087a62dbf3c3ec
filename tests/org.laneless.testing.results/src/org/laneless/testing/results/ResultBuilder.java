package org.laneless.testing.results;

import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.core.results.LinkResult;
import org.laneless.internal.core.results.RunGeometry;
import org.laneless.internal.core.results.RunGeometry.Course;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.Run;
import org.laneless.model.Coordinates;
import org.laneless.model.Units;

/**
 * Builds a metric, converged result by hand: first the classes, then the links. A link's flow is
 * the flow units of its vehicles.
 */
public final class ResultBuilder {
  private final String name;
  private final List<RunResult.ClassResult> classes = new ArrayList<>();
  private final List<LinkResult> links = new ArrayList<>();
  private final List<Course> courses = new ArrayList<>();
  private final List<double[]> vehicles = new ArrayList<>();
  private Run.Labels labels = Run.Labels.NONE;

  public ResultBuilder(String name) {
    this.name = name;
  }

  public ResultBuilder labelled(Run.Labels others) {
    labels = others;
    return this;
  }

  public ResultBuilder vehicleClass(String className, double flowUnits, double trips) {
    classes.add(new RunResult.ClassResult(className, flowUnits, trips, 0, new double[0]));
    return this;
  }

  /** A link of way 1 and rank 1, with no shape, that takes the same time at any flow. */
  public ResultBuilder link(
      String id,
      long from,
      long to,
      double length,
      double capacity,
      double time,
      double... byClass) {
    double flow = 0;
    for (int i = 0; i < byClass.length; i++) {
      flow += byClass[i] * classes.get(i).flowUnits();
    }
    links.add(new LinkResult(id, from, to, "", "primary", length, capacity, time, flow, time));
    courses.add(new Course(1, 1, false, new double[0]));
    vehicles.add(byClass);
    return this;
  }

  /** Places the last link on a plane, by x and y in turn. */
  public ResultBuilder along(long wayId, double... shape) {
    courses.set(courses.size() - 1, new Course(wayId, 1, false, shape));
    return this;
  }

  /** Makes the last link a connector. */
  public ResultBuilder connector() {
    Course last = courses.get(courses.size() - 1);
    courses.set(
        courses.size() - 1, new Course(last.wayId(), Integer.MAX_VALUE, true, last.shape()));
    return this;
  }

  public RunResult build() {
    List<RunResult.ClassResult> loaded = new ArrayList<>();
    for (RunResult.ClassResult each : classes) {
      int index = loaded.size();
      double[] byLink = vehicles.stream().mapToDouble(byClass -> byClass[index]).toArray();
      loaded.add(new RunResult.ClassResult(each.name(), each.flowUnits(), each.trips(), 0, byLink));
    }
    return new RunResult(
        new RunResult.About(name, "", Method.UE, labels, Units.METRIC, true),
        new RunResult.Ending(true, 1e-7, new double[] {1e-2, 1e-4, 1e-7}),
        loaded,
        links,
        new RunGeometry(Coordinates.PLANE, "", List.copyOf(courses), List.of(), List.of()));
  }
}

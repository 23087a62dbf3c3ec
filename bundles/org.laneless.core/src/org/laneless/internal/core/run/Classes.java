package org.laneless.internal.core.run;

import java.util.stream.Collectors;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.RoadGraph.Vehicles;

/** Finds and checks the vehicle classes that a run names. */
public final class Classes {
  private Classes() {}

  public static int index(RoadGraph graph, String name) throws InputException {
    int index = graph.classIndex(name);
    if (index < 0) {
      String names = graph.classes().stream().map(Vehicles::name).collect(Collectors.joining(", "));
      throw new InputException(
          "The network has no vehicle class \""
              + name
              + "\". It has "
              + (names.isEmpty() ? "none" : names));
    }
    return index;
  }

  static void check(RoadGraph graph, Vehicles vehicles) throws InputException {
    if (graph.classes().stream().filter(each -> each.name().equals(vehicles.name())).count() > 1) {
      throw new InputException("Two vehicle classes are named " + vehicles.name());
    } else if (!(vehicles.flowUnits() > 0) || Double.isInfinite(vehicles.flowUnits())) {
      throw new InputException(
          "A " + vehicles.name() + " cannot count for " + vehicles.flowUnits() + " flow units");
    } else if (!(vehicles.tollWeight() >= 0 && vehicles.distanceWeight() >= 0)
        || Double.isInfinite(vehicles.tollWeight() + vehicles.distanceWeight())) {
      throw new InputException(
          "The toll and distance weights of " + vehicles.name() + " must be numbers of at least 0");
    }
  }
}

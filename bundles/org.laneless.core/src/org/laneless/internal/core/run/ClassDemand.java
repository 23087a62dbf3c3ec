package org.laneless.internal.core.run;

import java.util.List;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.model.Demand;
import org.laneless.model.Network;
import org.laneless.model.values.TripMatrix;

/** Trips to assign. Several tables for one class add up. */
public record ClassDemand(String className, TripMatrix trips, boolean synthetic) {
  /** The name of the main demand set. */
  public static final String MAIN_SET = "";

  /** The names of the demand sets: the main one, even if it is empty, and then the others. */
  public static List<String> sets(Network network) {
    return Stream.concat(
            Stream.of(MAIN_SET), network.getDemands().stream().map(Demand::getDemandSet))
        .distinct()
        .toList();
  }

  /** What a planner sees a set called. */
  public static String setLabel(String set) {
    return set.equals(MAIN_SET) ? "Base demand" : set;
  }

  /** Takes out the main set, for files to replace it. Returns whether it had any tables. */
  public static boolean clearMainSet(Network network) {
    return network.getDemands().removeIf(demand -> demand.getDemandSet().equals(MAIN_SET));
  }

  /** The main demand set that is stored with a network. */
  public static List<ClassDemand> storedIn(Network network) {
    return storedIn(network, MAIN_SET);
  }

  public static List<ClassDemand> storedIn(Network network, String set) {
    return network.getDemands().stream()
        .filter(demand -> demand.getVehicleClass() != null && demand.getDemandSet().equals(set))
        .map(
            demand ->
                new ClassDemand(
                    demand.getVehicleClass().getName(), demand.getTrips(), demand.isSynthetic()))
        .toList();
  }

  /** Names the sets that do have trips. */
  public static InputException noSuchSet(List<Demand> demands, String set) {
    List<String> stocked =
        demands.stream()
            .map(Demand::getDemandSet)
            .filter(each -> !each.equals(set))
            .distinct()
            .sorted()
            .map(ClassDemand::setLabel)
            .toList();
    return new InputException(
        "The network has no "
            + (set.isEmpty() ? "base demand" : "demand set \"" + set + "\"")
            + (stocked.isEmpty()
                ? ". It has no trips at all"
                : ". It has: " + String.join(", ", stocked)));
  }
}

package org.laneless.internal.core.run;

import java.util.List;
import org.laneless.model.Network;
import org.laneless.model.values.TripMatrix;

/** Trips to assign. Several tables for one class add up. */
public record ClassDemand(String className, TripMatrix trips, boolean synthetic) {
  /** The demand that is stored with a network. */
  public static List<ClassDemand> storedIn(Network network) {
    return network.getDemands().stream()
        .filter(demand -> demand.getVehicleClass() != null)
        .map(
            demand ->
                new ClassDemand(
                    demand.getVehicleClass().getName(), demand.getTrips(), demand.isSynthetic()))
        .toList();
  }
}

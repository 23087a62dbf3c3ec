package org.laneless.internal.example;

import java.util.List;
import org.laneless.internal.core.Networks;
import org.laneless.model.Demand;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Zone;
import org.laneless.model.values.TripMatrix;

/** Synthetic demand, from a gravity model that fixes how many trips leave each zone. */
final class MorningPeak {
  /** Vehicles an hour for a unit of homes. It is set so that the bridges are just over capacity. */
  private static final double TRIPS_A_HOME = 840;

  /** The distance over which a destination's pull falls by a factor of e. */
  private static final double DECAY_METRES = 1800;

  private MorningPeak() {}

  static void addTo(Network network) {
    List<Neighbourhood> zones = Neighbourhood.ALL;
    int count = zones.size();
    double[] motorcycles = new double[count * count];
    double[] cars = new double[count * count];
    for (int origin = 0; origin < count; origin++) {
      Neighbourhood from = zones.get(origin);
      double allPull = 0;
      for (Neighbourhood to : zones) {
        allPull += pull(from, to);
      }
      for (int destination = 0; destination < count; destination++) {
        Neighbourhood to = zones.get(destination);
        double trips = TRIPS_A_HOME * from.homes() * pull(from, to) / allPull;
        // The longer the trip, the likelier a car.
        double carShare = 0.05 + 0.085 * from.centre().distance(to.centre()) / 1000;
        motorcycles[origin * count + destination] = Math.rint(trips * (1 - carShare));
        cars[origin * count + destination] = Math.rint(trips * carShare);
      }
    }
    add(network, "motorcycle", motorcycles);
    add(network, "car", cars);
  }

  private static double pull(Neighbourhood from, Neighbourhood to) {
    return from.equals(to)
        ? 0
        : to.jobs() * StrictMath.exp(-from.centre().distance(to.centre()) / DECAY_METRES);
  }

  private static void add(Network network, String className, double[] trips) {
    Demand demand = ModelFactory.eINSTANCE.createDemand();
    demand.setName("Synthetic morning peak, " + className);
    demand.setVehicleClass(Networks.vehicleClass(network, className).orElseThrow());
    demand.setSynthetic(true);
    demand.setTrips(
        new TripMatrix(network.getZones().stream().mapToLong(Zone::getId).toArray(), trips));
    network.getDemands().add(demand);
  }
}

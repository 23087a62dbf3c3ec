package org.laneless.internal.map;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.laneless.api.Arguments;
import org.laneless.api.Monitor;
import org.laneless.api.Parameter;
import org.laneless.api.Place;
import org.laneless.api.Roads;
import org.laneless.api.problem.City;
import org.laneless.api.problem.MapProblem;
import org.laneless.api.problem.Solution;

/** The problems that fragment.xml registers. */
public final class TrialProblems {
  static final CountDownLatch STOPPED = new CountDownLatch(1);

  private static final Parameter<Place> DEPOT = Parameter.place("depot", "Depot");
  private static final Parameter<List<Place>> STOPS = Parameter.places("stops", "Stops", 0);
  private static final Parameter<List<Place>> ZONES = Parameter.zones("zones", "Zones", 0);
  private static final Parameter<List<Integer>> LINKS = Parameter.links("links", "Links", 0);
  private static final Parameter<Map<String, Double>> COSTS =
      Parameter.scenarioAmounts("costs", "Costs");
  private static final Parameter<Double> SHARE = Parameter.number("share", "Share", 0.5, 0, 1);
  private static final Parameter<Integer> VANS = Parameter.wholeNumber("vans", "Vans", 2, 1, 9);
  private static final Parameter<Boolean> BACK = Parameter.flag("back", "Come back");
  private static final Parameter<String> SIZE =
      Parameter.choice("size", "Size", "very-small", "large");
  private static final Parameter<String> VEHICLE = Parameter.vehicleClass("class", "Vehicle");
  private static final Parameter<String> ORDER = Parameter.text("order", "Order", "");

  private TrialProblems() {}

  /** Has a parameter of every kind, and waits or throws on order. */
  public static class Echo implements MapProblem {
    @Override
    public List<Parameter<?>> parameters() {
      return List.of(DEPOT, STOPS, ZONES, LINKS, COSTS, SHARE, VANS, BACK, SIZE, VEHICLE, ORDER);
    }

    @Override
    public Solution solve(City city, Arguments given, Monitor monitor) {
      if (given.get(ORDER).equals("throw")) {
        throw new IllegalStateException("as ordered");
      } else if (given.get(ORDER).equals("wait")) {
        monitor.report("Waiting", 0.5);
        while (!monitor.isCancelled()) {
          LockSupport.parkNanos(5_000_000);
        }
        STOPPED.countDown();
        monitor.checkCancelled();
      }
      Roads roads = city.roads();
      List<Object> echo =
          List.of(
              given.get(DEPOT).id(),
              given.get(STOPS).stream().map(Place::id).toList(),
              given.get(ZONES),
              given.get(LINKS).stream()
                  .map(
                      link ->
                          roads.place(roads.from(link)).id()
                              + ">"
                              + roads.place(roads.to(link)).id())
                  .toList(),
              given.get(COSTS),
              given.get(SHARE),
              given.get(VANS),
              given.get(BACK),
              given.get(SIZE),
              given.get(VEHICLE));
      return new Solution(echo.toString())
          .addPath("Picked", roads, given.get(LINKS))
          .addTable("Map", List.of("Links"), List.of(List.of(roads.linkCount())));
    }
  }

  /** Cannot be made. */
  public static final class Unmade extends Echo {
    public Unmade() {
      throw new IllegalStateException("no instance");
    }
  }

  /** Cannot say what it needs. */
  public static final class Formless extends Echo {
    @Override
    public List<Parameter<?>> parameters() {
      throw new IllegalStateException("no parameters");
    }
  }
}

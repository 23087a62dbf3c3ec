package org.laneless.internal.example;

import java.util.Random;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.prepare.Connectors;
import org.laneless.internal.example.Landscape.Patch;
import org.laneless.model.Area;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Zone;
import org.laneless.model.values.Outline;

/** The built-in example: a made-up town with synthetic demand. */
public final class RiverTown {
  private static final long SEED = 1;

  private RiverTown() {}

  /** A new copy, which is the same every time and on every JVM. */
  public static Network create() {
    Network network = Networks.mixedTraffic("Sông Mây, a made-up river town");
    network
        .getInfo()
        .setDescription(
            "A made-up town with synthetic demand for the morning peak hour. "
                + "The population and jobs of its zones are made up too. "
                + "The ring road is closed to motorcycles. "
                + "The old bridge and the alleys of the old quarter are closed to cars.");
    Landscape land = new Landscape();
    StreetPlan plan = new StreetPlan();
    MainRoads mainRoads = new MainRoads(plan, land);
    SideStreets.grow(plan, land, new Random(SEED));
    Roadworks.build(network, plan, land, mainRoads.bannedLeftTurns());
    land.patches().forEach(patch -> addArea(network, patch));
    Neighbourhood.ALL.forEach(neighbourhood -> addZone(network, neighbourhood));
    try {
      // Its zones are small, and a copy that a user has must still match it.
      Connectors.addNearest(network);
    } catch (InputException e) {
      throw new IllegalStateException("The built-in example does not compile", e);
    }
    MorningPeak.addTo(network);
    Proposals.addTo(network);
    return network;
  }

  private static void addArea(Network network, Patch patch) {
    double[] corners = new double[2 * (patch.ring().size() - 1)];
    for (int i = 0; i < corners.length / 2; i++) {
      corners[2 * i] = Globe.longitude(patch.ring().get(i));
      corners[2 * i + 1] = Globe.latitude(patch.ring().get(i));
    }
    Area area = ModelFactory.eINSTANCE.createArea();
    area.setId(network.getAreas().size() + 1);
    area.setName(patch.name());
    area.setTags(patch.tags());
    area.setOutline(new Outline(corners));
    network.getAreas().add(area);
  }

  private static void addZone(Network network, Neighbourhood neighbourhood) {
    Zone zone = ModelFactory.eINSTANCE.createZone();
    zone.setId(network.getZones().size() + 1);
    zone.setName(neighbourhood.name());
    zone.setTags(neighbourhood.tags());
    zone.setX(Globe.longitude(neighbourhood.centre()));
    zone.setY(Globe.latitude(neighbourhood.centre()));
    network.getZones().add(zone);
  }
}

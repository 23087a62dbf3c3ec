package org.laneless.internal.core.demand;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneless.internal.core.demand.Town.assertRefused;
import static org.laneless.internal.core.demand.Town.assertWarned;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.demand.GravityModel.Decay;
import org.laneless.internal.core.demand.GravityModel.Ends;
import org.laneless.internal.core.demand.GravityModel.Target;
import org.laneless.internal.core.demand.ZoneAttributes.Fill;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Area;
import org.laneless.model.ModelFactory;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;
import org.laneless.model.values.TripMatrix;

class GravityModelTest {
  private static final Ends EQUAL = new Ends("equal", "equal", Fill.REFUSE, 900, false);

  private final Sketch town = Town.of(3);
  private final Warnings warnings = new Warnings();

  @ParameterizedTest
  @EnumSource(GravityModel.Function.class)
  void meetsTheTotalsAndTheMeanLengthOnTheGrid(GravityModel.Function function)
      throws InputException {
    ClassDemand demand =
        run(EQUAL, new Decay(function, 0.2, 0, Target.MEAN_LENGTH, 1.4), 0.5).demand();
    double km = 0;
    for (int from = 0; from < 9; from++) {
      double leaving = 0;
      double arriving = 0;
      for (int to = 0; to < 9; to++) {
        int blocks = Math.abs(from % 3 - to % 3) + Math.abs(from / 3 - to / 3);
        km += demand.trips().trips(from, to) * (from == to ? 0.5 : blocks);
        leaving += demand.trips().trips(from, to);
        arriving += demand.trips().trips(to, from);
      }
      assertEquals(100, leaving, 1e-3);
      assertEquals(100, arriving, 1e-3);
    }
    assertEquals(1.4, km / 900, 1e-3);
    assertTrue(demand.synthetic());
  }

  @Test
  void aMeanOutOfReachSaysWhatIsPossible() {
    assertRefused("average 2.00 km", () -> run(EQUAL, meanLength(5), 0));
    assertRefused("still average 0.50 km", () -> run(EQUAL, meanLength(0.1), 0.5));
  }

  @Test
  void aZoneWithoutRoutesGetsNoTripsAndARateCountsOnlyTheOthers() throws InputException {
    town.zone(10, 5000, 5000);
    Ends rate = new Ends("equal", "equal", Fill.REFUSE, 2, true);
    TripMatrix trips =
        run(rate, new Decay(GravityModel.Function.POWER, 2, 0, Target.NONE, 0), 0).demand().trips();
    assertEquals(18, trips.total(), 1e-9);
    assertEquals(0, trips.trips(0, 0) + trips.trips(0, 9) + trips.trips(9, 9));
    assertWarned(
        warnings,
        "No car route leaves 1 zone with 10.0% of the weight (equal), so no trip does: 10");
  }

  @Test
  void missingValuesAreRefusedOrFilledInAloud() throws InputException {
    Map.of(1, "10", 3, "1 000", 4, "40", 8, "5.5")
        .forEach(
            (index, text) -> town.network.getZones().get(index).setTags(Tags.of("people", text)));
    ZoneAttributes zones = ZoneAttributes.of(town.network);
    assertEquals(List.of("people", "equal"), zones.names());
    assertRefused(
        "people is missing in 5 of 9 zones", () -> zones.values("people", Fill.REFUSE, warnings));
    assertEquals(25, zones.values("people", Fill.MEDIAN, warnings).get(1L));
    assertEquals(350, zones.values("people", Fill.NEAREST, warnings).get(1L));
    assertEquals(0, zones.values("people", Fill.ZERO, warnings).get(1L));
    assertWarned(warnings, "They got the median, 25.0");
    assertRefused("The zones have: people, equal", () -> zones.values("jobs", Fill.ZERO, warnings));
    town.network.getZones().get(0).setTags(Tags.of("people", "65,023"));
    assertRefused(
        "zone 1 is \"65,023\"",
        () -> ZoneAttributes.of(town.network).values("people", Fill.ZERO, warnings));
  }

  @Test
  void aZonesAreasAddUp() throws InputException {
    for (String jobs : List.of("3", "4")) {
      Area area = ModelFactory.eINSTANCE.createArea();
      area.setZone(town.network.getZones().get(0));
      area.setTags(Tags.of("jobs", jobs));
      area.setOutline(new Outline(0, 0, 0, 30, 20, 30, 20, 0));
      town.network.getAreas().add(area);
    }
    ZoneAttributes zones = ZoneAttributes.of(town.network);
    assertEquals(7, zones.values("jobs", Fill.ZERO, warnings).get(1L));
    assertEquals(1200, zones.values("area", Fill.ZERO, warnings).get(1L));
  }

  private GravityModel.Result run(Ends ends, Decay decay, double intrazonal) throws InputException {
    return GravityModel.run(
        town.compile(),
        ZoneAttributes.of(town.network),
        new GravityModel.Settings("car", ends, decay, intrazonal, List.of()),
        warnings,
        Progress.NONE);
  }

  private static Decay meanLength(double km) {
    return new Decay(GravityModel.Function.EXPONENTIAL, 0, 0, Target.MEAN_LENGTH, km);
  }
}

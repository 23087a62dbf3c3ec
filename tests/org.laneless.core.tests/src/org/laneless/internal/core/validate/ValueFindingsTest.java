package org.laneless.internal.core.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.Networks;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Area;
import org.laneless.model.Coordinates;
import org.laneless.model.Demand;
import org.laneless.model.Network;
import org.laneless.model.RoadType;
import org.laneless.model.TurnKind;
import org.laneless.model.TurnRestriction;
import org.laneless.model.VehicleClass;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.TripMatrix;

class ValueFindingsTest extends Block {
  @Test
  void soundAndEmptyNetworksHaveNoFindings() {
    assertSound();
    assertEquals(List.of(), Validator.check(Networks.mixedTraffic(""), Progress.NONE));
  }

  @Test
  void duplicateIdsGetNewOnes() {
    sketch.node(3).setId(1);
    assertEquals("2 nodes have the id 1", mended("duplicate-id", Severity.ERROR).message());
    sketch.node(3).setId(3);
    south.setId(2);
    assertFalse(mended("duplicate-id", Severity.ERROR).stopsRun());
    zoneAt(7, 1);
    zoneAt(7, 2);
    zoneAt(7, 3);
    assertTrue(mended("duplicate-zone", Severity.ERROR).stopsRun());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "length",
        "freeFlowTime",
        "capacity",
        "delayFactor",
        "delayPower",
        "toll",
        "busesPerHour",
        "leftTurnShare",
        "rightTurnShare",
        "leftTurnRadiusMetres",
        "rightTurnRadiusMetres"
      })
  void impossibleValuesMatterOnlyWhereSomeClassDrives(String attribute) {
    for (double value : new double[] {-1, Double.NaN}) {
      south.eSet(south.eClass().getEStructuralFeature(attribute), value);
      Finding finding = mended("impossible-value", Severity.ERROR);
      assertTrue(finding.stopsRun() && finding.message().contains("way 1 (Phố Huế)"));
      assertEquals(List.of(new Spot(500, 0)), finding.spots());
    }
    south.setTags(south.getTags().with("access", "no"));
    assertSound();
  }

  @Test
  void noCapacityOrAnInfiniteTimeClosesAWay() {
    south.setCapacity(0.0);
    mended("closed-way", Severity.WARNING);
    south.setDelayFactor(0.0);
    assertSound();
    south.setFreeFlowTime(Double.POSITIVE_INFINITY);
    mended("closed-way", Severity.WARNING);
  }

  @Test
  void oddTagsAreWarnings() {
    south.setTags(south.getTags().with("width", "-3"));
    assertTrue(mended("odd-tag", Severity.WARNING).message().contains("width=-3"));
    south.setTags(south.getTags().with("highway", "footway"));
    assertSound();
  }

  @Test
  void signalsNeedGreenTime() {
    network.setDefaultGreenSeconds(0);
    mended("impossible-setting", Severity.WARNING);
    sketch.signal(2);
    mended("impossible-setting", Severity.ERROR);
    sketch.node(2).getSignal().setGreenSeconds(0.0);
    mended("impossible-timing", Severity.ERROR);
    sketch.node(2).getSignal().setGreenSeconds(30.0);
    sketch.node(2).getSignal().setRedSeconds(-1.0);
    mended("impossible-timing", Severity.ERROR);
  }

  @Test
  void classesNeedANameAModeAndAWeight() {
    VehicleClass car = network.getVehicleClasses().get(1);
    car.setFlowUnits(0);
    assertEquals(
        "Reset to 3.67", mended("impossible-setting", Severity.ERROR).fixes().get(0).label());
    car.setFlowUnits(3);
    car.setMode(null);
    mended("impossible-setting", Severity.ERROR);
    car.setMode("motorcar");
    car.setName(null);
    mended("impossible-setting", Severity.ERROR);
    car.setName("motorcycle");
    mended("duplicate-class", Severity.ERROR);
    network.getVehicleClasses().clear();
    mended("no-classes", Severity.ERROR);
    network.setBusFlowUnits(-1);
    mended("impossible-setting", Severity.ERROR);
  }

  @Test
  void aRoadTypeIsAnErrorOnlyWhereItIsDriven() {
    RoadType motorway = network.getRoadTypes().get(0);
    motorway.setSpeedKmh(0);
    mended("impossible-setting", Severity.WARNING);
    motorway.setSpeedKmh(90);
    motorway.setWidthMetres(Double.NaN);
    motorway.setName("residential");
    mended("impossible-setting", Severity.ERROR);
    mended("duplicate-road-type", Severity.WARNING);
  }

  @Test
  void aNodeNeedsAPositionUnlessItsWaysHaveLengths() {
    sketch.node(2).setX(Double.NaN);
    assertEquals(List.of(new Spot(0, 0)), mended("no-position", Severity.ERROR).spots());
    network.getWays().forEach(way -> way.setLength(1000.0));
    assertSound();
  }

  @Test
  void brokenWaysAreDeleted() {
    Way stub = sketch.way(9, STREET);
    mended("broken-way", Severity.WARNING);
    stub.getNodes().addAll(List.of(sketch.node(1), sketch.node(1)));
    mended("broken-way", Severity.WARNING);
    stub.getNodes().add(FACTORY.createNode());
    mended("broken-way", Severity.ERROR);
  }

  @Test
  void brokenReferencesAreDropped() {
    Zone zone = zoneAt(1, 1);
    network.getConnectors().get(0).setNode(sketch.node(9, 50, 50));
    mended("broken-connector", Severity.WARNING);
    network.getConnectors().get(0).setZone(null);
    mended("broken-connector", Severity.WARNING);
    zone.setNode(FACTORY.createNode());
    mended("broken-reference", Severity.ERROR);
    zone.setNode(null);
    Area area = FACTORY.createArea();
    area.setZone(FACTORY.createZone());
    network.getAreas().add(area);
    mended("broken-reference", Severity.WARNING);
  }

  @Test
  void restrictionsMustMeet() {
    Way east = network.getWays().get(1);
    TurnRestriction turn = turn(south, 2, east);
    east.setTags(east.getTags().with("oneway", "-1"));
    assertSound();
    turn.setKind(TurnKind.ONLY);
    mended("broken-restriction", Severity.WARNING);
    turn.setTo(network.getWays().get(2));
    mended("broken-restriction", Severity.WARNING);
    turn.setViaNode(null);
    mended("broken-restriction", Severity.WARNING);
    turn.getViaWays().add(east);
    assertSound();
    turn.setFrom(null);
    mended("broken-restriction", Severity.WARNING);
  }

  @Test
  void demandMustMatchTheZones() {
    zoneAt(1, 1);
    zoneAt(2, 3);
    Demand table = demand("car", "1: 0 5\n9: 7 0");
    Finding unknown = mended("unknown-zone", Severity.ERROR);
    assertEquals(
        "The demand table has 12 trips to or from 1 zone that the network does not have: 9",
        unknown.message());
    assertFalse(unknown.stopsRun());
    assertEquals(Severity.INFO, found("zone-without-demand").get(0).severity());
    table.setTrips(TripMatrix.valueOf("1: 0 -5\n2: NaN 0"));
    assertTrue(mended("impossible-trips", Severity.ERROR).stopsRun());
    table.setVehicleClass(null);
    mended("demand-without-class", Severity.ERROR);
  }

  @Test
  void noWreckMakesItThrow() {
    zoneAt(1, 1);
    zoneAt(2, 3);
    sketch.signal(2);
    sketch.node(5, 500, 2);
    sketch.way(5, STREET + " + oneway=yes", 3, 5);
    turn(south, 2, network.getWays().get(1));
    demand("car", "1: 0 5\n2: 7 0");
    network.getAreas().add(FACTORY.createArea());
    Random random = new Random(1);
    double[] numbers = {Double.NaN, Double.POSITIVE_INFINITY, -1, 0, 1e300, 1e12};
    for (int round = 0; round < 500; round++) {
      Network wreck = EcoreUtil.copy(network);
      wreck.setCoordinates(Coordinates.get(round % 2));
      List<EObject> parts = new ArrayList<>(List.of(wreck));
      wreck.eAllContents().forEachRemaining(parts::add);
      for (int blow = 0; blow < 40; blow++) {
        EObject part = parts.get(random.nextInt(parts.size()));
        var features = part.eClass().getEAllStructuralFeatures();
        var feature = features.get(random.nextInt(features.size()));
        Class<?> type = feature.getEType().getInstanceClass();
        if (part.eGet(feature) instanceof List<?> list) {
          list.removeIf(each -> random.nextInt(3) == 0);
        } else if (type == double.class || type == Double.class) {
          part.eSet(feature, numbers[random.nextInt(numbers.length)]);
        } else if (!type.isPrimitive()) {
          part.eSet(feature, null);
        }
      }
      List<Finding> findings = Validator.check(wreck, Progress.NONE);
      assertEquals(
          findings.stream()
              .sorted(Comparator.comparing(Finding::severity))
              .map(Finding::message)
              .toList(),
          Validator.check(wreck, Progress.NONE).stream().map(Finding::message).toList());
    }
  }

  @Test
  void givesWayWhenCancelled() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String message, double fraction) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThrows(CancellationException.class, () -> Validator.check(network, cancelled));
  }
}

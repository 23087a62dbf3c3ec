package org.laneless.internal.core.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.assignment.AssignmentSettings;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.run.Assignments;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Connector;
import org.laneless.model.Demand;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.TripMatrix;

class ReachFindingsTest extends Block {
  private Way spur(String tags) {
    sketch.node(5, 2000, 0);
    return sketch.way(5, STREET + " + " + tags, 2, 5);
  }

  @Test
  void anIslandIsReportedOnceForAllClasses() {
    sketch.node(5, 3000, 0);
    sketch.node(6, 3000, 500);
    Way island = sketch.way(5, STREET, 5, 6);
    assertEquals(List.of(island), mended("island", Severity.WARNING).elements());
  }

  @Test
  void anIslandOfOneClassIsNotOfferedForDeletion() {
    spur("motorcar=no");
    sketch.node(6, 3000, 0);
    sketch.way(6, STREET, 5, 6);
    assertEquals(1, check().size());
    assertTrue(check().get(0).message().startsWith("Car traffic cannot"));
    assertEquals(List.of(), check().get(0).fixes());
  }

  @Test
  void trapsAreMadeTwoWay() {
    Way spur = spur("oneway=yes");
    assertEquals(
        "Traffic can enter but never leave way 5",
        mended("one-way-trap", Severity.WARNING).message());
    spur.setTags(Sketch.tags(STREET + " + oneway:motorcar=-1"));
    assertEquals(
        "Car traffic can leave but never enter way 5",
        mended("one-way-trap", Severity.WARNING).message());
  }

  @Test
  void aZoneNeedsAConnectorIfItHasOrMayGetTrips() {
    zoneAt(1, 1);
    Zone loose = sketch.zone(2, 900, 900);
    assertEquals(1, check().size());
    Fix fix = mended("no-connector", Severity.ERROR).fixes().get(0);
    demand("car", "1: 3 0\n2: 0 0");
    mended("no-connector", Severity.WARNING);
    loose.setX(Double.NaN);
    assertEquals(Severity.WARNING, found("no-position").get(0).severity());
    assertThrows(EditRefused.class, () -> tryFix(fix, () -> {}));
  }

  @Test
  void aCutOffZoneIsAnErrorWhereTripsAreLost() {
    spur("motorcar:backward=no");
    zoneAt(1, 1);
    zoneAt(2, 5);
    assertEquals(
        "Car traffic cannot leave zone 2", mended("cut-off-zone", Severity.ERROR).message());
    demand("motorcycle", "1: 0 5\n2: 7 0");
    demand("car", "1: 0 5\n2: 0 4");
    mended("cut-off-zone", Severity.WARNING);
    demand("car", "2: 0 8\n1: 0 0");
    Finding finding = mended("cut-off-zone", Severity.ERROR);
    assertEquals("Car traffic cannot leave zone 2, which loses 8 trips", finding.message());
    assertFalse(finding.stopsRun());
  }

  @Test
  void errorsAgreeWithTheTripsThatAnAssignmentLoses() throws InputException {
    Random random = new Random(3);
    List<String> tags = List.of("", "oneway=yes", "oneway=yes", "motorcar=no", "motorcycle=no");
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = 0; round < 150; round++) {
      Sketch town = new Sketch();
      for (int id = 0; id < 7; id++) {
        town.node(id, 100 * id, 100 * id * id);
      }
      for (int id = 0; id < 12; id++) {
        int from = random.nextInt(7);
        town.way(
            id, tags.get(random.nextInt(tags.size())), from, (from + 1 + random.nextInt(6)) % 7);
      }
      for (int id = 0; id < 3; id++) {
        Zone zone = town.zone(id, 0, 0);
        if (random.nextBoolean()) {
          zone.setNode(town.node(id));
          zone.setPassable(random.nextBoolean());
        }
        for (int left = random.nextInt(3); left > 0; left--) {
          Connector connector = FACTORY.createConnector();
          connector.setZone(zone);
          connector.setNode(town.node(random.nextInt(7)));
          town.network.getConnectors().add(connector);
        }
      }
      Demand table = FACTORY.createDemand();
      table.setVehicleClass(town.network.getVehicleClasses().get(round % 2));
      table.setTrips(
          new TripMatrix(
              new long[] {0, 1, 2},
              IntStream.range(0, 9)
                  .mapToDouble(cell -> cell % 4 == 0 ? 0 : random.nextInt(2))
                  .toArray()));
      town.network.getDemands().add(table);
      boolean loses =
          Assignments.run(
                      town.compile(),
                      ClassDemand.storedIn(town.network),
                      RunSettings.of(Method.UE, new AssignmentSettings(1, 1, 1)),
                      town.warnings,
                      Progress.NONE)
                  .classes()
                  .get(round % 2)
                  .unreachable()
              > 0;
      outcomes.add(loses);
      assertEquals(
          loses,
          Validator.check(town.network, Progress.NONE).stream()
              .anyMatch(each -> each.severity() == Severity.ERROR),
          "round " + round);
    }
    assertEquals(2, outcomes.size());
  }
}

package org.laneless.internal.core.attributes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Connector;
import org.laneless.model.Demand;
import org.laneless.model.Element;
import org.laneless.model.ModelFactory;
import org.laneless.model.RoadType;
import org.laneless.model.TurnRestriction;
import org.laneless.model.VehicleClass;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.TripMatrix;

class SheetTest {
  private final Sketch sketch = new Sketch();
  private final Way avenue;
  private final Way lane;
  private final Document document;

  SheetTest() {
    sketch.node(1, 0, 0);
    sketch.node(2, 500, 0);
    sketch.node(3, 1000, 0);
    sketch.node(4, 500, 300);
    avenue = sketch.way(1, "highway=primary + name=Lê Lợi + width=7 + maxspeed=36", 1, 2, 3);
    lane = sketch.way(2, "highway=residential + surface=dirt", 2, 4);
    sketch.zone(1, 0, 50);
    sketch.zone(2, 1000, 50);
    document = new Document(sketch.network);
  }

  /** S = 12.08 / 4, and the signal passes half of that and adds 45² / 180 s. */
  @Test
  void derivesAWayWithASignalAsOnPaper() {
    assertEquals("10,872 MCU/h", entry("Capacity", avenue).text());
    assertEquals("100 s", entry("Free-flow time", avenue).text());
    type("Traffic signal", "true", sketch.node(2));
    assertEquals("5,436 MCU/h", entry("Capacity", avenue).text());
    assertEquals(
        "The least of 2 links. From a width of 3.5 m (width tag, shared between the directions), with 45 s of green in 90 s at node 2 (default timing).",
        entry("Capacity", avenue).hint());
    assertEquals("111 s", entry("Free-flow time", avenue).text());
    type("Capacity (MCU/h)", "900", avenue);
    assertEquals("900 MCU/h", entry("Capacity", avenue).text());
    assertEquals("Set on this way.", entry("Capacity", avenue).hint());
  }

  @Test
  void editsManyWaysInOneStep() {
    assertTrue(entry("Width (m)", avenue, lane).mixed());
    assertEquals("5 (default)", entry("Width (m)", lane).hint());
    type("Width (m)", " 8,5 ", avenue, lane);
    assertEquals("8.5", entry("Width (m)", avenue, lane).text());
    document.undo();
    assertEquals("7", avenue.getTags().get("width"));
    assertFalse(lane.getTags().has("width"));
    assertFalse(document.isDirty());
  }

  @Test
  void aConnectorTakesASpeed() throws InputException {
    document.edit(
        "Connect",
        edit -> Drawing.connector(edit, sketch.network.getZones().get(0), sketch.node(1)));
    Connector connector = sketch.network.getConnectors().get(0);
    assertEquals("15 (default)", entry("Speed (km/h)", connector).hint());
    type("Speed (km/h)", "36", connector);
    assertEquals(5, Sketch.link(sketch.compile(), "c1_1").delay().freeFlowTime(), 1e-9);
    assertThrows(EditRefused.class, () -> type("Speed (km/h)", "0", connector));
    type("Speed (km/h)", "", connector);
    assertEquals(12, Sketch.link(sketch.compile(), "c1_1").delay().freeFlowTime(), 1e-9);
  }

  @Test
  void refusesBadValuesBeforeAnyEdit() {
    for (String pair :
        List.of(
            "Width (m)=0",
            "Width (m)=wide",
            "Speed (km/h)=900",
            "Lanes=1.5",
            "Toll=-1",
            "Toll=NaN",
            "Toll=1e999",
            "Toll=5d",
            "Capacity (MCU/h)=1,800",
            "Right share=1.2",
            "Id=2",
            "Id=")) {
      String[] parts = pair.split("=", 2);
      assertThrows(EditRefused.class, () -> entry(parts[0], avenue).parser().apply(parts[1]), pair);
    }
    type("Left share", "0.7", avenue);
    assertThrows(EditRefused.class, () -> type("Right share", "0.4", avenue));
  }

  @Test
  void eachChoiceOfAccessGivesThoseLinksAndLeavesTheOtherClass() throws InputException {
    Map<String, String> links =
        Map.of(
            "Both ways",
            "w2_2_4 w2_2_4r",
            "Forward only",
            "w2_2_4",
            "Backward only",
            "w2_2_4r",
            "Closed",
            "");
    for (String tags :
        List.of(
            "highway=primary",
            "highway=footway",
            "highway=motorway",
            "highway=service + access=private + oneway=-1",
            "highway=primary + ban-car=true + motorcar:forward=no",
            "highway=primary + motor_vehicle:backward=no")) {
      for (Map.Entry<String, String> choice : links.entrySet()) {
        lane.setTags(Sketch.tags(tags));
        String motorcycles = laneLinks(0);
        type("car", choice.getKey(), lane);
        assertEquals(choice.getValue(), laneLinks(1), tags);
        assertEquals(motorcycles, laneLinks(0), tags);
        assertEquals(choice.getKey(), entry("car", lane).text());
        type("car", "", lane);
        assertEquals("", entry("car", lane).text());
      }
    }
  }

  @Test
  void directionOverridesWhatTagsImply() throws InputException {
    for (String tags :
        List.of(
            "highway=primary + junction=roundabout",
            "highway=primary + one_way=true",
            "highway=primary + vehicle:backward=no")) {
      lane.setTags(Sketch.tags(tags));
      assertEquals("Forward only", entry("Direction", lane).text());
      type("Direction", "Both ways", lane);
      assertEquals("w2_2_4 w2_2_4r", laneLinks(1));
      type("Direction", "Backward only", lane);
      assertEquals("w2_2_4r", laneLinks(1));
    }
  }

  @Test
  void aRenamedTagKeepsItsDifferingValues() {
    FreeTags tags = sheet(avenue, lane).tags();
    assertTrue(tags.lines().contains(new FreeTags.Line("surface", Optional.empty())));
    assertThrows(EditRefused.class, () -> tags.put("", "name", "x"));
    assertThrows(EditRefused.class, () -> tags.put("", "lit", " "));
    document.edit("Rename", tags.put("surface", "paving", ""));
    assertEquals(Sketch.tags("highway=residential + paving=dirt"), lane.getTags());
    assertFalse(avenue.getTags().has("paving"));
  }

  @Test
  void typingForADeletedWayChangesNothing() {
    Entry name = entry("Name", lane);
    document.edit("Delete", edit -> edit.removeAll(List.of(lane)));
    document.edit("Name", name.parser().apply("Gone"));
    assertEquals(Optional.of("Delete"), document.undoLabel());
  }

  @Test
  void bindingOneClassLeavesTheOtherExempt() {
    TurnRestriction turn = ModelFactory.eINSTANCE.createTurnRestriction();
    turn.setTags(Sketch.tags("restriction=no_left_turn + except=motor_vehicle"));
    sketch.network.getTurnRestrictions().add(turn);
    type("car", "false", turn);
    type("Kind", "Only turn allowed", turn);
    assertEquals(Sketch.tags("restriction=only_left_turn + except=motorcycle"), turn.getTags());
    turn.setTags(Sketch.tags("restriction:motorcar=no_u_turn"));
    assertEquals("true", entry("motorcycle", turn).text());
    type("motorcycle", "false", turn);
    assertEquals("no_u_turn", turn.getTags().get("restriction:motorcycle"));
  }

  @Test
  void aRestrictionOfNoneExemptsItsClassAsItDoesInARun() {
    TurnRestriction turn = ModelFactory.eINSTANCE.createTurnRestriction();
    turn.setTags(Sketch.tags("restriction=no_left_turn + restriction:motorcycle=none"));
    sketch.network.getTurnRestrictions().add(turn);
    assertEquals("true", entry("motorcycle", turn).text());
    assertEquals("false", entry("car", turn).text());
    type("motorcycle", "false", turn);
    assertEquals("no_left_turn", turn.getTags().get("restriction:motorcycle"));
  }

  @Test
  void aRenumberedZoneKeepsItsTrips() {
    Zone zone = sketch.network.getZones().get(0);
    demand(1);
    type("Number", "7", zone);
    assertEquals("30 out, 40 in", entry("car", zone).text());
  }

  @Test
  void aRemovedClassTakesItsDemandAndTheLastStays() {
    demand(1);
    VehicleClasses classes = new VehicleClasses(sketch.network);
    List<VehicleClass> cars = List.of(classes.items().get(1));
    assertTrue(classes.lossFrom(cars).isPresent());
    assertThrows(
        EditRefused.class, () -> classes.fields().get(0).read(cars).parser().apply("Motorcycle"));
    document.edit("Remove", edit -> classes.remove(edit, cars));
    assertEquals(List.of(), sketch.network.getDemands());
    assertThrows(
        EditRefused.class,
        () -> document.edit("Remove", edit -> classes.remove(edit, classes.items())));
  }

  @Test
  void waysFollowARenamedRoadType() {
    RoadTypes types = new RoadTypes(sketch.network);
    List<RoadType> primary =
        types.items().stream().filter(type -> type.getName().equals("primary")).toList();
    document.edit("Rename", types.fields().get(0).read(primary).parser().apply("main road"));
    assertEquals("main_road", avenue.getTags().get("highway"));
    assertEquals("residential", lane.getTags().get("highway"));
  }

  private void demand(int classIndex) {
    Demand demand = ModelFactory.eINSTANCE.createDemand();
    demand.setVehicleClass(sketch.network.getVehicleClasses().get(classIndex));
    demand.setTrips(new TripMatrix(new long[] {1, 2}, new double[] {0, 30, 40, 0}));
    sketch.network.getDemands().add(demand);
  }

  private String laneLinks(int classIndex) throws InputException {
    return sketch.compile().links().stream()
        .filter(link -> link.road().id() == 2 && link.open().get(classIndex))
        .map(link -> link.id())
        .collect(Collectors.joining(" "));
  }

  private Sheet sheet(Element... selection) {
    return Sheet.of(sketch.network, document.topology(), List.of(selection), Progress.NONE);
  }

  private Entry entry(String label, Element... selection) {
    return sheet(selection).groups().stream()
        .flatMap(group -> group.entries().stream())
        .filter(entry -> entry.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  private void type(String label, String text, Element... selection) {
    document.edit(label, entry(label, selection).parser().apply(text));
  }
}

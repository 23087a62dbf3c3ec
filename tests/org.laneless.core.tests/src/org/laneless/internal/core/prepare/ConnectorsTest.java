package org.laneless.internal.core.prepare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Connector;
import org.laneless.model.Way;

class ConnectorsTest {
  private final Sketch sketch = new Sketch();

  /** A block around the zone. Nearer than its corners lie a trap, an alley and a motorway. */
  @BeforeEach
  void block() {
    sketch.node(1, -100, -100);
    sketch.node(2, 100, -100);
    sketch.node(3, 100, 100);
    sketch.node(4, -100, 100);
    for (int side = 1; side <= 4; side++) {
      sketch.way(side, "highway=secondary", side, side % 4 + 1);
    }
    sketch.node(5, -5, -5);
    sketch.node(6, 5, -5);
    sketch.node(7, 5, 5);
    sketch.way(5, "highway=residential + oneway=yes", 1, 5);
    sketch.way(6, "highway=residential + motorcar=no", 2, 6);
    sketch.way(7, "highway=residential", 3, 7);
    sketch.node(8, 9, 9);
    sketch.way(8, "highway=motorway + oneway=no", 7, 8);
    sketch.zone(1, 0, 0);
  }

  private List<Long> connected() throws InputException {
    Connectors.addMissing(sketch.network, sketch.warnings, Progress.NONE);
    return sketch.network.getConnectors().stream()
        .map(each -> each.getNode().getId())
        .sorted()
        .toList();
  }

  @Test
  void zonesJoinOnlyNodesThatEveryClassCanReachAndLeave() throws InputException {
    assertEquals(List.of(1L, 2L, 3L, 4L), connected());
    assertEquals(List.of(1L, 2L, 3L, 4L), connected(), "a connected zone gets no more");
  }

  @Test
  void aZoneOffTheMapComesInByTheBridgeThatTheEdgeCuts() throws InputException {
    cutBridge("");
    assertEquals(List.of(11L, 12L), connected());
    assertEquals(120, seconds(), 0.01, "2 km at a trunk road's 60 km/h");

    List<Connector> both = sketch.network.getConnectors();
    both.forEach(each -> each.setTags(Sketch.tags("maxspeed=60")));
    assertEquals(480, seconds(), 0.01, "a stored connector keeps its 15 km/h");
    both.forEach(each -> each.setTags(Sketch.tags("laneless:speed=very fast")));
    assertEquals(480, seconds(), 0.01);
    assertTrue(sketch.warnings.messages().toString().contains("=very fast is not a value"));
  }

  private double seconds() throws InputException {
    return Sketch.link(sketch.compile(), "c1_11").delay().freeFlowTime();
  }

  @Test
  void aCutBridgeIsNotUsedIfItWouldStrandAClass() throws InputException {
    cutBridge(" + motorcycle=no");
    assertTrue(connected().stream().allMatch(node -> node < 11));
    assertTrue(connected().contains(3L));
  }

  /** Two carriageways run 3 km north from the block, towards the zone. */
  private void cutBridge(String moreTags) {
    sketch.network.getZones().get(0).setY(5000);
    sketch.node(11, 10, 3000);
    sketch.node(12, -10, 3000);
    sketch.way(11, "highway=trunk + bridge=yes + oneway=yes", 3, 11);
    sketch.way(12, "highway=trunk + bridge=yes + oneway=yes" + moreTags, 12, 4);
  }

  @Test
  void aZoneWithNoPositionIsReported() throws InputException {
    sketch.network.getZones().get(0).setX(Double.NaN);
    assertEquals(List.of(), connected());
    assertTrue(sketch.warnings.messages().get(0).endsWith("(zone 1)"));
  }

  @Test
  void theFilterKeepsATypeAndAllAboveIt() throws InputException {
    RoadFilter.keep(sketch.network, "secondary_link");
    assertEquals(
        List.of(1L, 2L, 3L, 4L, 8L), sketch.network.getWays().stream().map(Way::getId).toList());
    assertEquals(6, sketch.network.getNodes().size());
    assertThrows(InputException.class, () -> RoadFilter.keep(sketch.network, "boulevard"));
  }
}

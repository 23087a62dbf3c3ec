package org.laneless.internal.core.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.Sketch;
import org.laneless.model.Coordinates;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;

class GeometryFindingsTest extends Block {
  /** A street from the north-west corner that stops at the point. */
  private Way spur(long id, double x, double y) {
    sketch.node(id, x, y);
    return sketch.way(id, STREET, 4, id);
  }

  @Test
  void anEndNearARoadIsJoinedToIt() {
    spur(5, 500, 3);
    Finding miss = mended("near-miss", Severity.WARNING);
    assertEquals(
        "Way 5 ends at node 5, 3.0 m from way 1 (Phố Huế), without joining it", miss.message());
    assertEquals(List.of(new Spot(500, 3)), miss.spots());
    tryFix(
        miss.fixes().get(0),
        () ->
            assertEquals(
                List.of(sketch.node(1), sketch.node(5), sketch.node(2)), south.getNodes()));
    sketch.node(5).setY(5.1);
    assertSound();
  }

  @Test
  void twoEndsAreOneGap() {
    spur(5, 500, 500);
    sketch.node(6, 502, 498);
    sketch.way(6, STREET, 2, 6);
    tryFix(
        mended("near-miss", Severity.WARNING).fixes().get(0),
        () -> assertEquals(5, network.getNodes().size()));
  }

  @Test
  void aWayMayNearlyTouchItself() {
    sketch.node(6, 500, 500);
    sketch.node(7, 500, 600);
    sketch.node(8, 402, 600);
    sketch.way(6, STREET, 4, 6, 7, 8);
    assertTrue(mended("near-miss", Severity.WARNING).message().contains("itself"));
  }

  @Test
  void bridgesDeadEndsAndStubsAreNoMisses() {
    Way spur = spur(5, 500, 3);
    for (String tag : List.of("bridge=yes", "layer=-1", "tunnel=yes", "noexit=yes", "access=no")) {
      spur.setTags(Sketch.tags(STREET + " + " + tag));
      assertSound();
    }
    sketch.node(6, 10, 2);
    sketch.way(6, STREET, 1, 6);
    assertSound();
  }

  @Test
  void degreesAreMeasuredInMetres() {
    spur(5, 996, 500);
    network.setCoordinates(Coordinates.DEGREES);
    // At 60° north a degree is 111.2 km northwards, and half of that eastwards.
    for (Node node : network.getNodes()) {
      node.setX(10 + node.getX() / 55_600);
      node.setY(60 + node.getY() / 111_200);
    }
    assertTrue(mended("near-miss", Severity.WARNING).message().contains("4.0 m"));
  }

  @Test
  void manyRepeatsAreGroupedButAFreshOneStandsOut() {
    for (int i = 1; i <= 5; i++) {
      spur(10 + i, 100 * i, 2);
    }
    assertEquals(5, found("near-miss").size());
    spur(16, 600, 2);
    spur(17, 700, 2);
    Finding group = mended("near-miss", Severity.WARNING);
    assertTrue(group.message().startsWith("7 way ends"));
    assertEquals(7, group.spots().size());
    spur(-1, 800, 2);
    assertEquals(
        List.of(1, 7), found("near-miss").stream().map(each -> each.spots().size()).toList());
  }

  @Test
  void nodesAtOnePointAreMergedUnlessOnOtherLayers() {
    Way spur = spur(5, 1000, 0);
    assertEquals(1, check().size());
    mended("duplicate-node", Severity.WARNING);
    spur.setTags(spur.getTags().with("bridge", "yes"));
    assertSound();
  }

  @Test
  void aDuplicateWayLeavesItsRestrictionsToTheOriginal() {
    TurnRestriction turn = turn(sketch.way(5, STREET, 2, 1), 2, network.getWays().get(1));
    tryFix(
        mended("duplicate-way", Severity.WARNING).fixes().get(0),
        () -> assertSame(south, turn.getFrom()));
  }

  @Test
  void oppositeAndParallelLinksAreNoDuplicates() {
    south.setTags(south.getTags().with("oneway", "yes"));
    sketch.way(5, STREET + " + oneway=yes", 2, 1);
    sketch.way(6, STREET + " + oneway=yes", 1, 2).setLinkId("6");
    assertSound();
  }
}

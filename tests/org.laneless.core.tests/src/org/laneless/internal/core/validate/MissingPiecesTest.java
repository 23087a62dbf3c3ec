package org.laneless.internal.core.validate;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.core.prepare.RoadFilter;
import org.laneless.model.Node;
import org.laneless.model.Way;

/** What a map leaves out: a piece of a one-way road, and the law on motorways. */
class MissingPiecesTest extends Block {
  private static final String GAP = "one-way-gap";
  private static final String TRUNK = "highway=trunk + oneway=yes";

  /** A diagonal of the block that stops at (400, 400), and goes on from the given place. */
  private Way diagonal(String tags, String onward, double x, double y) {
    sketch.node(11, 400, 400);
    sketch.node(12, x, y);
    sketch.way(12, onward, 12, 3);
    return sketch.way(11, tags, 1, 11);
  }

  private static List<Long> ids(Way way) {
    return way.getNodes().stream().map(Node::getId).toList();
  }

  @Test
  void twoEndsThatFaceEachOtherAreOneGapAndClosingItEndsTheTraps() {
    Way first = diagonal(TRUNK + " + bridge=yes", TRUNK, 460, 480);
    Finding gap = mended(GAP, Severity.WARNING);
    assertEquals(
        "Way 11 ends at node 11, 100 m short of way 12, so traffic cannot drive through",
        gap.message());
    assertTrue(gap.skewsRun());
    assertFalse(gap.stopsRun());
    tryFix(
        gap.fixes().get(0),
        () -> {
          assertEquals(List.of(1L, 11L, 12L), ids(first));
          assertSound();
        });
  }

  @ParameterizedTest
  @CsvSource({"yes, ends", "-1, starts"})
  void aMotorcycleLaneJoinsTheRoadThatTakesMotorcycles(String direction, String verb) {
    String road = "highway=trunk + oneway=" + direction;
    Way lane = diagonal(road + " + motorcar=no", road, 480, 480);
    sketch.node(13, 420, 430);
    sketch.node(14, 30, 40);
    sketch.way(13, road + " + motorcycle=no", 1, 14, 13, 12);
    Finding gap = mended(GAP, Severity.WARNING);
    assertTrue(gap.message().matches("Way 11 " + verb + ".* 113 m .*so motorcycle traffic.*"));
    tryFix(gap.fixes().get(0), () -> assertEquals(List.of(1L, 11L, 12L), ids(lane)));
  }

  @Test
  void aRoadThatStartsLooseGetsItsFirstNode() {
    Way second = sketch.way(12, TRUNK);
    sketch.node(11, 400, 400);
    second.getNodes().addAll(List.of(sketch.node(12, 460, 480), sketch.node(3)));
    sketch.way(11, TRUNK, 1, 11);
    sketch.way(13, STREET, 11, 2);
    tryFix(
        mended(GAP, Severity.WARNING).fixes().get(0),
        () -> assertEquals(List.of(11L, 12L, 3L), ids(second)));
  }

  @ParameterizedTest
  @CsvSource({
    "highway=trunk + oneway=yes, 510, 510",
    "highway=trunk + oneway=yes, 480, 400",
    "highway=trunk + oneway=-1, 460, 480",
    "highway=primary + oneway=yes, 460, 480",
    "highway=trunk + oneway=yes, 402, 402"
  })
  void aRoadThatIsFarAsideOpposedOfAnotherTypeOrANearMissIsNoGap(String onward, int x, int y) {
    diagonal(TRUNK, onward, x, y);
    assertEquals(List.of(), found(GAP));
  }

  @ParameterizedTest
  @CsvSource({"High Street, 1", "Mill Lane, 0", "Mill Bridge + bridge=yes, 1"})
  void onlyABridgeMayContinueItUnderAnotherName(String name, int gaps) {
    diagonal(TRUNK + " + name=High Street", TRUNK + " + name=" + name, 460, 480);
    assertEquals(gaps, found(GAP).size());
  }

  @Test
  void aStubBesideItsRoadIsNoGap() {
    sketch.node(11, 100, 100);
    sketch.node(12, 160, 180);
    sketch.way(11, TRUNK, 1, 11);
    sketch.way(12, TRUNK, 1, 12, 3);
    assertEquals(List.of(), found(GAP));
  }

  @Test
  void droppingMinorStreetsMakesNoGapAndHidesNone() throws InputException {
    diagonal(TRUNK, TRUNK, 460, 480);
    sketch.way(13, "highway=service", 2, 4);
    RoadFilter.keep(network, "residential");
    assertEquals(1, found(GAP).size());
    sketch.way(14, "highway=service", 11, 12);
    RoadFilter.keep(network, "residential");
    assertEquals(List.of(), found(GAP));
  }

  @Test
  void aMotorwayThatNoTagDecidesIsPointedOut() {
    sketch.way(11, "highway=motorway + motorcycle=yes", 2, 4);
    sketch.way(12, "highway=motorway + motorcycle=no", 4, 2);
    assertSound();

    sketch.way(13, "highway=motorway", 1, 3);
    assertFalse(mended("open-motorway", Severity.INFO).skewsRun());
    demand("motorcycle", "");
    Finding ridden = mended("open-motorway", Severity.WARNING);
    assertTrue(ridden.skewsRun());
    tryFix(ridden.fixes().get(0), () -> assertEquals(List.of(false, true), open("w13_1_3")));
    tryFix(ridden.fixes().get(0), () -> assertEquals(List.of(true, true), open("w11_2_4")));
    tryFix(ridden.fixes().get(1), () -> assertEquals(List.of(true, true), open("w13_1_3")));
  }

  private List<Boolean> open(String link) {
    return Sketch.link(assertDoesNotThrow(sketch::compile), link).open();
  }
}

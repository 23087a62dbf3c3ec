package org.laneless.internal.core.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.analysis.Difference.Status;
import org.laneless.internal.core.results.RunResult;
import org.laneless.testing.results.ResultBuilder;

class DifferenceTest {
  /** Links with a flow of cars, as long as their shapes. */
  static final class Town {
    private final ResultBuilder builder = new ResultBuilder("town").vehicleClass("car", 1, 100);
    private boolean drawn = true;

    Town undrawn() {
      drawn = false;
      return this;
    }

    Town link(String id, double cars, double... shape) {
      LinkName name = LinkName.of(id).orElseThrow();
      builder.link(id, name.from(), name.to(), new Ground(1, 1, 0).length(shape), 1000, 60, cars);
      if (drawn) {
        builder.along(name.way(), shape);
      }
      return this;
    }

    RunResult run() {
      return builder.build();
    }
  }

  private static Town bentStreet() {
    return new Town()
        .link("w5_1_2", 300, 0, 0, 400, 0, 400, 600)
        .link("w5_1_2r", 70, 400, 600, 400, 0, 0, 0);
  }

  /** Checks what holds of any two runs, and describes the rows. */
  private static List<String> rows(Town townA, Town townB) {
    RunResult a = townA.run();
    RunResult b = townB.run();
    Difference difference = Difference.of(a, b);
    Difference back = Difference.of(b, a);
    double metres = 0;
    for (int row = 0; row < difference.size(); row++) {
      metres +=
          difference.vehiclesB(0, row) * difference.lengthB(row)
              - difference.vehiclesA(0, row) * difference.lengthA(row);
    }
    assertEquals(
        Totals.of(b).all().vehicleKm() - Totals.of(a).all().vehicleKm(), metres / 1000, 1e-6);
    assertEquals(
        IntStream.range(0, difference.size())
            .mapToObj(
                row ->
                    difference.linkA(row)
                        + " "
                        + difference.linkB(row)
                        + " "
                        + Math.round(difference.change(row)))
            .sorted()
            .toList(),
        IntStream.range(0, back.size())
            .mapToObj(
                row ->
                    back.linkB(row) + " " + back.linkA(row) + " " + Math.round(-back.change(row)))
            .sorted()
            .toList());
    return IntStream.range(0, difference.size())
        .mapToObj(
            row ->
                difference.id(row)
                    + " "
                    + difference.status(row).label()
                    + " "
                    + Math.round(difference.change(row)))
        .toList();
  }

  @Test
  void thePiecesOfACutStreetShowTheirOwnChange() {
    Town cut =
        new Town()
            .link("w5_1_9", 320, 0, 0, 400, 0, 400, 100)
            .link("w5_1_9r", 70, 400, 100, 400, 0, 0, 0)
            .link("w6_9_2", 290, 400, 100, 400, 600)
            .link("w6_9_2r", 70, 400, 600, 400, 100)
            .link("w7_9_3", 30, 400, 100, 900, 100);
    assertEquals(
        List.of(
            "w5_1_9 split 20",
            "w5_1_9r split 0",
            "w6_9_2 split -10",
            "w6_9_2r split 0",
            "w7_9_3 added 30"),
        rows(bentStreet(), cut));
    assertEquals(
        List.of(
            "w5_1_9 merged -20",
            "w6_9_2 merged 10",
            "w6_9_2r merged 0",
            "w5_1_9r merged 0",
            "w7_9_3 removed -30"),
        rows(cut, bentStreet()));
    assertArrayEquals(
        new double[] {0, 0, 400, 0, 400, 100},
        Difference.of(cut.run(), bentStreet().run()).shape(0),
        1e-9);
  }

  @Test
  void aReversedWayIsTheSameStreetAndAChangedDirectionIsNot() {
    Town reversed =
        new Town()
            .link("w5_2_1", 70, 400, 600, 400, 0, 0, 0)
            .link("w5_2_1r", 300, 0, 0, 400, 0, 400, 600);
    assertEquals(List.of("w5_2_1 kept 0", "w5_2_1r kept 0"), rows(bentStreet(), reversed));
    assertEquals(
        List.of("w5_2_1 added 70", "w5_1_2 removed -300"),
        rows(
            new Town().link("w5_1_2", 300, 0, 0, 400, 0),
            new Town().link("w5_2_1", 70, 400, 0, 0, 0)));
  }

  @Test
  void aReversedLoopKeepsItsIdsButNotItsDirections() {
    double[] left = {0, 0, 100, 0, 100, 100, 0, 0};
    double[] right = {0, 0, 100, 100, 100, 0, 0, 0};
    assertEquals(
        List.of("w5_1_1 kept 0", "w5_1_1r kept 0"),
        rows(
            new Town().link("w5_1_1", 8, left).link("w5_1_1r", 3, right),
            new Town().link("w5_1_1", 3, right).link("w5_1_1r", 8, left)));
  }

  @Test
  void onlyThePieceThatIsGoneIsRemoved() {
    Town whole = new Town().link("w5_1_2", 300, 0, 0, 1000, 0);
    Town ends = new Town().link("w5_1_8", 10, 0, 0, 200, 0).link("w6_9_2", 20, 700, 0, 1000, 0);
    assertEquals(
        List.of("w5_1_8 split -290", "w6_9_2 split -280", "w5_1_2 removed -300"),
        rows(whole, ends));
    assertArrayEquals(
        new double[] {200, 0, 700, 0}, Difference.of(whole.run(), ends.run()).shape(2), 1e-9);
  }

  @Test
  void parallelLinksStayApart() {
    Town both = new Town().link("w5_1_2", 300, 0, 0, 1000, 0).link("w6_1_2", 40, 0, 0, 1000, 0);
    Town cut =
        new Town()
            .link("w6_1_9", 40, 0, 0, 300, 0)
            .link("w5_1_9", 300, 0, 0, 300, 0)
            .link("w6_9_2", 40, 300, 0, 1000, 0)
            .link("w7_9_2", 300, 300, 0, 1000, 0);
    assertEquals(
        List.of("w6_1_9 split 0", "w5_1_9 split 0", "w6_9_2 split 0", "w7_9_2 split 0"),
        rows(both, cut));
    Town bypass =
        new Town().link("w5_1_2", 300, 0, 0, 1000, 0).link("w8_1_2", 40, 0, 0, 500, 200, 1000, 0);
    assertEquals(
        List.of("w5_1_2 kept 0", "w8_1_2 added 40", "w6_1_2 removed -40"), rows(both, bypass));
  }

  @Test
  void aJunctionThatWasMovedOffTheLineStillCutsTheStreet() {
    assertEquals(
        List.of("w5_1_9 split 0", "w5_9_2 split 5"),
        rows(
            new Town().link("w5_1_2", 300, 0, 0, 1000, 0),
            new Town().link("w5_1_9", 300, 0, 0, 500, 40).link("w5_9_2", 305, 500, 40, 1000, 0)));
  }

  @Test
  void withoutShapesLinksMatchByIdAndEnds() {
    Town a =
        new Town()
            .undrawn()
            .link("w5_1_2", 300, 0, 0, 9, 0)
            .link("w6_2_3", 50, 0, 0, 9, 0)
            .link("w7_3_4", 20, 0, 0, 9, 0);
    Town b =
        new Town()
            .undrawn()
            .link("w5_2_1r", 310, 0, 0, 9, 0)
            .link("w6_2_8", 50, 0, 0, 4, 0)
            .link("w6_8_3", 45, 0, 0, 5, 0)
            .link("w7_4_3", 9, 0, 0, 9, 0);
    assertEquals(
        List.of(
            "w5_2_1r kept 10",
            "w6_2_8 split 0",
            "w6_8_3 split -5",
            "w7_4_3 added 9",
            "w7_3_4 removed -20"),
        rows(a, b));
  }

  @Test
  void numberedLinksThatMovedUpTheirTableMatchByTheirEnds() {
    RunResult a =
        new ResultBuilder("a")
            .vehicleClass("car", 1, 9)
            .link("1", 1, 2, 5, 9, 1, 10)
            .link("2", 2, 3, 5, 9, 1, 20)
            .build();
    RunResult b =
        new ResultBuilder("b")
            .vehicleClass("van", 2, 9)
            .link("1", 2, 3, 5, 9, 1, 13)
            .link("c", 7, 2, 5, 9, 1, 13)
            .connector()
            .build();
    Difference difference = Difference.of(a, b);
    assertEquals(2, difference.size());
    assertEquals(List.of("car", "van"), difference.classNames());
    assertArrayEquals(
        new double[] {6, -20, 13},
        new double[] {difference.change(0), difference.change(0, 0), difference.change(1, 0)});
    assertEquals(Status.REMOVED, difference.status(1));
  }

  @Test
  void cuttingStreetsAnywhereChangesNothing() {
    Random random = new Random(7);
    Town a = new Town();
    Town b = new Town();
    for (int street = 0; street < 60; street++) {
      double[] line = new double[2 * (2 + random.nextInt(6))];
      for (int i = 0; i < line.length; i++) {
        line[i] = 1000 * random.nextDouble();
      }
      addCut(a, line, 100 + street, 1000 * street, random);
      addCut(b, line, 100 + street, 1000 * street + 500, random);
    }
    List<String> rows = rows(a, b);
    assertTrue(rows.size() > 150);
    assertEquals(List.of(), rows.stream().filter(row -> !row.endsWith(" 0")).toList());
  }

  /** Cuts some segments, and gives each piece a way of its own. */
  private static void addCut(Town town, double[] line, double cars, int firstId, Random random) {
    List<Double> piece = new ArrayList<>(List.of(line[0], line[1]));
    int id = firstId;
    for (int i = 2; i < line.length; i += 2) {
      if (random.nextBoolean()) {
        double share = 0.05 + 0.9 * random.nextDouble();
        List<Double> at =
            List.of(
                line[i - 2] + share * (line[i] - line[i - 2]),
                line[i - 1] + share * (line[i + 1] - line[i - 1]));
        piece.addAll(at);
        town.link(
            "w" + id + "_" + id + "_" + ++id, cars, piece.stream().mapToDouble(x -> x).toArray());
        piece = new ArrayList<>(at);
      }
      piece.addAll(List.of(line[i], line[i + 1]));
    }
    town.link(
        "w" + id + "_" + id + "_" + (id + 1), cars, piece.stream().mapToDouble(x -> x).toArray());
  }
}

package org.laneless.internal.core.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.extension.CompiledRoads;
import org.laneless.internal.core.scenario.Scenarios;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Demand;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;
import org.laneless.model.values.TripMatrix;

/**
 * Four streets each way, 100 m apart. Node 10 * row + column is a junction, and 100 more is the
 * bend point east of it. Ways 1 to 4 are the rows, of which the second is one-way. The first block
 * is way 9, from which the turn into the second column is banned.
 */
final class Grid {
  final Sketch sketch = new Sketch();
  final Network network = sketch.network;
  private final Document document;

  Grid() {
    for (int row = 1; row <= 4; row++) {
      List<Long> course = new ArrayList<>();
      for (int column = 1; column <= 4; column++) {
        course.add(sketch.node(10 * row + column, 100 * column, 100 * row).getId());
        if (column < 4) {
          course.add(
              sketch
                  .node(100 + 10 * row + column, 100 * column + (column == 1 ? 70 : 20), 100 * row)
                  .getId());
        }
      }
      if (row == 1) {
        sketch.way(9, "highway=primary", 11, 111, 12);
        course.subList(0, 2).clear();
      }
      sketch.way(
          row,
          "highway=primary" + (row == 2 ? " + oneway=yes" : ""),
          course.stream().mapToLong(id -> id).toArray());
    }
    for (int i = 1; i <= 4; i++) {
      sketch.way(4 + i, "highway=residential", 10 + i, 20 + i, 30 + i, 40 + i);
    }
    TurnRestriction ban = ModelFactory.eINSTANCE.createTurnRestriction();
    ban.setFrom(way(9));
    ban.setViaNode(sketch.node(12));
    ban.setTo(way(6));
    network.getTurnRestrictions().add(ban);
    long[] corners = {11, 14, 44};
    for (int i = 0; i < corners.length; i++) {
      Zone zone =
          sketch.zone(i + 1, sketch.node(corners[i]).getX(), sketch.node(corners[i]).getY());
      zone.setNode(sketch.node(corners[i]));
      zone.setPassable(true);
      zone.setTags(Tags.of("population", 1000 * (i + 1) + ""));
    }
    Demand cars = ModelFactory.eINSTANCE.createDemand();
    cars.setVehicleClass(Networks.vehicleClass(network, "car").orElseThrow());
    cars.setTrips(TripMatrix.valueOf("1: 0 900 700\n2: 300 0 400\n3: 500 600 0"));
    network.getDemands().add(cars);
    document = new Document(network);
    scenario("North", edit -> road(edit, 31, 42));
    scenario("South", edit -> road(edit, 13, 24));
  }

  Way way(long id) {
    return network.getWays().stream().filter(way -> way.getId() == id).findFirst().orElseThrow();
  }

  void road(Edit edit, long from, long to) {
    Node bend =
        Drawing.node(
            edit,
            (sketch.node(from).getX() + sketch.node(to).getX()) / 2,
            (sketch.node(from).getY() + sketch.node(to).getY()) / 2);
    Drawing.way(
        edit, List.of(sketch.node(from), bend, sketch.node(to)), Tags.of("highway", "primary"));
  }

  void tag(Edit edit, long way, String key, String value) {
    edit.setTags(way(way), way(way).getTags().with(key, value));
  }

  void scenario(String name, Consumer<Edit> changes) {
    document.edit("", edit -> Scenarios.create(edit, name));
    document.activate(Scenarios.named(network, name));
    document.edit("", changes);
    document.activate(Optional.empty());
  }

  Solved solve(String problem, Map<String, String> texts, Progress progress) throws InputException {
    return Problems.solve(
        Problems.POINT.find(problem).orElseThrow(),
        network,
        new Problems.Setting(Optional.empty(), "", ""),
        texts,
        new Warnings(),
        progress);
  }

  MapCity city(Set<Long> bends) throws InputException {
    Warnings warnings = new Warnings();
    Variants variants =
        new Variants(
            network, new Problems.Setting(Optional.empty(), "", ""), warnings, Progress.NONE);
    Variants.Variant map = variants.compile(Set.of());
    Cuts cuts = new Cuts(map, bends, Progress.NONE);
    return new MapCity(
        new CompiledRoads(cuts.graph()),
        map,
        new Equilibria(variants, map, cuts, warnings, Progress.NONE),
        Progress.NONE);
  }
}

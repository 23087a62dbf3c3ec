package org.laneless.internal.render;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Coordinates;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;

/** Small plane networks, and frames that show them. */
final class Towns {
  static final Rectangle SCREEN = new Rectangle(400, 300);
  static final List<String> TYPES = List.of("primary", "residential", "service");

  private Towns() {}

  static Document empty() {
    Network network = Networks.mixedTraffic("Test");
    network.setCoordinates(Coordinates.PLANE);
    return new Document(network);
  }

  /** Crooked streets in a square of 2 km, with zones, connectors and areas. */
  static Document random(Random random) {
    Document town = empty();
    town.edit(
        "Build",
        edit -> {
          for (int i = 0; i < 300; i++) {
            addStreet(edit, random);
          }
          for (int i = 0; i < 20; i++) {
            double x = 2000 * random.nextDouble();
            double y = 2000 * random.nextDouble();
            Drawing.connector(
                edit, Drawing.zone(edit, x, y), any(edit.network().getNodes(), random));
            Drawing.area(edit, new Outline(y, x, y + 150, x + 20, y + 40, x + 170));
          }
        });
    return town;
  }

  static void addStreet(Edit edit, Random random) {
    List<Node> nodes = new ArrayList<>();
    nodes.add(
        edit.network().getNodes().isEmpty() || random.nextBoolean()
            ? Drawing.node(edit, 2000 * random.nextDouble(), 2000 * random.nextDouble())
            : any(edit.network().getNodes(), random));
    for (int i = random.nextInt(4); i >= 0; i--) {
      Node last = nodes.get(nodes.size() - 1);
      nodes.add(
          Drawing.node(
              edit,
              last.getX() + 60 * random.nextGaussian(),
              last.getY() + 60 * random.nextGaussian()));
    }
    Drawing.way(edit, nodes, Tags.of("highway", any(TYPES, random)));
  }

  /** One street from (-150, 0) to (150, 0). */
  static Document street(String... tags) {
    Document town = empty();
    town.edit(
        "Build",
        edit ->
            Drawing.way(
                edit,
                List.of(Drawing.node(edit, -150, 0), Drawing.node(edit, 150, 0)),
                Tags.of(tags)));
    return town;
  }

  static <T> T any(List<T> list, Random random) {
    return list.get(random.nextInt(list.size()));
  }

  /** A pixel to a metre, with the origin at (200, 150). */
  static MapFrame frame(Document town, Set<Element> selection, Backdrop... backdrops) {
    return new MapFrame(
        MapScene.of(town.network(), Progress.NONE),
        new Viewport(0, 0, 1, SCREEN),
        Layers.ALL,
        MapStyle.LIGHT,
        selection,
        List.of(),
        List.of(backdrops),
        List.of("© Test"),
        List.of());
  }
}

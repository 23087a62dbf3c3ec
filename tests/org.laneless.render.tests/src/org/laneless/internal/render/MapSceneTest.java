package org.laneless.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.Extents;
import org.laneless.internal.core.edit.Deletion;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.Moving;
import org.laneless.internal.core.edit.TurnBans;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.render.Feature.Centroid;
import org.laneless.internal.render.Feature.Road;
import org.laneless.internal.render.Feature.Spot;
import org.laneless.internal.render.Feature.Turn;
import org.laneless.model.Area;
import org.laneless.model.Connector;
import org.laneless.model.Element;
import org.laneless.model.ModelFactory;
import org.laneless.model.ModelPackage;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class MapSceneTest {
  private static final Set<Kind> ALL = EnumSet.allOf(Kind.class);

  private static List<Element> elements(Network network) {
    return network.eContents().stream()
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  private static Coordinate at(Node node) {
    return new Coordinate(node.getX(), node.getY());
  }

  private static double metres(Element element, Coordinate point) {
    if (element instanceof Node node) {
      return point.distance(at(node));
    }
    if (element instanceof Zone zone) {
      return point.distance(new Coordinate(zone.getX(), zone.getY()));
    }
    if (element instanceof Connector each) {
      return Distance.pointToSegment(
          point, at(each.getNode()), new Coordinate(each.getZone().getX(), each.getZone().getY()));
    }
    if (element instanceof Way way) {
      return Distance.pointToSegmentString(
          point, way.getNodes().stream().map(MapSceneTest::at).toArray(Coordinate[]::new));
    }
    Outline outline = ((Area) element).getOutline();
    return Distance.pointToSegmentString(
        point,
        IntStream.of(0, 1, 2, 0)
            .mapToObj(i -> new Coordinate(outline.x(i), outline.y(i)))
            .toArray(Coordinate[]::new));
  }

  @Test
  void pickingFindsWhatAScanFinds() {
    Random random = new Random(1);
    Network network = Towns.random(random).network();
    MapScene scene = MapScene.of(network, Progress.NONE);
    List<List<? extends Element>> kinds =
        List.of(
            network.getZones(),
            network.getNodes(),
            network.getConnectors(),
            network.getWays(),
            network.getAreas());
    Set<Object> kindsHit = new HashSet<>();
    for (int i = 0; i < 3000; i++) {
      Coordinate point = new Coordinate(2000 * random.nextDouble(), 2000 * random.nextDouble());
      Viewport view = new Viewport(point.x + 20, point.y - 10, 2.5, Towns.SCREEN);
      Optional<Double> scanned =
          kinds.stream()
              .flatMap(
                  kind ->
                      kind.stream()
                          .map(each -> metres(each, point))
                          .filter(metres -> 2.5 * metres <= (kind == network.getZones() ? 10 : 7))
                          .min(Double::compare)
                          .stream())
              .findFirst();
      Optional<Element> picked =
          scene.pick(view, view.screenX(point.x), view.screenY(point.y), Layers.ALL, ALL);
      assertEquals(scanned, picked.map(each -> metres(each, point)));
      picked.ifPresent(each -> kindsHit.add(each.eClass()));
    }
    assertEquals(kinds.size(), kindsHit.size());
  }

  @Test
  void theMarqueeFindsWhatAScanFinds() {
    Random random = new Random(2);
    Document town = Towns.random(random);
    MapScene scene = MapScene.of(town.network(), Progress.NONE);
    Layers layers = new Layers(Set.of(Kind.CONNECTORS), Set.of("service"));
    for (int i = 0; i < 60; i++) {
      double[] sides = random.doubles(4, -100, 2100).toArray();
      Envelope box = new Envelope(sides[0], sides[1], sides[2], sides[3]);
      boolean near = i % 2 == 0;
      List<Element> found =
          scene.within(box, new Viewport(0, 0, near ? 5 : 0.1, Towns.SCREEN), layers);
      Set<Element> scanned =
          elements(town.network()).stream()
              .filter(each -> box.covers(Extents.of(each)) && isShown(each, town, near))
              .collect(Collectors.toSet());
      assertEquals(scanned, Set.copyOf(found));
      assertEquals(scanned.size(), found.size());
    }
  }

  private static boolean isShown(Element element, Document town, boolean near) {
    if (element instanceof Node node) {
      List<Way> ways = town.topology().waysAt(node);
      List<Node> nodes = ways.get(0).getNodes();
      boolean bend = ways.size() == 1 && nodes.subList(1, nodes.size() - 1).contains(node);
      return (near || !bend) && ways.stream().anyMatch(way -> isShown(way, town, near));
    }
    return !(element instanceof Connector)
        && !element.getTags().get("highway", "").equals("service");
  }

  @Test
  void anUpdatedSceneEqualsARebuiltOne() {
    Random random = new Random(3);
    Document town = Towns.random(random);
    Network network = town.network();
    MapScene[] scene = {MapScene.of(network, Progress.NONE)};
    MapScene first = scene[0];
    Map<Element, String> original = contents(first);
    town.addListener(change -> scene[0] = scene[0].updated(network, change));
    for (int step = 0; step < 250; step++) {
      if (step > 20 && random.nextInt(4) == 0) {
        town.undo();
      } else {
        town.edit("Edit", edit -> editAtRandom(edit, random));
      }
      if (step % 5 == 0) {
        MapScene rebuilt = MapScene.of(network, Progress.NONE);
        assertEquals(contents(rebuilt), contents(scene[0]));
        assertEquals(rebuilt.census().block(), scene[0].census().block());
        Envelope bounds = new Envelope();
        elements(network).forEach(each -> bounds.expandToInclude(Extents.of(each)));
        assertEquals(bounds, scene[0].bounds());
      }
    }
    assertEquals(original, contents(first));
  }

  private static void editAtRandom(Edit edit, Random random) {
    Network network = edit.network();
    // Edits to the same few ways meet each other.
    Way way = Towns.any(network.getWays().subList(0, 12), random);
    Node node = Towns.any(way.getNodes(), random);
    List<TurnBans.Arm> arms = TurnBans.arms(edit.topology(), node);
    switch (random.nextInt(9)) {
      case 0 -> Towns.addStreet(edit, random);
      case 1 ->
          Moving.by(
              edit,
              List.of(node, Towns.any(network.getZones(), random)),
              400 * random.nextGaussian(),
              30);
      case 2 -> Deletion.delete(edit, List.of(random.nextBoolean() ? way : node));
      case 3 ->
          edit.setTags(way, Tags.of("highway", Towns.any(Towns.TYPES, random), "oneway", "yes"));
      case 4 -> Drawing.signal(edit, node, node.getSignal() == null);
      case 5 ->
          Drawing.way(
              edit, List.of(node, Drawing.node(edit, node.getX() + 9, node.getY())), way.getTags());
      case 6 ->
          Drawing.bendPoint(
              edit, way.getNodes().get(0), way.getNodes().get(1), node.getX(), node.getY() + 5);
      case 7 ->
          edit.set(
              Towns.any(network.getZones(), random),
              ModelPackage.Literals.ZONE__NAME,
              "Chợ " + random.nextInt());
      default -> {
        if (network.getTurnRestrictions().stream().noneMatch(turn -> turn.getViaNode() == node)) {
          TurnBans.ban(edit, arms.get(0), node, arms.get(arms.size() - 1));
        }
      }
    }
  }

  private static Map<Element, String> contents(MapScene scene) {
    Map<Element, String> contents = new HashMap<>();
    Envelope all = new Envelope(-1e6, 1e6, -1e6, 1e6);
    for (Element element : scene.within(all, new Viewport(0, 0, 1000, Towns.SCREEN), Layers.ALL)) {
      Feature feature = scene.find(element).orElseThrow();
      String text =
          feature.shelf().name()
              + feature.box()
              + (feature instanceof Feature.Course course ? Arrays.toString(course.line()) : "");
      if (feature instanceof Spot spot) {
        text += spot.uses().stream().map(Object::toString).sorted().toList();
      } else if (feature instanceof Road road) {
        text += road.look();
      } else if (feature instanceof Turn turn) {
        text += turn.in() + " " + turn.out();
      } else if (feature instanceof Centroid zone) {
        text += zone.name();
      }
      assertNull(contents.put(element, text));
    }
    return contents;
  }

  @Test
  void oppositeLinksOnOneLineArePickedOnTheirRight() {
    Document town = Towns.street("oneway", "yes");
    List<Node> nodes = town.network().getNodes();
    town.edit(
        "Back",
        edit -> Drawing.way(edit, List.of(nodes.get(1), nodes.get(0)), Tags.of("oneway", "yes")));
    MapFrame frame = Towns.frame(town, Set.of());
    List<Way> ways = town.network().getWays();
    assertEquals(
        Optional.of(ways.get(0)), frame.scene().pick(frame.viewport(), 200, 153, Layers.ALL, ALL));
    assertEquals(
        Optional.of(ways.get(1)), frame.scene().pick(frame.viewport(), 200, 147, Layers.ALL, ALL));
  }

  @Test
  void whatIsHiddenUnwantedOrUnplacedIsNotPicked() {
    Document town = Towns.street("highway", "primary");
    town.edit("Lost", edit -> edit.addNew(ModelFactory.eINSTANCE.createNode()));
    MapFrame frame = Towns.frame(town, Set.of());
    MapScene scene = frame.scene();
    assertEquals(new Envelope(-150, 150, 0, 0), scene.bounds());
    assertEquals(
        Optional.of(town.network().getWays().get(0)),
        scene.pick(frame.viewport(), 50, 150, Layers.ALL, Set.of(Kind.WAYS)));
    assertEquals(
        Optional.empty(),
        scene.pick(frame.viewport(), 50, 150, new Layers(Set.of(), Set.of("primary")), ALL));
    assertTrue(Towns.frame(Towns.empty(), Set.of()).scene().bounds().isNull());
  }
}

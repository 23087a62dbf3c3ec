package org.laneless.internal.io.osm;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.util.InternalEList;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.io.osm.OsmObject.OsmNode;
import org.laneless.internal.io.osm.OsmObject.OsmRelation;
import org.laneless.internal.io.osm.OsmObject.OsmWay;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.text.TagPool;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.laneless.model.values.Tags;

/** Makes a network of the roads in an OpenStreetMap file. Tags are kept, not interpreted. */
public final class OsmNetwork {
  private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

  private final InputFile file;
  private final Network network;
  private final WayRules rules;
  private final TagPool tags = new TagPool();
  private final Kept<OsmNode> osmNodes;
  private final Kept<OsmWay> osmWays;
  private final Kept<OsmRelation> relations;
  private final LongHashSet neededNodes = new LongHashSet();
  private final LongObjectHashMap<Node> nodes = new LongObjectHashMap<>();

  /** The ways that each road of the file has become. */
  private final LongObjectHashMap<List<Way>> pieces = new LongObjectHashMap<>();

  private OsmNetwork(InputFile file) {
    this.file = file;
    this.network = Networks.mixedTraffic(file.stem());
    this.rules = new WayRules(network, file.warnings());
    this.osmNodes = new Kept<>(file);
    this.osmWays = new Kept<>(file);
    this.relations = new Kept<>(file);
  }

  public static Network fromXml(InputFile file) throws IOException, InputException {
    return new OsmNetwork(file).read(OsmXml::read);
  }

  public static Network fromPbf(InputFile file) throws IOException, InputException {
    return new OsmNetwork(file).read(OsmPbf::read);
  }

  private Network read(OsmSource source) throws IOException, InputException {
    network.getInfo().setCredit(Networks.OSM_CREDIT);
    source.read(file, OsmSource.Pass.WAYS_AND_RELATIONS, this::offer);
    List<OsmWay> ways = osmWays.sorted();
    List<OsmWay> roads = ways.stream().filter(way -> isRoad(way.tags())).toList();
    if (roads.isEmpty()) {
      throw file.error("the map has no roads: no way has a highway tag for motor traffic");
    }
    ways.forEach(way -> neededNodes.addAll(way.nodeIds()));
    source.read(file, OsmSource.Pass.NODES, this::offer);
    neededNodes.release();
    for (OsmWay road : roads) {
      file.progress().checkCancelled();
      addRoad(road);
    }
    if (network.getWays().isEmpty()) {
      throw file.error(
          "the map has no roads with two nodes in the file; export the nodes with the ways");
    }
    Arrays.stream(nodes.keys().toArray())
        .sorted()
        .mapToObj(nodes::get)
        .forEach(((InternalEList<Node>) network.getNodes())::addUnique);
    new ThesisObjects(file, network, osmNodes, nodes).add(ways);
    new Restrictions(file, network, nodes, pieces).add(relations);
    return network;
  }

  private boolean isRoad(Tags wayTags) {
    return !ThesisObjects.isConnector(wayTags) && rules.isRoad(wayTags);
  }

  private void offer(OsmObject object) throws InputException {
    Tags given = object.tags();
    if (object instanceof OsmNode node) {
      boolean wanted = neededNodes.contains(node.id()) || ThesisObjects.isZone(given);
      if (wanted
          && !node.header().deleted()
          && (Math.abs(node.longitude()) > 180 || Math.abs(node.latitude()) > 90)) {
        throw file.error(
            node.place(),
            "latitude "
                + node.latitude()
                + ", longitude "
                + node.longitude()
                + " is not on the Earth");
      }
      osmNodes.offer(
          wanted && !given.isEmpty()
              ? new OsmNode(node.header(), tags.share(given), node.longitude(), node.latitude())
              : node,
          wanted);
    } else if (object instanceof OsmWay way) {
      boolean wanted =
          isRoad(given) || ThesisObjects.isConnector(given) || ThesisObjects.isBorder(given);
      osmWays.offer(
          wanted ? new OsmWay(way.header(), tags.share(given), way.nodeIds()) : way, wanted);
    } else if (object instanceof OsmRelation relation) {
      relations.offer(relation, Restrictions.isRestriction(given));
    }
  }

  /**
   * Cuts the road wherever a node is missing: a straight line over the gap would be a made-up road.
   */
  private void addRoad(OsmWay road) {
    List<Way> ways = new ArrayList<>(1);
    LongArrayList run = new LongArrayList();
    boolean cut = false;
    for (long id : road.nodeIds()) {
      if (!osmNodes.has(id)) {
        cut = true;
        addPiece(road, run, ways);
        run.clear();
      } else if (!run.isEmpty() && run.get(run.size() - 1) == id) {
        file.warn("a way names a node twice in a row, and the repeat was left out", road.place());
      } else {
        run.add(id);
      }
    }
    addPiece(road, run, ways);
    if (ways.isEmpty()) {
      file.warn("a way has no two successive nodes in the file, and was left out", road.place());
    } else {
      pieces.put(road.id(), ways);
      if (cut) {
        file.warn("a way has nodes that are not in the file, and was cut there", road.place());
      }
    }
  }

  private void addPiece(OsmWay road, LongArrayList run, List<Way> ways) {
    if (run.size() < 2) {
      return;
    }
    Way way = FACTORY.createWay();
    way.setId(ways.isEmpty() ? road.id() : osmWays.unusedId());
    way.setTags(road.tags());
    way.getNodes().addAll(Arrays.stream(run.toArray()).mapToObj(this::node).toList());
    ways.add(way);
    ((InternalEList<Way>) network.getWays()).addUnique(way);
  }

  private Node node(long id) {
    if (!nodes.containsKey(id)) {
      OsmNode given = osmNodes.get(id);
      Node node = FACTORY.createNode();
      node.setId(id);
      node.setX(given.longitude());
      node.setY(given.latitude());
      node.setTags(given.tags());
      if (given.tags().get("highway", "").equals("traffic_signals")) {
        node.setSignal(FACTORY.createSignal());
        node.setTags(tags.share(given.tags().without("highway")));
      }
      nodes.put(id, node);
    }
    return nodes.get(id);
  }
}

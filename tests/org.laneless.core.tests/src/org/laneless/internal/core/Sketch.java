package org.laneless.internal.core;

import java.util.HashMap;
import java.util.Map;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Coordinates;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Tags;

/** Builds small networks on a plane, in metres. */
public final class Sketch {
  public final Network network = Networks.mixedTraffic("sketch");
  public final Warnings warnings = new Warnings();
  private final Map<Long, Node> nodes = new HashMap<>();

  public Sketch() {
    network.setCoordinates(Coordinates.PLANE);
  }

  /** Takes "key=value" pairs, separated by " + ". */
  public static Tags tags(String text) {
    Tags tags = Tags.NONE;
    for (String pair : text.split(" \\+ ")) {
      tags = pair.isEmpty() ? tags : tags.with(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    }
    return tags;
  }

  public Node node(long id, double x, double y) {
    Node node = ModelFactory.eINSTANCE.createNode();
    node.setId(id);
    node.setX(x);
    node.setY(y);
    nodes.put(id, node);
    network.getNodes().add(node);
    return node;
  }

  public Node node(long id) {
    return nodes.get(id);
  }

  public void signal(long... ids) {
    for (long id : ids) {
      node(id).setSignal(ModelFactory.eINSTANCE.createSignal());
    }
  }

  public Way way(long id, String tags, long... nodeIds) {
    Way way = ModelFactory.eINSTANCE.createWay();
    way.setId(id);
    way.setTags(tags(tags));
    for (long node : nodeIds) {
      way.getNodes().add(node(node));
    }
    network.getWays().add(way);
    return way;
  }

  public Zone zone(long id, double x, double y) {
    Zone zone = ModelFactory.eINSTANCE.createZone();
    zone.setId(id);
    zone.setX(x);
    zone.setY(y);
    network.getZones().add(zone);
    return zone;
  }

  public RoadGraph compile() throws InputException {
    return NetworkCompiler.compile(network, warnings, Progress.NONE);
  }

  public static Link link(RoadGraph graph, String id) {
    return graph.links().stream().filter(link -> link.id().equals(id)).findFirst().orElseThrow();
  }
}

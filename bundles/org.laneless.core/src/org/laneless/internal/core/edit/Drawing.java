package org.laneless.internal.core.edit;

import static org.laneless.model.ModelPackage.Literals.NODE__SIGNAL;
import static org.laneless.model.ModelPackage.Literals.WAY__NODES;

import java.util.ArrayList;
import java.util.List;
import org.laneless.model.Area;
import org.laneless.model.Connector;
import org.laneless.model.ModelFactory;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;

/** Adds things to the map. */
public final class Drawing {
  private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

  private Drawing() {}

  public static Node node(Edit edit, double x, double y) {
    Node node = FACTORY.createNode();
    node.setX(x);
    node.setY(y);
    return edit.addNew(node);
  }

  public static Way way(Edit edit, List<Node> nodes, Tags tags) {
    List<Node> distinct = withoutRepeats(nodes);
    if (distinct.size() < 2) {
      throw new EditRefused("A way needs two nodes.");
    }
    Way way = FACTORY.createWay();
    way.getNodes().addAll(distinct);
    way.setTags(tags);
    return edit.addNew(way);
  }

  /** Adds a bend point between two neighbouring nodes, in every way that joins them. */
  public static Node bendPoint(Edit edit, Node before, Node after, double x, double y) {
    Node node = node(edit, x, y);
    insert(edit, before, after, node);
    return node;
  }

  /** Leads every way that joins two neighbouring nodes through a third. */
  public static void insert(Edit edit, Node before, Node after, Node node) {
    for (Way way : edit.topology().waysAt(before)) {
      List<Node> nodes = new ArrayList<>();
      Node previous = null;
      for (Node next : way.getNodes()) {
        if ((previous == before && next == after) || (previous == after && next == before)) {
          nodes.add(node);
        }
        nodes.add(next);
        previous = next;
      }
      edit.set(way, WAY__NODES, withoutRepeats(nodes));
    }
  }

  public static Zone zone(Edit edit, double x, double y) {
    Zone zone = FACTORY.createZone();
    zone.setX(x);
    zone.setY(y);
    return edit.addNew(zone);
  }

  public static Area area(Edit edit, Outline outline) {
    if (outline.size() < 3) {
      throw new EditRefused("An area needs three corners.");
    }
    Area area = FACTORY.createArea();
    area.setOutline(outline);
    return edit.addNew(area);
  }

  public static Connector connector(Edit edit, Zone zone, Node node) {
    if (edit.network().getConnectors().stream()
        .anyMatch(each -> each.getZone() == zone && each.getNode() == node)) {
      throw new EditRefused("Zone " + zone.getId() + " already has a connector to this node.");
    }
    Connector connector = FACTORY.createConnector();
    connector.setZone(zone);
    connector.setNode(node);
    return edit.addNew(connector);
  }

  public static void signal(Edit edit, Node node, boolean present) {
    if (present != (node.getSignal() != null)) {
      edit.set(node, NODE__SIGNAL, present ? FACTORY.createSignal() : null);
    }
  }

  /** Drops each node that follows itself. */
  static List<Node> withoutRepeats(List<Node> nodes) {
    List<Node> kept = new ArrayList<>();
    for (Node node : nodes) {
      if (kept.isEmpty() || kept.get(kept.size() - 1) != node) {
        kept.add(node);
      }
    }
    return kept;
  }
}

package org.laneless.internal.core.compile;

import java.util.List;
import org.laneless.internal.core.roads.WayProfile;
import org.laneless.model.Node;
import org.laneless.model.Way;

/**
 * The part of a way between two junctions.
 *
 * @param nodes in the way's order, with both junctions
 * @param share of the way's length, by which attributes of the whole way are divided
 */
record Stretch(Way way, WayProfile profile, List<Node> nodes, double length, double share) {
  Node end(boolean forward) {
    return nodes.get(forward ? nodes.size() - 1 : 0);
  }

  double[] shape(boolean forward) {
    double[] shape = new double[2 * nodes.size()];
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(forward ? i : nodes.size() - 1 - i);
      shape[2 * i] = node.getX();
      shape[2 * i + 1] = node.getY();
    }
    return shape;
  }
}

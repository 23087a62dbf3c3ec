package org.laneless.internal.core.edit;

import static org.laneless.model.ModelPackage.Literals.AREA__ZONE;
import static org.laneless.model.ModelPackage.Literals.WAY__NODES;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;

/** Deletes things, and whatever cannot be without them. */
public final class Deletion {
  private Deletion() {}

  /**
   * A node leaves its ways, as a bend point does. A way takes along those of its nodes that nothing
   * else uses and that carry nothing of their own.
   */
  public static void delete(Edit edit, Collection<? extends Element> elements) {
    Network network = edit.network();
    Set<Element> gone = new LinkedHashSet<>(elements);
    for (Element element : elements) {
      if (element instanceof Node node) {
        edit.topology().waysAt(node).forEach(way -> shorten(edit, way, gone));
      }
    }
    network.getZones().stream().filter(zone -> gone.contains(zone.getNode())).forEach(gone::add);
    Set<Node> used = new HashSet<>();
    network.getZones().stream()
        .filter(zone -> !gone.contains(zone))
        .forEach(zone -> used.add(zone.getNode()));
    for (Element element : List.copyOf(gone)) {
      if (element instanceof Way way) {
        for (Node node : way.getNodes()) {
          if (node.getTags().isEmpty()
              && !used.contains(node)
              && gone.containsAll(edit.topology().waysAt(node))) {
            gone.add(node);
          }
        }
      }
    }
    network.getConnectors().stream()
        .filter(each -> gone.contains(each.getZone()) || gone.contains(each.getNode()))
        .forEach(gone::add);
    network.getTurnRestrictions().stream()
        .filter(turn -> turn.eCrossReferences().stream().anyMatch(gone::contains))
        .forEach(gone::add);
    network.getAreas().stream()
        .filter(area -> gone.contains(area.getZone()))
        .forEach(area -> edit.set(area, AREA__ZONE, null));
    edit.removeAll(gone);
  }

  private static void shorten(Edit edit, Way way, Set<Element> gone) {
    if (!gone.contains(way)) {
      List<Node> rest =
          Drawing.withoutRepeats(
              way.getNodes().stream().filter(node -> !gone.contains(node)).toList());
      if (rest.size() < 2) {
        gone.add(way);
      } else {
        edit.set(way, WAY__NODES, rest);
      }
    }
  }
}

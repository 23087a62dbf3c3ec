package org.laneless.internal.core.edit;

import static org.laneless.model.ModelPackage.Literals.FILE_INFO__CREDIT;
import static org.laneless.model.ModelPackage.Literals.TURN_RESTRICTION__VIA_WAYS;
import static org.laneless.model.ModelPackage.Literals.WAY__NODES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.laneless.model.Element;
import org.laneless.model.FileInfo;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;

/** The roads of another network, such as a download, that a network does not have yet. */
public final class Additions {
  private final List<Element> elements = new ArrayList<>();
  private final String credit;

  /** Takes the other network apart. Where both have an id, the user's own object stands. */
  public Additions(Network own, Network other) {
    credit = other.getInfo().getCredit();
    Map<Long, Node> nodes = byId(own.getNodes());
    Map<Long, Way> ways = byId(own.getWays());
    Set<Long> turns = byId(own.getTurnRestrictions()).keySet();
    for (Way way : other.getWays()) {
      if (ways.putIfAbsent(way.getId(), way) == null) {
        for (Node node : way.getNodes()) {
          if (nodes.putIfAbsent(node.getId(), node) == null) {
            elements.add(node);
          }
        }
        way.eSet(WAY__NODES, way.getNodes().stream().map(node -> nodes.get(node.getId())).toList());
        elements.add(way);
      }
    }
    for (TurnRestriction turn : other.getTurnRestrictions()) {
      Node via = turn.getViaNode();
      if (!turns.contains(turn.getId()) && (via == null || nodes.containsKey(via.getId()))) {
        turn.setFrom(ways.get(turn.getFrom().getId()));
        turn.setTo(ways.get(turn.getTo().getId()));
        turn.setViaNode(via == null ? null : nodes.get(via.getId()));
        turn.eSet(
            TURN_RESTRICTION__VIA_WAYS,
            turn.getViaWays().stream().map(way -> ways.get(way.getId())).distinct().toList());
        elements.add(turn);
      }
    }
    other.getNodes().clear();
    other.getWays().clear();
    other.getTurnRestrictions().clear();
  }

  private static <T extends Element> Map<Long, T> byId(List<T> elements) {
    Map<Long, T> byId = new HashMap<>();
    elements.forEach(element -> byId.putIfAbsent(element.getId(), element));
    return byId;
  }

  public long wayCount() {
    return elements.stream().filter(Way.class::isInstance).count();
  }

  /** Also adds the other network's credit. */
  public void addTo(Edit edit) {
    edit.addAll(elements);
    FileInfo info = edit.network().getInfo();
    if (!elements.isEmpty() && !info.getCredit().contains(credit)) {
      edit.set(
          info,
          FILE_INFO__CREDIT,
          info.getCredit().isEmpty() ? credit : info.getCredit() + "; " + credit);
    }
  }
}

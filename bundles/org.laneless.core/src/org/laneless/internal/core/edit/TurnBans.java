package org.laneless.internal.core.edit;

import java.util.ArrayList;
import java.util.List;
import org.laneless.model.ModelFactory;
import org.laneless.model.Node;
import org.laneless.model.TurnKind;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;

/** Bans turns at junctions. */
public final class TurnBans {
  /** One side of a junction: a way, and its next node on that side. */
  public record Arm(Way way, Node neighbour) {}

  private TurnBans() {}

  /** The arms of a junction. A way that passes through it has two. */
  public static List<Arm> arms(Topology topology, Node junction) {
    List<Arm> arms = new ArrayList<>();
    for (Way way : topology.waysAt(junction)) {
      List<Node> nodes = way.getNodes();
      for (int i = 1; i < nodes.size(); i++) {
        if (nodes.get(i) == junction || nodes.get(i - 1) == junction) {
          arms.add(new Arm(way, nodes.get(nodes.get(i) == junction ? i - 1 : i)));
        }
      }
    }
    return arms;
  }

  /** Splits ways that pass through the junction, so that the ban says which side it means. */
  public static TurnRestriction ban(Edit edit, Arm from, Node junction, Arm to) {
    Way in = endingAt(edit, from, junction);
    Way out = endingAt(edit, to, junction);
    for (TurnRestriction each : edit.network().getTurnRestrictions()) {
      if (each.getFrom() == in && each.getViaNode() == junction && each.getTo() == out) {
        throw new EditRefused("Turn restriction " + each.getId() + " already covers this turn.");
      }
    }
    TurnRestriction turn = ModelFactory.eINSTANCE.createTurnRestriction();
    turn.setKind(TurnKind.NO);
    turn.setFrom(in);
    turn.setViaNode(junction);
    turn.setTo(out);
    return edit.addNew(turn);
  }

  private static Way endingAt(Edit edit, Arm arm, Node junction) {
    List<Way> ways =
        arms(edit.topology(), junction).stream()
            .filter(each -> each.neighbour == arm.neighbour)
            .map(Arm::way)
            .toList();
    if (ways.isEmpty()) {
      throw new EditRefused("Way " + arm.way.getId() + " does not meet the junction.");
    }
    Way way = ways.contains(arm.way) ? arm.way : ways.get(ways.size() - 1);
    if (!Splitting.canSplit(way, junction)) {
      return way;
    }
    Splitting.split(edit, way, junction);
    return endingAt(edit, arm, junction);
  }
}

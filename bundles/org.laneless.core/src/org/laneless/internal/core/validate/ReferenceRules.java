package org.laneless.internal.core.validate;

import static org.laneless.model.ModelPackage.Literals.AREA__ZONE;
import static org.laneless.model.ModelPackage.Literals.ZONE__NODE;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneless.internal.core.edit.Deletion;
import org.laneless.internal.core.edit.Edit;
import org.laneless.model.Connector;
import org.laneless.model.Element;
import org.laneless.model.Node;
import org.laneless.model.TurnKind;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;

/** Finds ways, connectors, zones and turn restrictions whose parts are missing or do not meet. */
final class ReferenceRules {
  private final Survey survey;

  private ReferenceRules(Survey survey) {
    this.survey = survey;
  }

  static void check(Survey survey, Report report) {
    ReferenceRules rules = new ReferenceRules(survey);
    rules.ways(report);
    rules.zones(report);
    rules.deletable(
        report, Rule.BROKEN_CONNECTOR, survey.network.getConnectors(), "connector", rules::fault);
    rules.deletable(
        report,
        Rule.BROKEN_RESTRICTION,
        survey.network.getTurnRestrictions(),
        "turn restriction",
        rules::fault);
  }

  private void ways(Report report) {
    for (boolean whole : List.of(true, false)) {
      List<Way> broken =
          survey.pulse.filter(
              survey.brokenWays, way -> way.getNodes().stream().allMatch(survey::holds) == whole);
      String fault = whole ? "fewer than two nodes" : "a node that is not in the network";
      report
          .of(Rule.BROKEN_WAY, whole ? Severity.WARNING : Severity.ERROR, broken)
          .fixAll("Delete the way", "Delete the ways", Deletion::delete)
          .say("ways have " + fault, way -> Words.name(way) + " has " + fault);
    }
  }

  private void zones(Report report) {
    report
        .of(
            Rule.BROKEN_REFERENCE,
            Severity.ERROR,
            survey.pulse.filter(
                survey.zones, zone -> zone.getNode() != null && !survey.holds(zone.getNode())))
        .fixEach(
            "Detach the zone from the node",
            "Detach the zones from the nodes",
            (edit, zone) -> edit.set(zone, ZONE__NODE, null))
        .say(
            "zones are nodes that are not in the network",
            zone -> Words.name(zone) + " is a node that is not in the network");
    report
        .of(
            Rule.BROKEN_REFERENCE,
            Severity.WARNING,
            survey.pulse.filter(
                survey.network.getAreas(),
                area -> area.getZone() != null && !survey.holds(area.getZone())))
        .fixEach(
            "Detach the area from the zone",
            "Detach the areas from the zones",
            (edit, area) -> edit.set(area, AREA__ZONE, null))
        .say(
            "areas bound zones that are not in the network",
            area -> Words.name(area) + " bounds a zone that is not in the network");
  }

  /** The fault is a phrase that follows the element's name, or empty. */
  private <T extends Element> void deletable(
      Report report, Rule rule, List<T> all, String noun, Function<T, String> fault) {
    report
        .of(rule, Severity.WARNING, survey.pulse.filter(all, each -> !fault.apply(each).isEmpty()))
        .fixAll("Delete the " + noun, "Delete the " + noun + "s", Edit::removeAll)
        .say(noun + "s are broken", each -> Words.name(each) + " " + fault.apply(each));
  }

  private String fault(Connector connector) {
    if (!survey.holds(connector.getZone())) {
      return "has no zone";
    }
    String own = "of " + Words.name(connector.getZone());
    if (!survey.holds(connector.getNode())) {
      return own + " has no node";
    }
    return survey.isOnRoad(survey.vertex(connector.getNode())) || survey.roads.isEmpty()
        ? ""
        : own + " ends at " + Words.name(connector.getNode()) + ", where no class drives";
  }

  private String fault(TurnRestriction turn) {
    if (!survey.holds(turn.getFrom()) || !survey.holds(turn.getTo())) {
      return "lacks the way that it leads " + (survey.holds(turn.getFrom()) ? "to" : "from");
    }
    String own = "from " + Words.name(turn.getFrom()) + " to " + Words.name(turn.getTo());
    List<Way> via = turn.getViaWays();
    if (via.isEmpty() ? !survey.holds(turn.getViaNode()) : !via.stream().allMatch(survey::holds)) {
      return own + " lacks the node or the ways that it goes by";
    }
    if (!via.isEmpty()) {
      Way previous = turn.getFrom();
      for (Way next : Stream.concat(via.stream(), Stream.of(turn.getTo())).toList()) {
        if (Collections.disjoint(previous.getNodes(), next.getNodes())) {
          return own + " is broken: way " + previous.getId() + " does not meet way " + next.getId();
        }
        previous = next;
      }
      return "";
    }
    Node node = turn.getViaNode();
    if (!turn.getFrom().getNodes().contains(node) || !turn.getTo().getNodes().contains(node)) {
      return own + " is broken: the ways do not meet at node " + node.getId();
    }
    return turn.getKind() == TurnKind.ONLY && runsOnlyInto(turn.getTo(), survey.vertex(node))
        ? own + " allows only a turn against a one-way street"
        : "";
  }

  private boolean runsOnlyInto(Way way, int vertex) {
    int[] arms =
        IntStream.range(survey.firstArm(vertex), survey.firstArm(vertex + 1))
            .map(survey::arm)
            .filter(arm -> !survey.isConnector(arm) && survey.road(arm).way() == way)
            .toArray();
    return arms.length > 0
        && IntStream.of(arms)
            .noneMatch(arm -> survey.road(arm).profile().direction(arm % 2 == 0).isDriven());
  }
}

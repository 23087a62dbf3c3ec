package org.laneless.internal.core.validate;

import static org.laneless.model.ModelPackage.Literals.SIGNAL__GREEN_SECONDS;
import static org.laneless.model.ModelPackage.Literals.SIGNAL__RED_SECONDS;
import static org.laneless.model.ModelPackage.Literals.WAY__BUSES_PER_HOUR;
import static org.laneless.model.ModelPackage.Literals.WAY__CAPACITY;
import static org.laneless.model.ModelPackage.Literals.WAY__DELAY_FACTOR;
import static org.laneless.model.ModelPackage.Literals.WAY__DELAY_POWER;
import static org.laneless.model.ModelPackage.Literals.WAY__FREE_FLOW_TIME;
import static org.laneless.model.ModelPackage.Literals.WAY__LEFT_TURN_RADIUS_METRES;
import static org.laneless.model.ModelPackage.Literals.WAY__LEFT_TURN_SHARE;
import static org.laneless.model.ModelPackage.Literals.WAY__LENGTH;
import static org.laneless.model.ModelPackage.Literals.WAY__RIGHT_TURN_RADIUS_METRES;
import static org.laneless.model.ModelPackage.Literals.WAY__RIGHT_TURN_SHARE;
import static org.laneless.model.ModelPackage.Literals.WAY__TOLL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.edit.Deletion;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.roads.WayProfile.OddTag;
import org.laneless.internal.core.validate.Survey.Road;
import org.laneless.model.Element;
import org.laneless.model.Node;
import org.laneless.model.Units;
import org.laneless.model.Way;

/** Finds impossible numbers and unreadable tags, only where some class drives. */
final class ValueRules {
  private record Limit(EAttribute attribute, String name, String range, DoublePredicate allows) {
    static Limit amount(EAttribute attribute, String name) {
      return new Limit(attribute, name, "0 or more", ValueRules::isAmount);
    }

    /** An infinite length or time closes a way, and an infinite capacity never fills. */
    static Limit unbounded(EAttribute attribute, String name) {
      return new Limit(attribute, name, "0 or more", value -> value >= 0);
    }

    static Limit share(EAttribute attribute, String name) {
      return new Limit(attribute, name, "from 0 to 1", value -> value >= 0 && value <= 1);
    }
  }

  private record Odd(Way way, OddTag tag) {}

  private static final List<Limit> LIMITS =
      List.of(
          Limit.unbounded(WAY__LENGTH, "length"),
          Limit.unbounded(WAY__FREE_FLOW_TIME, "free-flow time"),
          Limit.unbounded(WAY__CAPACITY, "capacity"),
          Limit.amount(WAY__DELAY_FACTOR, "delay factor"),
          Limit.amount(WAY__DELAY_POWER, "delay power"),
          Limit.amount(WAY__TOLL, "toll"),
          Limit.amount(WAY__BUSES_PER_HOUR, "number of buses"),
          Limit.share(WAY__RIGHT_TURN_SHARE, "right-turn share"),
          Limit.share(WAY__LEFT_TURN_SHARE, "left-turn share"),
          Limit.amount(WAY__RIGHT_TURN_RADIUS_METRES, "right-turn radius"),
          Limit.amount(WAY__LEFT_TURN_RADIUS_METRES, "left-turn radius"));

  private ValueRules() {}

  static boolean isAmount(double value) {
    return value >= 0 && value < Double.POSITIVE_INFINITY;
  }

  static boolean isPositive(double value) {
    return value > 0 && isAmount(value);
  }

  /** Whether the way's own attributes make its delay impassable. */
  static boolean isClosed(Way way) {
    Double time = way.getFreeFlowTime() == null ? way.getLength() : way.getFreeFlowTime();
    return is(time, Double.POSITIVE_INFINITY)
        || (is(way.getCapacity(), 0) && !is(way.getDelayFactor(), 0));
  }

  private static boolean is(@Nullable Double given, double value) {
    return given != null && given.doubleValue() == value;
  }

  static void check(Survey survey, Report report) {
    attributes(survey, report);
    oddTags(survey, report);
    signals(survey, report);
    positions(survey, report);
  }

  private static void attributes(Survey survey, Report report) {
    Map<Limit, List<Way>> beyond = new LinkedHashMap<>();
    List<Way> closed = new ArrayList<>();
    for (Road road : survey.roads) {
      survey.pulse.beat();
      for (Limit limit : LIMITS) {
        if (road.way().eGet(limit.attribute) instanceof Double value && !limit.allows.test(value)) {
          beyond.computeIfAbsent(limit, first -> new ArrayList<>()).add(road.way());
        }
      }
      if (isClosed(road.way())) {
        closed.add(road.way());
      }
    }
    beyond.forEach(
        (limit, ways) ->
            report
                .of(Rule.IMPOSSIBLE_VALUE, Severity.ERROR, ways)
                .fixEach(
                    "Reset the " + limit.name + " to its default",
                    "Reset the " + limit.name + " of them all to its default",
                    (edit, way) ->
                        edit.set(way, limit.attribute, limit.attribute.getDefaultValue()))
                .say(
                    "ways have an impossible " + limit.name,
                    way ->
                        "the "
                            + limit.name
                            + " of "
                            + Words.name(way)
                            + " is "
                            + Words.number((Double) way.eGet(limit.attribute))
                            + ", but must be "
                            + limit.range));
    report
        .of(Rule.CLOSED_WAY, Severity.WARNING, closed)
        .fixEach("Reset to the default", "Reset them all to the default", ValueRules::reopen)
        .say(
            "ways are closed by their capacity or time",
            way ->
                Words.name(way)
                    + " is closed to all traffic, as its "
                    + (is(way.getCapacity(), 0) ? "capacity is 0" : "free-flow time is infinite"));
  }

  private static void reopen(Edit edit, Way way) {
    if (is(way.getCapacity(), 0)) {
      edit.set(way, WAY__CAPACITY, null);
    }
    for (EAttribute total : List.of(WAY__FREE_FLOW_TIME, WAY__LENGTH)) {
      if (is((Double) way.eGet(total), Double.POSITIVE_INFINITY)) {
        edit.set(way, total, null);
      }
    }
  }

  /** Grouped by key, so that one mistyped width is not lost among a city's odd access tags. */
  private static void oddTags(Survey survey, Report report) {
    Map<String, List<Odd>> byKey = new TreeMap<>();
    for (Road road : survey.roads) {
      survey.pulse.beat();
      for (OddTag tag : road.profile().oddTags()) {
        byKey.computeIfAbsent(tag.key(), key -> new ArrayList<>()).add(new Odd(road.way(), tag));
      }
    }
    byKey.forEach(
        (key, odd) ->
            report
                .of(Rule.ODD_TAG, Severity.WARNING, odd, each -> List.of(each.way))
                .fixEach(
                    "Remove the " + key + " tag",
                    "Remove these " + key + " tags",
                    (edit, each) -> edit.setTags(each.way, each.way.getTags().without(key)))
                .say(
                    "ways have an unusable " + key + " tag",
                    each -> "on " + Words.name(each.way) + ", " + each.tag.message()));
  }

  private static void signals(Survey survey, Report report) {
    List<Node> signalled =
        survey.pulse.filter(
            survey.nodes, node -> node.getSignal() != null && survey.isOnRoad(survey.vertex(node)));
    for (Limit limit :
        List.of(
            Limit.amount(SIGNAL__RED_SECONDS, "red time"),
            new Limit(
                SIGNAL__GREEN_SECONDS, "green time", "more than 0", ValueRules::isPositive))) {
      List<Node> impossible =
          survey.pulse.filter(
              signalled,
              node ->
                  node.getSignal().eGet(limit.attribute) instanceof Double seconds
                      && !limit.allows.test(seconds));
      report
          .of(Rule.IMPOSSIBLE_TIMING, Severity.ERROR, impossible)
          .fixEach(
              "Use the default " + limit.name,
              "Use the default " + limit.name + " at them all",
              (edit, node) -> edit.set(node.getSignal(), limit.attribute, null))
          .say(
              "signals have an impossible " + limit.name,
              node ->
                  "the signal at "
                      + survey.place(node)
                      + " has a "
                      + limit.name
                      + " of "
                      + Words.number((Double) node.getSignal().eGet(limit.attribute))
                      + " s, which must be "
                      + limit.range);
    }
  }

  /** A link table has lengths of its own, and so needs no positions. */
  private static void positions(Survey survey, Report report) {
    List<Node> needed =
        survey.pulse.filter(
            survey.nodes,
            node ->
                !survey.isLocated(node.getX(), node.getY())
                    && survey.waysAt(survey.vertex(node)).stream()
                        .anyMatch(way -> way.getLength() == null));
    report
        .of(
            Rule.NO_POSITION,
            Severity.ERROR,
            needed,
            node ->
                Stream.<Element>concat(Stream.of(node), survey.waysAt(survey.vertex(node)).stream())
                    .toList())
        .fixAll("Delete the node", "Delete the nodes", Deletion::delete)
        .say(
            "nodes have no possible position",
            node ->
                survey.place(node) + " has no possible position, so the way's length is unknown");
    if (survey.network.getUnits() == Units.METRIC) {
      report
          .of(
              Rule.NO_POSITION,
              Severity.WARNING,
              survey.pulse.filter(
                  survey.zones,
                  zone -> zone.getNode() == null && !survey.isLocated(zone.getX(), zone.getY())))
          .say(
              "zones have no possible position",
              zone ->
                  Words.name(zone)
                      + " has no possible position, so the length of its connectors is unknown");
    }
  }
}

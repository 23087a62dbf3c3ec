package org.laneless.internal.core.validate;

import static org.laneless.model.ModelPackage.Literals.WAY__NODES;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.prepare.RoadFilter;
import org.laneless.internal.core.validate.Survey.Road;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;

/**
 * Finds one-way roads that stop short of the road that continues them. A map that is merged from
 * districts lacks such pieces at their borders, and one of them can put a whole bridge out of use.
 */
public final class OneWayGaps {
  private static final double MOST_METRES = 150;

  /** A road that meets the other so close by is a stub beside it. */
  private static final double JOINED_METRES = 400;

  private static final double LEAST_COSINE = Math.cos(Math.toRadians(30));

  /** A loose end, and the best continuation so far. */
  private static final class End {
    /** Runs from the way's last bend to the end, whichever way the traffic goes. */
    final int arm;

    /** Whether traffic arrives here, or else should set out from here. */
    final boolean outward;

    /** Goes on from the far side of the gap, or -1. */
    int next = -1;

    double metres = MOST_METRES;

    End(int arm, boolean outward) {
      this.arm = arm;
      this.outward = outward;
    }
  }

  private record Break(Way way, Node end, Node target, boolean isOnMainRoad, String message) {
    void join(Edit edit) {
      List<Node> nodes = new ArrayList<>(way.getNodes());
      nodes.add(nodes.get(0) == end ? 0 : nodes.size(), target);
      edit.set(way, WAY__NODES, nodes);
    }
  }

  private final Survey survey;
  private final Inspection inspection;

  private OneWayGaps(Inspection inspection) {
    this.inspection = inspection;
    survey = inspection.survey();
  }

  static void check(Inspection on) {
    List<Break> all = new OneWayGaps(on).find();
    for (boolean main : List.of(true, false)) {
      on.report
          .of(
              Rule.ONE_WAY_GAP,
              Severity.WARNING,
              on.pulse.filter(all, each -> each.isOnMainRoad == main),
              each -> List.of(each.end))
          .fixEach("Close the gap", "Close each gap", (edit, each) -> each.join(edit))
          .fixEach(
              "Mark it as a dead end",
              "Mark them all as dead ends",
              (edit, each) -> NearMisses.markNoExit(edit, each.end))
          .say(
              "one-way " + (main ? "main roads" : "minor streets") + " stop short of the next road",
              Break::message);
    }
  }

  /** Applies the quick fix to every gap, with a warning for each. */
  public static void closeAll(Network network, Warnings warnings, Progress progress) {
    List<Break> all = new OneWayGaps(new Inspection(network, progress)).find();
    new Document(network).edit("Close each gap", edit -> all.forEach(each -> each.join(edit)));
    all.forEach(each -> warnings.add("A gap in the map was closed: " + each.message));
  }

  private List<Break> find() {
    List<End> ends = Plan.hasScale(survey.network) ? looseEnds() : List.of();
    if (ends.isEmpty()) {
      return List.of();
    }
    Plan plan = new Plan(survey, 16 * ends.size());
    for (int end = 0; end < ends.size(); end++) {
      survey.pulse.beat();
      plan.file(end, survey.head(ends.get(end).arm), MOST_METRES);
    }
    for (int arm = 0; arm < 2 * survey.roadSegments(); arm++) {
      survey.pulse.beat();
      int from = survey.tail(arm);
      IntArrayList near = plan.filed(Plan.cell(plan.east[from]), Plan.cell(plan.north[from]));
      for (int i = 0; near != null && i < near.size(); i++) {
        survey.pulse.beat();
        End end = ends.get(near.get(i));
        double metres = plan.distance(survey.head(end.arm), from);
        if (metres < end.metres && isInLine(plan, end, arm, metres) && continues(end, arm)) {
          end.next = arm;
          end.metres = metres;
        }
      }
    }
    List<Break> breaks = new ArrayList<>();
    BitSet targets = new BitSet();
    for (End end : ends) {
      survey.pulse.beat();
      // Two ends that face each other are one gap.
      if (!targets.get(survey.head(end.arm)) && isGap(plan, end)) {
        targets.set(survey.tail(end.next));
        breaks.add(describe(end));
      }
    }
    return breaks;
  }

  private List<End> looseEnds() {
    List<End> ends = new ArrayList<>();
    for (int vertex = 0; vertex < survey.nodes.size(); vertex++) {
      survey.pulse.beat();
      // An end with a connector is a way into or out of the map.
      if (survey.firstArm(vertex + 1) == survey.firstArm(vertex) + 1
          && NearMisses.isLooseEnd(survey, vertex)
          && !Words.tags(survey.nodes.get(vertex)).has(RoadFilter.THINNED)) {
        int arm = survey.arm(survey.firstArm(vertex)) ^ 1;
        boolean outward = open(arm).contains(true);
        if (outward != open(arm ^ 1).contains(true)) {
          ends.add(new End(arm, outward));
        }
      }
    }
    return ends;
  }

  private List<Boolean> open(int arm) {
    return survey.road(arm).profile().direction((arm & 1) == 0).open();
  }

  /** Whether the arm lies ahead of the end, and runs on in its direction. */
  private boolean isInLine(Plan plan, End end, int arm, double metres) {
    int bend = survey.tail(end.arm);
    int tip = survey.head(end.arm);
    return plan.cosine(bend, tip, survey.tail(arm), survey.head(arm)) >= LEAST_COSINE
        && (metres <= NearMisses.NEAR_METRES
            || plan.cosine(bend, tip, tip, survey.tail(arm)) >= LEAST_COSINE);
  }

  /** Whether the arm is of the end's road type, and joins all its traffic to the network. */
  private boolean continues(End end, int arm) {
    Road own = survey.road(end.arm);
    Road other = survey.road(arm);
    int against = end.outward ? 0 : 1;
    return own != other
        && own.profile().roadType().equals(other.profile().roadType())
        && mayBeOneStreet(own.way(), other.way())
        // A bridge comes down to where another way ends, and never into the middle of one.
        && (isLevel(end, arm) || isEndOf(other.way(), survey.nodes.get(survey.tail(arm))))
        && IntStream.range(0, survey.classes.size())
            .filter(open(end.arm ^ against)::get)
            .allMatch(
                vehicles ->
                    open(arm ^ against).get(vehicles)
                        && inspection
                            .reaches()
                            .get(vehicles)
                            .joinsMain(survey.head(arm), end.outward));
  }

  /**
   * Where the map's edge cuts a grid, a street's neighbour often lies ahead of its end. But a
   * bridge or a tunnel has a name of its own.
   */
  private static boolean mayBeOneStreet(Way one, Way other) {
    String name = Words.tags(one).get("name", "");
    String next = Words.tags(other).get("name", "");
    return name.isEmpty()
        || next.isEmpty()
        || name.equals(next)
        || NearMisses.layer(one) != 0
        || NearMisses.layer(other) != 0;
  }

  private boolean isLevel(End end, int arm) {
    return NearMisses.layer(survey.road(end.arm).way()) == NearMisses.layer(survey.road(arm).way());
  }

  private static boolean isEndOf(Way way, Node node) {
    return way.getNodes().get(0) == node || way.getNodes().get(way.getNodes().size() - 1) == node;
  }

  /** What nearly touches on one level is a near miss. */
  private boolean isGap(Plan plan, End end) {
    return end.next >= 0
        && !NearMisses.isNoExit(survey.nodes.get(survey.tail(end.next)))
        && (end.metres > NearMisses.NEAR_METRES || !isLevel(end, end.next))
        && !plan.drivesFrom(survey.head(end.arm), JOINED_METRES).containsKey(survey.tail(end.next));
  }

  private Break describe(End end) {
    Road own = survey.road(end.arm);
    Node tip = survey.nodes.get(survey.head(end.arm));
    List<Boolean> open = open(end.outward ? end.arm : end.arm ^ 1);
    List<Integer> classes = IntStream.range(0, open.size()).filter(open::get).boxed().toList();
    String message =
        "%s %s at node %d, %d m %s %s, so %s cannot drive through"
            .formatted(
                Words.name(own.way()),
                end.outward ? "ends" : "starts",
                tip.getId(),
                Math.round(end.metres),
                end.outward ? "short of" : "beyond",
                Words.name(survey.road(end.next).way()),
                Words.traffic(survey.classes, classes));
    return new Break(
        own.way(), tip, survey.nodes.get(survey.tail(end.next)), own.isMain(), message);
  }
}

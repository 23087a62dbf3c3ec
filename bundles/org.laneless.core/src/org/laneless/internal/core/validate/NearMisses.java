package org.laneless.internal.core.validate;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntDoubleHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.laneless.internal.core.edit.Edit;
import org.laneless.model.Element;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.laneless.model.values.Tags;

/** Finds dead ends that stop just short of another road, or just beyond it. */
final class NearMisses {
  static final double NEAR_METRES = 5;

  /** An end that reaches the other road by so short a drive is a stub, and not a gap. */
  static final double JOINED_METRES = 30;

  private final Survey survey;

  /** Its cells hold indexes into the ends. */
  private final Plan plan;

  private final double[] east;
  private final double[] north;
  private final IntArrayList ends = new IntArrayList();
  private final int[] nearestArm;
  private final double[] nearestMetres;

  private NearMisses(Survey survey) {
    this.survey = survey;
    for (int vertex = 0; vertex < survey.nodes.size(); vertex++) {
      survey.pulse.beat();
      if (isLooseEnd(survey, vertex)) {
        ends.add(vertex);
      }
    }
    plan = new Plan(survey, 2 * ends.size());
    east = plan.east;
    north = plan.north;
    nearestArm = new int[ends.size()];
    nearestMetres = new double[ends.size()];
    Arrays.fill(nearestMetres, Double.POSITIVE_INFINITY);
  }

  static void check(Survey survey, Report report) {
    if (!Plan.hasScale(survey.network)) {
      return;
    }
    report
        .of(
            Rule.NEAR_MISS,
            Severity.WARNING,
            new NearMisses(survey).find(),
            gap -> List.of(gap.end()))
        .fixEach(
            "Join the end to the road", "Join each end to its road", (edit, gap) -> gap.join(edit))
        .fixEach(
            "Mark it as a dead end",
            "Mark them all as dead ends",
            (edit, gap) -> markNoExit(edit, gap.end()))
        .say(
            "way ends nearly touch another road",
            gap ->
                String.format(
                    Locale.ROOT,
                    "%s ends at node %d, %.1f m from %s, without joining it",
                    Words.name(gap.own()),
                    gap.end().getId(),
                    gap.metres(),
                    gap.own() == gap.other() ? "itself" : Words.name(gap.other())));
  }

  /** 0 on the ground. */
  static int layer(Way way) {
    Tags tags = Words.tags(way);
    String layer = tags.get("layer");
    if (layer != null && layer.matches("[-+]?\\d{1,3}")) {
      return Integer.parseInt(layer);
    }
    return !tags.get("bridge", "no").equals("no")
        ? 1
        : tags.get("tunnel", "no").equals("yes") ? -1 : 0;
  }

  static void markNoExit(Edit edit, Node end) {
    edit.setTags(end, end.getTags().with("noexit", "yes"));
  }

  /** Whether one road ends at the vertex, and nothing says that it is meant to. */
  static boolean isLooseEnd(Survey survey, int vertex) {
    Node node = survey.nodes.get(vertex);
    if (survey.uses[vertex] != 1
        || !survey.isOnRoad(vertex)
        || !survey.isLocated(node.getX(), node.getY())) {
      return false;
    }
    int second = survey.firstArm(vertex) + 1;
    if (second < survey.firstArm(vertex + 1) && !survey.isConnector(survey.arm(second))) {
      return false;
    }
    Way way = survey.road(survey.arm(second - 1)).way();
    return way.getLinkId() == null && !isNoExit(way) && !isNoExit(node);
  }

  private Way wayOfEnd(int vertex) {
    return survey.road(survey.arm(survey.firstArm(vertex))).way();
  }

  static boolean isNoExit(Element element) {
    Tags tags = Words.tags(element);
    return tags.get("noexit", "").equals("yes") || (element instanceof Node && tags.has("barrier"));
  }

  private List<Gap> find() {
    for (int end = 0; end < ends.size(); end++) {
      survey.pulse.beat();
      plan.file(end, ends.get(end), NEAR_METRES);
    }
    for (int arm = 0; arm < 2 * survey.roadSegments(); arm += 2) {
      survey.pulse.beat();
      offerToEndsNear(arm);
    }
    List<Gap> gaps = new ArrayList<>();
    BitSet reported = new BitSet();
    for (int end = 0; end < ends.size(); end++) {
      survey.pulse.beat();
      int vertex = ends.get(end);
      int arm = nearestArm[end];
      // Two ends that face each other are one gap, and nodes at one point are duplicates.
      if (nearestMetres[end] <= NEAR_METRES
          && !isBeside(
              vertex,
              arm,
              other ->
                  reported.get(other)
                      || plan.distance(vertex, other) == 0
                      || isNoExit(survey.nodes.get(other)))) {
        reported.set(vertex);
        gaps.add(
            new Gap(
                survey.nodes.get(vertex),
                wayOfEnd(vertex),
                survey.road(arm).way(),
                nearestMetres[end]));
      }
    }
    return gaps;
  }

  /** Whether an end of the segment is near the vertex, and passes the test. */
  private boolean isBeside(int vertex, int arm, IntPredicate test) {
    return IntStream.of(survey.tail(arm), survey.head(arm))
        .anyMatch(other -> plan.distance(vertex, other) <= 2 * NEAR_METRES && test.test(other));
  }

  /** Goes along the segment in pieces no longer than a cell. */
  private void offerToEndsNear(int arm) {
    double x = east[survey.tail(arm)];
    double y = north[survey.tail(arm)];
    double pieces = Math.ceil(plan.distance(survey.tail(arm), survey.head(arm)) / Plan.CELL_METRES);
    if (pieces > ends.size()) {
      IntStream.range(0, ends.size()).forEach(end -> offer(arm, end));
      return;
    }
    double dx = (east[survey.head(arm)] - x) / pieces;
    double dy = (north[survey.head(arm)] - y) / pieces;
    for (int piece = 0; piece < pieces; piece++) {
      survey.pulse.beat();
      for (long column = Plan.cell(Math.min(x, x + dx));
          column <= Plan.cell(Math.max(x, x + dx));
          column++) {
        for (long row = Plan.cell(Math.min(y, y + dy));
            row <= Plan.cell(Math.max(y, y + dy));
            row++) {
          IntArrayList near = plan.filed(column, row);
          for (int i = 0; near != null && i < near.size(); i++) {
            offer(arm, near.get(i));
          }
        }
      }
      x += dx;
      y += dy;
    }
  }

  private void offer(int arm, int end) {
    survey.pulse.beat();
    int vertex = ends.get(end);
    int a = survey.tail(arm);
    int b = survey.head(arm);
    if (a == vertex || b == vertex) {
      return;
    }
    double dx = east[b] - east[a];
    double dy = north[b] - north[a];
    double share = Gap.foot(east[vertex] - east[a], north[vertex] - north[a], dx, dy);
    double metres =
        Plan.length(east[a] + share * dx - east[vertex], north[a] + share * dy - north[vertex]);
    if (metres <= NEAR_METRES
        && metres < nearestMetres[end]
        && layer(wayOfEnd(vertex)) == layer(survey.road(arm).way())) {
      IntDoubleHashMap drives = plan.drivesFrom(vertex, JOINED_METRES);
      double viaA = drives.getOrDefault(a, Double.POSITIVE_INFINITY) + share * plan.distance(a, b);
      double viaB =
          drives.getOrDefault(b, Double.POSITIVE_INFINITY) + (1 - share) * plan.distance(a, b);
      if (Math.min(viaA, viaB) > JOINED_METRES) {
        nearestArm[end] = arm;
        nearestMetres[end] = metres;
      }
    }
  }
}

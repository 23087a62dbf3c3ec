package org.laneless.internal.core.validate;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntDoubleHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.laneless.internal.core.Geometry;
import org.laneless.model.Coordinates;
import org.laneless.model.Element;
import org.laneless.model.Node;
import org.laneless.model.Units;
import org.laneless.model.Way;
import org.laneless.model.values.Tags;

/** Finds dead ends that stop just short of another road, or just beyond it. */
final class NearMisses {
  static final double NEAR_METRES = 5;

  /** An end that reaches the other road by so short a drive is a stub, and not a gap. */
  static final double JOINED_METRES = 30;

  private static final double CELL_METRES = 100;

  private final Survey survey;

  /** Positions in metres, on a projection that is true at the network's mean latitude. */
  private final double[] east;

  private final double[] north;
  private final IntArrayList ends = new IntArrayList();

  /** Indexes into the ends, in every cell that lies near them. */
  private final LongObjectHashMap<IntArrayList> cells;

  private final int[] nearestArm;
  private final double[] nearestMetres;

  private NearMisses(Survey survey) {
    this.survey = survey;
    east = new double[survey.nodes.size()];
    north = new double[east.length];
    project();
    for (int vertex = 0; vertex < east.length; vertex++) {
      survey.pulse.beat();
      if (isLooseEnd(vertex)) {
        ends.add(vertex);
      }
    }
    cells = new LongObjectHashMap<>(2 * ends.size());
    nearestArm = new int[ends.size()];
    nearestMetres = new double[ends.size()];
    Arrays.fill(nearestMetres, Double.POSITIVE_INFINITY);
  }

  static void check(Survey survey, Report report) {
    // On a plane in unnamed units, no distance can be called small.
    if (survey.network.getUnits() == Units.UNNAMED
        && survey.network.getCoordinates() == Coordinates.PLANE) {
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
            (edit, gap) -> edit.setTags(gap.end(), gap.end().getTags().with("noexit", "yes")))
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

  private void project() {
    double sum = 0;
    int located = 0;
    for (int vertex = 0; vertex < east.length; vertex++) {
      survey.pulse.beat();
      Node node = survey.nodes.get(vertex);
      boolean known = survey.isLocated(node.getX(), node.getY());
      east[vertex] = known ? node.getX() : Double.NaN;
      north[vertex] = known ? node.getY() : Double.NaN;
      sum += known ? node.getY() : 0;
      located += known ? 1 : 0;
    }
    if (survey.network.getCoordinates() == Coordinates.DEGREES) {
      double degree = Math.toRadians(Geometry.EARTH_RADIUS_METRES);
      double eastDegree = degree * Math.cos(Math.toRadians(sum / located));
      for (int vertex = 0; vertex < east.length; vertex++) {
        east[vertex] *= eastDegree;
        north[vertex] *= degree;
      }
    }
  }

  private boolean isLooseEnd(int vertex) {
    if (survey.uses[vertex] != 1 || !survey.isOnRoad(vertex) || Double.isNaN(east[vertex])) {
      return false;
    }
    int second = survey.firstArm(vertex) + 1;
    if (second < survey.firstArm(vertex + 1) && !survey.isConnector(survey.arm(second))) {
      return false;
    }
    Way way = wayOfEnd(vertex);
    return way.getLinkId() == null && !isNoExit(way) && !isNoExit(survey.nodes.get(vertex));
  }

  private Way wayOfEnd(int vertex) {
    return survey.road(survey.arm(survey.firstArm(vertex))).way();
  }

  private static boolean isNoExit(Element element) {
    Tags tags = Words.tags(element);
    return tags.get("noexit", "").equals("yes") || (element instanceof Node && tags.has("barrier"));
  }

  private List<Gap> find() {
    for (int end = 0; end < ends.size(); end++) {
      survey.pulse.beat();
      enter(end, east[ends.get(end)], north[ends.get(end)]);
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
                      || distance(vertex, other) == 0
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
        .anyMatch(other -> distance(vertex, other) <= 2 * NEAR_METRES && test.test(other));
  }

  private void enter(int end, double x, double y) {
    for (long column = cell(x - NEAR_METRES); column <= cell(x + NEAR_METRES); column++) {
      for (long row = cell(y - NEAR_METRES); row <= cell(y + NEAR_METRES); row++) {
        if (!cells.containsKey(key(column, row))) {
          cells.put(key(column, row), new IntArrayList());
        }
        cells.get(key(column, row)).add(end);
      }
    }
  }

  private static long cell(double metres) {
    return (int) Math.floor(metres / CELL_METRES);
  }

  private static long key(long column, long row) {
    return (column << Integer.SIZE) + row;
  }

  /** Goes along the segment in pieces no longer than a cell. */
  private void offerToEndsNear(int arm) {
    double x = east[survey.tail(arm)];
    double y = north[survey.tail(arm)];
    double pieces = Math.ceil(distance(survey.tail(arm), survey.head(arm)) / CELL_METRES);
    if (pieces > ends.size()) {
      IntStream.range(0, ends.size()).forEach(end -> offer(arm, end));
      return;
    }
    double dx = (east[survey.head(arm)] - x) / pieces;
    double dy = (north[survey.head(arm)] - y) / pieces;
    for (int piece = 0; piece < pieces; piece++) {
      survey.pulse.beat();
      for (long column = cell(Math.min(x, x + dx)); column <= cell(Math.max(x, x + dx)); column++) {
        for (long row = cell(Math.min(y, y + dy)); row <= cell(Math.max(y, y + dy)); row++) {
          IntArrayList near = cells.get(key(column, row));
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
        length(east[a] + share * dx - east[vertex], north[a] + share * dy - north[vertex]);
    if (metres <= NEAR_METRES
        && metres < nearestMetres[end]
        && layer(wayOfEnd(vertex)) == layer(survey.road(arm).way())) {
      IntDoubleHashMap drives = drivesFrom(vertex);
      double viaA = drives.getOrDefault(a, Double.POSITIVE_INFINITY) + share * distance(a, b);
      double viaB = drives.getOrDefault(b, Double.POSITIVE_INFINITY) + (1 - share) * distance(a, b);
      if (Math.min(viaA, viaB) > JOINED_METRES) {
        nearestArm[end] = arm;
        nearestMetres[end] = metres;
      }
    }
  }

  /** The metres to each node that is joined close by, in whatever direction the roads run. */
  private IntDoubleHashMap drivesFrom(int start) {
    IntDoubleHashMap metres = new IntDoubleHashMap();
    metres.put(start, 0);
    IntArrayList queue = IntArrayList.from(start);
    for (int next = 0; next < queue.size(); next++) {
      survey.pulse.beat();
      int vertex = queue.get(next);
      for (int i = survey.firstArm(vertex);
          i < survey.firstArm(vertex + 1) && !survey.isConnector(survey.arm(i));
          i++) {
        int head = survey.head(survey.arm(i));
        double drive = metres.get(vertex) + distance(vertex, head);
        if (drive < metres.getOrDefault(head, JOINED_METRES)) {
          metres.put(head, drive);
          queue.add(head);
        }
      }
    }
    return metres;
  }

  private double distance(int a, int b) {
    return length(east[b] - east[a], north[b] - north[a]);
  }

  private static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }
}

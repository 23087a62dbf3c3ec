package org.laneless.internal.example;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.laneless.internal.example.District.Pattern;
import org.laneless.internal.example.StreetPlan.Crossing;
import org.laneless.internal.example.StreetPlan.Piece;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * Grows streets out of the main roads, and more out of those, a block at a time. Each starts on a
 * street that admits all its vehicles, so there are no islands.
 */
final class SideStreets {
  private record Bud(Corner corner, double heading, boolean onAlley) {}

  private static final double QUARTER_TURN = Math.PI / 2;
  private static final double MOST_TURN = 0.3;
  private static final double SNAP_METRES = 26;
  private static final double CLEARANCE_METRES = 16;
  private static final double VERGE_METRES = 20;
  private static final double ALLEY_SHARE = 0.4;
  private static final int MOST_BLOCKS = 14;

  private final StreetPlan plan;
  private final Landscape land;
  private final Random random;
  private final Deque<Bud> buds = new ArrayDeque<>();
  private int named;

  private SideStreets(StreetPlan plan, Landscape land, Random random) {
    this.plan = plan;
    this.land = land;
    this.random = random;
  }

  static void grow(StreetPlan plan, Landscape land, Random random) {
    SideStreets growth = new SideStreets(plan, land, random);
    List<Bud> onMainRoads = new ArrayList<>();
    for (Street road : plan.streets()) {
      for (int i = 1; road.hasFrontage() && i < road.corners.size(); i++) {
        Corner corner = road.corners.get(i);
        double along = Curves.heading(road.corners.get(i - 1).at, corner.at);
        if (!corner.isJunction()) {
          onMainRoads.add(new Bud(corner, along + QUARTER_TURN, false));
          onMainRoads.add(new Bud(corner, along - QUARTER_TURN, false));
        }
      }
    }
    // A few streets get a start and spread their pattern. The others fill what is left.
    Collections.shuffle(onMainRoads, random);
    int early = onMainRoads.size() / 14;
    growth.spread(onMainRoads.subList(0, early));
    growth.spread(onMainRoads.subList(early, onMainRoads.size()));
  }

  private void spread(List<Bud> first) {
    buds.addAll(first);
    while (!buds.isEmpty()) {
      Bud bud = buds.remove();
      if (!isCrowded(bud.corner.at)) {
        grow(bud);
      }
    }
  }

  private void grow(Bud bud) {
    Pattern pattern = District.at(bud.corner.at).pattern();
    boolean alley = bud.onAlley || (pattern == Pattern.OLD && random.nextDouble() < ALLEY_SHARE);
    Street street = new Street(StreetNames.tags(named, alley, pattern));
    Corner tip = bud.corner;
    street.append(tip);
    double heading = bud.heading;
    for (int block = 0; block < MOST_BLOCKS; block++) {
      District district = District.at(tip.at);
      Pattern here = district.pattern();
      double grain = district.grain(tip.at);
      long quarters = Math.round((heading - grain) / QUARTER_TURN);
      double turn = grain + quarters * QUARTER_TURN - heading;
      heading += block == 0 ? turn : Math.max(-MOST_TURN, Math.min(MOST_TURN, turn));
      double metres =
          (quarters % 2 == 0 ? here.longMetres : here.shortMetres)
              * (1 + here.unevenness * (random.nextDouble() - 0.5));
      Optional<Corner> next =
          alley && here != Pattern.OLD ? Optional.empty() : advance(tip, heading, metres, here);
      if (next.isEmpty()) {
        break;
      }
      tip = plan.extend(street, next.get());
      for (int side = -1; side <= 1; side += 2) {
        if (!tip.isJunction() && random.nextDouble() < here.branching) {
          buds.add(new Bud(tip, heading + side * QUARTER_TURN, alley));
        }
      }
      if (random.nextDouble() < here.stopping * (tip.isJunction() ? 3 : 1)) {
        break;
      }
    }
    if (street.corners.size() == 1) {
      street.remove(0);
    } else {
      named++;
    }
  }

  /** The next corner: on a street that lies ahead, or else a block further on, if there is room. */
  private Optional<Corner> advance(Corner tip, double heading, double metres, Pattern pattern) {
    Coordinate end = Curves.step(tip.at, heading, metres);
    if (!Neighbourhood.isBuiltUp(end)) {
      return Optional.empty();
    }
    Optional<Crossing> ahead = plan.firstCrossing(tip, Curves.step(tip.at, heading, 1.45 * metres));
    if (ahead.isEmpty()) {
      Corner corner = new Corner(end);
      boolean fits =
          hasRoom(tip, corner, piece -> false, pattern)
              && land.isClear(tip.at, Curves.step(end, heading, VERGE_METRES));
      return fits ? Optional.of(corner) : Optional.empty();
    }
    boolean joins =
        ahead.get().piece().street().hasFrontage() && random.nextDouble() < pattern.joining;
    return joins ? join(tip, ahead.get(), pattern) : Optional.empty();
  }

  private Optional<Corner> join(Corner tip, Crossing crossing, Pattern pattern) {
    Piece met = crossing.piece();
    Corner nearer =
        met.from().at.distance(crossing.at()) < met.to().at.distance(crossing.at())
            ? met.from()
            : met.to();
    boolean snaps = nearer.at.distance(crossing.at()) < SNAP_METRES;
    Corner corner = snaps ? nearer : new Corner(crossing.at());
    boolean fits =
        tip.distance(corner) > 1.5 * SNAP_METRES
            && corner.streets.stream()
                .allMatch(each -> each.hasFrontage() && !tip.streets.contains(each))
            && !isCrowded(corner.at)
            && hasRoom(
                tip, corner, piece -> snaps ? piece.endsAt(nearer) : piece.equals(met), pattern)
            && land.isClear(tip.at, corner.at);
    if (!fits) {
      return Optional.empty();
    }
    return Optional.of(snaps ? nearer : plan.split(crossing));
  }

  /** Whether a junction here would be too close to another. */
  private boolean isCrowded(Coordinate at) {
    for (Piece piece : plan.near(new LineSegment(at, at), SNAP_METRES)) {
      for (Corner corner : List.of(piece.from(), piece.to())) {
        if (corner.isJunction() && corner.at != at && corner.at.distance(at) < SNAP_METRES) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a new piece keeps clear of all that it does not meet, and leaves no thin block. */
  private boolean hasRoom(Corner from, Corner to, Predicate<Piece> met, Pattern pattern) {
    LineSegment line = new LineSegment(from.at, to.at);
    Coordinate middle = line.midPoint();
    Vector2D direction = new Vector2D(from.at, to.at).normalize();
    Envelope surroundings = new Envelope(from.at, to.at);
    surroundings.expandBy(CLEARANCE_METRES);
    double narrowestBlock = 0.68 * pattern.shortMetres;
    for (Piece piece : plan.near(line, narrowestBlock)) {
      LineSegment other = piece.line();

      boolean meets = piece.endsAt(from) || met.test(piece);
      if (!meets
          && surroundings.intersects(other.p0, other.p1)
          && other.distance(line) < CLEARANCE_METRES) {
        return false;
      }
      boolean parallel =
          Math.abs(direction.dot(new Vector2D(other.p0, other.p1).normalize())) > 0.72;
      if (parallel && other.distance(middle) < narrowestBlock) {
        double along = line.projectionFactor(other.closestPoint(middle));
        if (along > 0.1 && along < 0.9) {
          return false;
        }
      }
    }
    return true;
  }
}

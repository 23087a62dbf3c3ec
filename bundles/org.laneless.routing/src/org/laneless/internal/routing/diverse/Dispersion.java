package org.laneless.internal.routing.diverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Dissimilarity.Footprint;
import org.laneless.internal.routing.RouteOptions;

/** A subset of candidates that lie far apart. The first candidate is always in it. */
final class Dispersion {
  /** A chosen candidate, with its dissimilarity to each candidate. */
  private record Member(int index, double[] distances) {}

  private static final int NOBODY = -1;

  private final List<Footprint> candidates;
  private final RouteOptions options;
  private final Progress progress;
  private final List<Member> members = new ArrayList<>();

  private Dispersion(List<Footprint> candidates, RouteOptions options, Progress progress) {
    this.candidates = candidates;
    this.options = options;
    this.progress = progress;
    members.add(member(0));
  }

  /** Alg. 4.9, with arg max in line 7: add the candidate farthest from its nearest member. */
  static List<Integer> maxMin(List<Footprint> candidates, RouteOptions options, Progress progress) {
    Dispersion subset = new Dispersion(candidates, options, progress);
    subset.fill();
    return subset.indexes();
  }

  /**
   * The exchange heuristic for p-dispersion: from the max-min subset, replace a member while some
   * candidate is farther from the rest. Each exchange raises the sorted list of the members'
   * dissimilarities lexicographically, so it ends, and the least of them never falls.
   */
  static List<Integer> exchanged(
      List<Footprint> candidates, RouteOptions options, Progress progress) {
    Dispersion subset = new Dispersion(candidates, options, progress);
    do {
      subset.fill();
    } while (subset.exchange());
    return subset.indexes();
  }

  private void fill() {
    while (members.size() < options.k()) {
      double[] nearest = nearestMember(NOBODY);
      int farthest = argMax(nearest);
      if (nearest[farthest] < options.minDissimilarity()) {
        return;
      }
      members.add(member(farthest));
    }
  }

  private boolean exchange() {
    boolean changed = false;
    for (int place = 1; place < members.size(); place++) {
      double[] nearest = nearestMember(place);
      int farthest = argMax(nearest);
      if (nearest[farthest] > nearest[members.get(place).index()]) {
        members.set(place, member(farthest));
        changed = true;
      }
    }
    return changed;
  }

  /** Each candidate's least dissimilarity to the members, but for the one in the given place. */
  private double[] nearestMember(int leftOut) {
    progress.checkCancelled();
    double[] nearest = new double[candidates.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int place = 0; place < members.size(); place++) {
      if (place != leftOut) {
        double[] distances = members.get(place).distances();
        Arrays.setAll(nearest, i -> Math.min(nearest[i], distances[i]));
      }
    }
    return nearest;
  }

  /** Its distance to itself is below every bound, so that it is not chosen twice. */
  private Member member(int index) {
    double[] distances = candidates.stream().mapToDouble(candidates.get(index)::to).toArray();
    distances[index] = Double.NEGATIVE_INFINITY;
    return new Member(index, distances);
  }

  /** Of equals the first, which is the cheapest. */
  private static int argMax(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[best]) {
        best = i;
      }
    }
    return best;
  }

  private List<Integer> indexes() {
    return members.stream().map(Member::index).toList();
  }
}

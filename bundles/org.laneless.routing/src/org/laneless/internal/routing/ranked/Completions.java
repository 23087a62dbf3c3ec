package org.laneless.internal.routing.ranked;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * The ways from each node to the target that no other beats both in cost and in what it shares with
 * every chosen path. They are found from the target back, as far as there is time.
 *
 * <p>A prefix can do no better than with one of these. They may run into the prefix, so they only
 * give a bound; but they are far fewer than the paths, which combine every small detour with every
 * other. The bound stays true when more paths are chosen.
 */
final class Completions {
  /** Bounds the memory, to about 100 MB. */
  private static final int MAX_NUMBERS = 8_000_000;

  /** The work of making a completion, in comparisons with another. */
  private static final int WORK_PER_COMPLETION = 30;

  /** A way to the target; {@code key} adds to its detour the least that getting there takes. */
  private record Label(int place, int nextPlace, double key, double detour, double[] shared) {}

  private final Corridor corridor;
  private final Overlaps overlaps;
  private final int pathCount;
  private final PriorityQueue<Label> queue =
      new PriorityQueue<>((a, b) -> Double.compare(a.key(), b.key()));

  /** For each place, its completions in order of detour: what each shares, then that detour. */
  private final double[][] fronts;

  private final int[] frontEnd;
  private long numbers;
  private long work;

  Completions(Corridor corridor, Overlaps overlaps) {
    this.corridor = corridor;
    this.overlaps = overlaps;
    pathCount = overlaps.count();
    fronts = new double[corridor.size()][0];
    frontEnd = new int[corridor.size()];
    queue.add(new Label(corridor.targetPlace(), -1, 0, 0, new double[pathCount]));
  }

  int pathCount() {
    return pathCount;
  }

  long work() {
    return work;
  }

  /** Every path with a smaller detour is accounted for. */
  double knownDetour() {
    return queue.isEmpty() ? corridor.maxDetour() : queue.element().key();
  }

  /** Goes on until the work is done, or paths with the given detour are accounted for. */
  void extend(long moreWork, double detour) {
    long maxWork = work + moreWork;
    while (!queue.isEmpty() && work < maxWork && numbers < MAX_NUMBERS && knownDetour() <= detour) {
      Label label = queue.remove();
      if (!isBeaten(label)) {
        keep(label);
        extendBack(label);
      }
    }
  }

  private boolean isBeaten(Label label) {
    double[] front = fronts[label.place()];
    for (int at = frontEnd[label.place()] - pathCount - 1; at >= 0; at -= pathCount + 1) {
      work++;
      if (fits(front, at, label.shared())) {
        return true;
      }
    }
    return false;
  }

  private void keep(Label label) {
    int place = label.place();
    int end = frontEnd[place];
    frontEnd[place] += pathCount + 1;
    if (frontEnd[place] > fronts[place].length) {
      fronts[place] = Arrays.copyOf(fronts[place], 2 * frontEnd[place]);
    }
    System.arraycopy(label.shared(), 0, fronts[place], end, pathCount);
    fronts[place][end + pathCount] = label.detour();
  }

  private void extendBack(Label label) {
    for (int in = corridor.firstIn(label.place()); in < corridor.firstIn(label.place() + 1); in++) {
      int tail = corridor.tail(in);
      double detour = label.detour() + corridor.detour(in);
      double key = detour + corridor.detourTo(tail);
      if (key < corridor.maxDetour() && tail != label.nextPlace()) {
        double[] shared = label.shared().clone();
        overlaps.addLink(corridor.link(in), shared);
        forgetAmpleDifferences(shared, corridor.costTo(tail));
        queue.add(new Label(tail, label.place(), key, detour, shared));
        numbers += pathCount + 1;
        work += WORK_PER_COMPLETION;
      }
    }
  }

  /**
   * A completion that already differs enough from a chosen path gains nothing by differing more.
   * Taking it to share nothing can only lower the bound, and lets it beat many more completions.
   */
  private void forgetAmpleDifferences(double[] shared, double prefixCost) {
    for (int i = 0; i < pathCount; i++) {
      if (shared[i] + prefixCost <= overlaps.harmlessShare(i)) {
        shared[i] = Double.NEGATIVE_INFINITY;
      }
    }
  }

  /** The least that a dissimilar path can cost, if it has a prefix that shares so much. */
  double leastCost(Candidate prefix, double[] shared) {
    int place = corridor.place(prefix.node);
    if (place < 0) {
      return prefix.cost;
    }
    double least = prefix.cost + knownDetour() - corridor.detourTo(place);
    double[] front = fronts[place];
    double[] room = overlaps.room(shared, least);
    for (int at = 0;
        at < frontEnd[place] && prefix.cost + front[at + pathCount] < least;
        at += pathCount + 1) {
      if (fits(front, at, room)) {
        double cost = prefix.cost + front[at + pathCount];
        for (int i = 0; i < pathCount; i++) {
          cost = Math.max(cost, overlaps.leastCost(shared[i] + front[at + i], i));
        }
        least = Math.min(least, cost);
      }
    }
    return least;
  }

  /** Whether the completion at that offset shares no more than so much with any chosen path. */
  private boolean fits(double[] front, int at, double[] most) {
    for (int i = 0; i < pathCount; i++) {
      if (front[at + i] > most[i]) {
        return false;
      }
    }
    return true;
  }
}

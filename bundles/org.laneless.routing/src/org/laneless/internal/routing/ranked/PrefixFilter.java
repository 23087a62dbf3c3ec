package org.laneless.internal.routing.ranked;

import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.routing.Path;

/**
 * Tells how much a path with a given prefix must cost to differ enough from the chosen paths. What
 * the prefix itself shares gives one bound. A search that drags on also gets a sharper one from
 * {@link Completions}, which are worked out in step with the visits, so that they never cost much
 * more than they could save.
 */
final class PrefixFilter {
  /** Keeps rounding from raising a bound above the truth. */
  private static final double MARGIN = 1 - 1e-9;

  private static final int VISITS_PER_ROUND = 200;

  /** About what a visit takes, in the units of {@link Completions#work}. */
  private static final int WORK_PER_VISIT = 300;

  /** How far the corridor, and the completions in it, may run ahead of the queue's detour. */
  private static final double CORRIDOR_LEAD = 1.5;

  private static final double COMPLETIONS_LEAD = 1.1;

  private final TargetTree tree;
  private final Overlaps overlaps;
  private final Corridor corridor;
  private @Nullable Completions completions;
  private int from;
  private int visits;
  private long workAllowed;

  /** Goes up whenever the filter has learnt something. */
  private int version;

  PrefixFilter(Deviations.Source source) {
    tree = source.tree;
    overlaps = new Overlaps(source.network, tree);
    corridor = new Corridor(source.network.graph(), tree);
  }

  void start(int source, double minDissimilarity) {
    from = source;
    overlaps.start(minDissimilarity);
    completions = null;
    visits = 0;
    workAllowed = 0;
    version = 0;
  }

  void add(Path path) {
    overlaps.add(path);
    version++;
  }

  /** Whether no completion of the prefix is of use until the queue has passed this level. */
  boolean holdsBack(Candidate prefix, double level) {
    if (prefix.leastUsefulCost <= level && prefix.filterVersion != version) {
      double[] shared = overlaps.ofPrefix(prefix);
      Completions known = completions;
      double least = overlaps.leastCost(shared);
      if (known != null && least <= level) {
        least = Math.max(least, known.leastCost(prefix, shared) * MARGIN);
      }
      prefix.leastUsefulCost = Math.max(prefix.leastUsefulCost, least);
      prefix.filterVersion = prefix.leastUsefulCost > level ? -1 : version;
    }
    return prefix.leastUsefulCost > level;
  }

  /** Whether the whole path is sure to be too similar to a chosen one. */
  boolean rejects(Candidate path) {
    return path.deviates() && overlaps.leastCost(overlaps.ofPath(path)) > path.cost;
  }

  /** Earns the completions some work, and now and then does it. */
  void countVisit(double level) {
    double detour = level - tree.costFrom(from);
    if (++visits % VISITS_PER_ROUND != 0) {
      return;
    }
    workAllowed += (long) VISITS_PER_ROUND * WORK_PER_VISIT;
    Completions known = completions;
    if (known == null || known.pathCount() < overlaps.count() || detour >= corridor.maxDetour()) {
      // Completions that are out of date still help, so keep them until new ones could catch up.
      if (known != null && workAllowed < known.work() / 2) {
        return;
      }
      corridor.span(from, Math.max(CORRIDOR_LEAD * detour, level / 1000));
      known = new Completions(corridor, overlaps);
      completions = known;
    }
    known.extend(workAllowed, COMPLETIONS_LEAD * detour);
    workAllowed = 0;
    version++;
  }
}

package org.laneless.internal.routing.ranked;

/**
 * A path as its sidetracks (Proposition 4.4.1): its parent's, and one more. Its prefix ends with
 * that sidetrack, and the rest of it follows the tree.
 */
final class Candidate {
  private static final Sidetrack NO_SIDETRACK = new Sidetrack(-1, 0, null, null, null);

  /** The shortest path, which has no sidetrack, is its own parent. */
  final Candidate parent;

  /** The last sidetrack, in the heap in which it was found. */
  final Sidetrack sidetrack;

  /** Where the prefix ends. */
  final int node;

  final int sidetrackCount;
  final double cost;
  private final long fingerprint;

  /** Known once the path has been visited. */
  boolean prefixLoops;

  /** No path with this prefix that costs less is of use. Set by {@link PrefixFilter}. */
  double leastUsefulCost;

  /** What the filter knew when it last let the prefix through. */
  int filterVersion;

  /** The shortest path. */
  Candidate(int from, double cost) {
    parent = this;
    sidetrack = NO_SIDETRACK;
    node = from;
    sidetrackCount = 0;
    this.cost = cost;
    fingerprint = 0;
  }

  Candidate(Candidate parent, Sidetrack sidetrack, int head, double detour) {
    this.parent = parent;
    this.sidetrack = sidetrack;
    node = head;
    sidetrackCount = parent.sidetrackCount + 1;
    cost = parent.cost + detour;
    fingerprint =
        (Long.rotateLeft(parent.fingerprint, 29) + sidetrack.link() + 1) * 0x9E3779B97F4A7C15L;
  }

  boolean deviates() {
    return sidetrackCount > 0;
  }

  /**
   * Orders paths of equal cost by what they are, not by when they were made, so that a filter
   * cannot change which of them is chosen. A path comes after the one that it is generated from.
   */
  boolean winsTieWith(Candidate other) {
    if (sidetrackCount != other.sidetrackCount) {
      return sidetrackCount < other.sidetrackCount;
    }
    return parent == other.parent
        ? sidetrack.precedes(other.sidetrack)
        : parent.fingerprint < other.parent.fingerprint;
  }
}

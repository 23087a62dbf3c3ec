package org.laneless.internal.routing.ranked;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A link off the tree, as the top of an immutable heap of such links, least detour first.
 *
 * @param leastDetour the thesis's increasing cost, or more where {@link UTurns} knows better
 * @param next the next sidetrack with the same tail: the thesis's local heap, kept sorted
 * @param left with {@code right}, the sidetracks of other nodes: the thesis's global heap
 */
record Sidetrack(
    int link,
    double leastDetour,
    @Nullable Sidetrack next,
    @Nullable Sidetrack left,
    @Nullable Sidetrack right) {
  boolean precedes(Sidetrack other) {
    return leastDetour < other.leastDetour
        || (leastDetour == other.leastDetour && link < other.link);
  }

  /**
   * This heap and one node's sidetracks, sharing all but one branch with this heap. Swapping the
   * sides at each insertion keeps it balanced, as in a Braun tree.
   */
  Sidetrack with(Sidetrack local) {
    boolean first = local.precedes(this);
    Sidetrack top = first ? local : this;
    Sidetrack sunk = first ? new Sidetrack(link, leastDetour, next, null, null) : local;
    Sidetrack smaller = right;
    return new Sidetrack(
        top.link, top.leastDetour, top.next, smaller == null ? sunk : smaller.with(sunk), left);
  }
}

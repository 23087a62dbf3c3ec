package org.laneless.internal.assignment.paths;

import org.laneless.internal.assignment.AssignmentProblem;

/** Two paths of one set, a base and another, and the links in which they differ. */
final class Swap {
  private static final int MOST_CORRECTIONS = 30;

  private final double[] flow;
  private final int base;
  private final int other;

  /** The originals of the base's own links and then, from {@code split} on, of the other's. */
  private final int[] links;

  private final int split;
  private final double extraCost;

  /** How much more the other path cost than the base, when last looked at. */
  private double difference;

  /** The flow that has moved to the other path since the last {@link #push} began. */
  private double moved;

  private Swap(double[] flow, int base, int other, int[] links, int split, double extraCost) {
    this.flow = flow;
    this.base = base;
    this.other = other;
    this.links = links;
    this.split = split;
    this.extraCost = extraCost;
  }

  /** Finds where paths differ. */
  static final class Finder {
    private final int[] originals;

    /** For each original, how much more often the other path uses it than the base does. */
    private final int[] uses;

    private final Ints touched = new Ints();
    private final Ints links = new Ints();

    Finder(AssignmentProblem problem) {
      originals = problem.originals();
      uses = new int[originals.length];
    }

    Swap between(PathLoad load, int base, int other) {
      touched.clear();
      links.clear();
      int[] front = load.sets.front();
      int[] back = load.sets.back();
      double extraCost =
          compare(load, front[base], front[other]) + compare(load, back[base], back[other]);
      collect(-1);
      int split = links.size();
      collect(1);
      return new Swap(load.flow, base, other, links.toArray(), split, extraCost);
    }

    /** Walks two chains up to where they meet. A parent always has the lower number. */
    private double compare(PathLoad load, int baseChain, int otherChain) {
      Chains chains = load.sets.chains();
      double extraCost = 0;
      int mine = baseChain;
      int theirs = otherChain;
      while (mine != theirs) {
        int sign = theirs > mine ? 1 : -1;
        int chain = Math.max(mine, theirs);
        int link = chains.link()[chain];
        uses[originals[link]] += sign;
        touched.add(originals[link]);
        extraCost += sign * load.traffic.extraCost()[link];
        mine = sign > 0 ? mine : chains.parent()[chain];
        theirs = sign > 0 ? chains.parent()[chain] : theirs;
      }
      return extraCost;
    }

    private void collect(int sign) {
      for (int i = 0; i < touched.size(); i++) {
        int link = touched.get(i);
        if (uses[link] * sign > 0) {
          uses[link] -= sign;
          links.add(link);
        }
      }
    }
  }

  /** Moves flow to the cheaper path, and returns what the dearer one's flow was overpaying. */
  double balance(Streets streets) {
    difference = extraCost + streets.difference(links, split);
    double available = difference > 0 ? flow[other] : flow[base];
    double excess = available * Math.abs(difference);
    if (excess > 0) {
      double amount =
          Math.copySign(
              Math.min(available, Math.abs(difference) / streets.slope(links)), -difference);
      double after = move(streets, amount);
      // A Newton step onto an empty road, whose time is flat at first, can go much too far.
      for (int i = 0; i < MOST_CORRECTIONS && after / difference < -0.5; i++) {
        double back = amount * Math.min(0.5, after / (after - difference));
        amount -= back;
        after = move(streets, -back);
      }
    }
    return excess;
  }

  /** Repeats a share of the last change, as far as there is flow to move. */
  void push(Streets streets, double share) {
    double amount = Math.max(-flow[other], Math.min(flow[base], share * moved));
    moved = 0;
    if (amount != 0) {
      move(streets, amount);
    }
  }

  /** Positive if the last change, as a whole, went towards the dearer path. */
  double climb() {
    return moved * difference;
  }

  boolean isIdle() {
    return flow[other] == 0 && moved == 0;
  }

  private double move(Streets streets, double amount) {
    flow[other] = Math.max(0, flow[other] + amount);
    flow[base] = Math.max(0, flow[base] - amount);
    moved += amount;
    return extraCost + streets.shift(links, split, amount);
  }
}

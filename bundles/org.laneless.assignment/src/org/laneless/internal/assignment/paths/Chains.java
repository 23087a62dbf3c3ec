package org.laneless.internal.assignment.paths;

/**
 * Sequences of links that share their beginnings. Chain 0 is empty, and every other is an earlier
 * chain, its parent, and one more link. So one pass prices them all, and one pass loads them all.
 */
record Chains(int[] parent, int[] link) {
  static final int EMPTY = 0;

  /** Adds chains to those that it starts with. */
  static final class Builder {
    private final Ints parent = new Ints();
    private final Ints link = new Ints();

    Builder() {
      extend(EMPTY, 0);
    }

    int extend(int chain, int next) {
      link.add(next);
      return parent.add(chain);
    }

    /** Returns what to add to the number of each of the other's chains, but the empty one. */
    int addAll(Chains other, int count) {
      int offset = parent.size() - 1;
      for (int chain = 1; chain < count; chain++) {
        extend(moved(other.parent[chain], offset), other.link[chain]);
      }
      return offset;
    }

    int lastLink(int chain) {
      return link.get(chain);
    }

    Chains build() {
      return new Chains(parent.toArray(), link.toArray());
    }
  }

  static int moved(int chain, int offset) {
    return chain == EMPTY ? EMPTY : chain + offset;
  }

  int count() {
    return parent.length;
  }

  /**
   * The links of a front chain, which starts at an origin, then of a back one, which is reversed.
   */
  int[] join(int front, int back) {
    Ints links = new Ints();
    for (int chain = front; chain != EMPTY; chain = parent[chain]) {
      links.add(link[chain]);
    }
    links.reverse();
    for (int chain = back; chain != EMPTY; chain = parent[chain]) {
      links.add(link[chain]);
    }
    return links.toArray();
  }

  /** Gives each chain the sum of its links' values. */
  void sum(double[] byLink, double[] byChain) {
    byChain[EMPTY] = 0;
    for (int chain = 1; chain < parent.length; chain++) {
      byChain[chain] = byChain[parent[chain]] + byLink[link[chain]];
    }
  }

  /** Adds each chain's flow to its links, and spoils the chains' flows in doing so. */
  void spread(double[] byChain, double[] byLink) {
    for (int chain = parent.length - 1; chain > EMPTY; chain--) {
      byChain[parent[chain]] += byChain[chain];
      byLink[link[chain]] += byChain[chain];
    }
  }
}

package org.laneless.internal.graph;

/**
 * An immutable directed graph with forward and backward stars. Link numbers are the caller's, and
 * parallel links and loops are ordinary.
 *
 * <p>The links that leave a node are {@code outLink(i)} for {@code firstOut(node) <= i <
 * firstOut(node + 1)}, in increasing order; likewise for those that enter it.
 */
public final class Graph {
  private final int[] tails;
  private final int[] heads;
  private final boolean[] terminal;
  private final int[] firstOut;
  private final int[] outLinks;
  private final int[] firstIn;
  private final int[] inLinks;

  /**
   * Copies its arguments.
   *
   * @param terminal for each node, whether routes may only start or end there, as at a zone
   */
  public Graph(int nodeCount, int[] tails, int[] heads, boolean[] terminal) {
    if (tails.length != heads.length || terminal.length != nodeCount) {
      throw new IllegalArgumentException("Need a head for each tail and a flag for each node");
    }
    this.tails = tails.clone();
    this.heads = heads.clone();
    this.terminal = terminal.clone();
    firstOut = offsets(nodeCount, tails);
    outLinks = groupByNode(firstOut, tails);
    firstIn = offsets(nodeCount, heads);
    inLinks = groupByNode(firstIn, heads);
  }

  private static int[] offsets(int nodeCount, int[] ends) {
    int[] first = new int[nodeCount + 1];
    for (int node : ends) {
      if (node < 0 || node >= nodeCount) {
        throw new IllegalArgumentException("A link ends at node " + node + " of " + nodeCount);
      }
      first[node + 1]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      first[node + 1] += first[node];
    }
    return first;
  }

  private static int[] groupByNode(int[] first, int[] ends) {
    int[] next = first.clone();
    int[] links = new int[ends.length];
    for (int link = 0; link < ends.length; link++) {
      links[next[ends[link]]++] = link;
    }
    return links;
  }

  public int nodeCount() {
    return terminal.length;
  }

  public int linkCount() {
    return tails.length;
  }

  public int tail(int link) {
    return tails[link];
  }

  public int head(int link) {
    return heads[link];
  }

  /** Whether a route may start or end at the node but not pass through it. */
  public boolean isTerminal(int node) {
    return terminal[node];
  }

  /** Where the node's forward star begins; defined for {@code nodeCount()} too. */
  public int firstOut(int node) {
    return firstOut[node];
  }

  public int outLink(int index) {
    return outLinks[index];
  }

  /** Where the node's backward star begins; defined for {@code nodeCount()} too. */
  public int firstIn(int node) {
    return firstIn[node];
  }

  public int inLink(int index) {
    return inLinks[index];
  }
}

package org.laneless.internal.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laneless.internal.graph.Graph;

/**
 * Removes the nodes at which no route has a choice: dead ends go, and the links through a node with
 * two neighbours are joined into chains. A chain is known by its first link.
 */
final class Contraction {
  private static final int NONE = -1;

  private final Graph graph;
  private final boolean[] kept;
  private final boolean[] startsChain;
  private final int[] nextLink;
  private final int[] lastLink;

  /** The first link of the chain that a link ends, or NONE. */
  private final int[] firstLink;

  private final int[] pending;
  private final boolean[] isPending;
  private int pendingCount;

  private Contraction(Graph graph, boolean[] usable, boolean[] kept) {
    this.graph = graph;
    this.kept = kept;
    startsChain = usable.clone();
    nextLink = new int[graph.linkCount()];
    Arrays.fill(nextLink, NONE);
    lastLink = new int[graph.linkCount()];
    Arrays.setAll(lastLink, link -> link);
    firstLink = new int[graph.linkCount()];
    Arrays.setAll(firstLink, link -> usable[link] ? link : NONE);
    pending = new int[graph.nodeCount()];
    isPending = new boolean[graph.nodeCount()];
  }

  /**
   * The chains that remain, each as its links in order of travel; no link is in two.
   *
   * @param usable the links to start from, none of them a loop
   * @param kept the nodes that must stay
   */
  static List<int[]> chains(Graph graph, boolean[] usable, boolean[] kept) {
    Contraction contraction = new Contraction(graph, usable, kept);
    contraction.removeNodes();
    List<int[]> chains = new ArrayList<>();
    for (int out = 0; out < graph.linkCount(); out++) {
      if (contraction.startsChain[graph.outLink(out)]) {
        chains.add(contraction.linksOf(graph.outLink(out)));
      }
    }
    return chains;
  }

  private void removeNodes() {
    for (int node = 0; node < graph.nodeCount(); node++) {
      revisit(node);
    }
    while (pendingCount > 0) {
      int node = pending[--pendingCount];
      isPending[node] = false;
      simplify(chainsInto(node), chainsOutOf(node));
    }
  }

  private void revisit(int node) {
    if (!kept[node] && !isPending[node]) {
      isPending[node] = true;
      pending[pendingCount++] = node;
    }
  }

  /** Removes a node if no chain at it has more than one way on, turning back aside. */
  private void simplify(int[] into, int[] outOf) {
    int[] onward = new int[into.length];
    Arrays.fill(onward, NONE);
    boolean[] continues = new boolean[outOf.length];
    for (int in = 0; in < into.length; in++) {
      for (int out = 0; out < outOf.length; out++) {
        if (graph.tail(into[in]) != head(outOf[out])) {
          if (onward[in] != NONE || continues[out]) {
            return;
          }
          onward[in] = outOf[out];
          continues[out] = true;
        }
      }
    }
    for (int out = 0; out < outOf.length; out++) {
      revisit(head(outOf[out]));
      if (!continues[out]) {
        drop(outOf[out]);
      }
    }
    for (int in = 0; in < into.length; in++) {
      revisit(graph.tail(into[in]));
      if (onward[in] == NONE) {
        drop(into[in]);
      } else {
        join(into[in], onward[in]);
      }
    }
  }

  private void drop(int chain) {
    startsChain[chain] = false;
    firstLink[lastLink[chain]] = NONE;
  }

  private void join(int chain, int onward) {
    startsChain[onward] = false;
    firstLink[lastLink[chain]] = NONE;
    nextLink[lastLink[chain]] = onward;
    lastLink[chain] = lastLink[onward];
    firstLink[lastLink[chain]] = chain;
  }

  private int head(int chain) {
    return graph.head(lastLink[chain]);
  }

  private int[] chainsInto(int node) {
    int[] chains = new int[graph.firstIn(node + 1) - graph.firstIn(node)];
    int count = 0;
    for (int in = graph.firstIn(node); in < graph.firstIn(node + 1); in++) {
      if (firstLink[graph.inLink(in)] != NONE) {
        chains[count++] = firstLink[graph.inLink(in)];
      }
    }
    return Arrays.copyOf(chains, count);
  }

  private int[] chainsOutOf(int node) {
    int[] chains = new int[graph.firstOut(node + 1) - graph.firstOut(node)];
    int count = 0;
    for (int out = graph.firstOut(node); out < graph.firstOut(node + 1); out++) {
      if (startsChain[graph.outLink(out)]) {
        chains[count++] = graph.outLink(out);
      }
    }
    return Arrays.copyOf(chains, count);
  }

  private int[] linksOf(int chain) {
    int count = 0;
    for (int link = chain; link != NONE; link = nextLink[link]) {
      count++;
    }
    int[] links = new int[count];
    links[0] = chain;
    for (int i = 1; i < count; i++) {
      links[i] = nextLink[links[i - 1]];
    }
    return links;
  }
}

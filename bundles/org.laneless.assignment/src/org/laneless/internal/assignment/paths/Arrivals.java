package org.laneless.internal.assignment.paths;

import java.util.BitSet;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathSet;

/**
 * The new sets of one destination. A path follows its origin's tree as far as a node, its fork, and
 * the rest of it is a back chain.
 *
 * @param firstPath for each origin, and one beyond
 * @param cutShort the origins whose search stopped at a limit
 */
record Arrivals(Chains chains, int[] firstPath, int[] fork, int[] back, BitSet cutShort) {
  /** Takes the set of each origin in turn. */
  static final class Builder {
    private final Graph graph;
    private final Chains.Builder chains = new Chains.Builder();
    private final Ints firstChild = new Ints();
    private final Ints nextSibling = new Ints();
    private final Ints firstPath = new Ints();
    private final Ints fork = new Ints();
    private final Ints back = new Ints();
    private final BitSet cutShort = new BitSet();

    Builder(Graph graph) {
      this.graph = graph;
      firstChild.add(Chains.EMPTY);
      nextSibling.add(Chains.EMPTY);
      firstPath.add(0);
    }

    void skip() {
      firstPath.add(fork.size());
    }

    void add(ZoneTree origin, PathSet set) {
      cutShort.set(firstPath.size() - 1, set.cutShort().isPresent());
      for (Path path : set.paths()) {
        add(origin, path.links());
      }
      firstPath.add(fork.size());
    }

    private void add(ZoneTree origin, int[] links) {
      int onTree = 0;
      while (onTree < links.length && origin.link()[graph.head(links[onTree])] == links[onTree]) {
        onTree++;
      }
      int chain = Chains.EMPTY;
      for (int i = links.length - 1; i >= onTree; i--) {
        chain = child(chain, links[i]);
      }
      fork.add(onTree == 0 ? origin.root() : graph.head(links[onTree - 1]));
      back.add(chain);
    }

    private int child(int chain, int link) {
      for (int child = firstChild.get(chain);
          child != Chains.EMPTY;
          child = nextSibling.get(child)) {
        if (chains.lastLink(child) == link) {
          return child;
        }
      }
      int child = chains.extend(chain, link);
      firstChild.add(Chains.EMPTY);
      nextSibling.add(firstChild.get(chain));
      firstChild.set(chain, child);
      return child;
    }

    Arrivals build() {
      return new Arrivals(
          chains.build(), firstPath.toArray(), fork.toArray(), back.toArray(), cutShort);
    }
  }
}

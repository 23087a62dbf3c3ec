package org.laneless.internal.assignment.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The sets of one class. A path is a front chain from its origin and a back chain to its
 * destination, both shared with many other paths. Nobody changes the arrays.
 *
 * @param fingerprint of everything that the generated paths depend on
 * @param generatedChains the chains from this one on are the planner's paths
 * @param cells of the trip matrix that have a set, ascending; a set is empty if there is no route
 * @param firstPath for each set, and one beyond
 * @param cutShort the cells whose search stopped at a limit
 */
record ClassSets(
    String name,
    String fingerprint,
    Chains chains,
    int generatedChains,
    int[] cells,
    int[] firstPath,
    int[] front,
    int[] back,
    BitSet cutShort) {
  static ClassSets none(String name, String fingerprint) {
    return new ClassSets(
        name,
        fingerprint,
        new Chains.Builder().build(),
        1,
        new int[0],
        new int[1],
        new int[0],
        new int[0],
        new BitSet());
  }

  /** The set of a cell; negative if it has none. */
  int find(int cell) {
    return Arrays.binarySearch(cells, cell);
  }

  int size(int set) {
    return firstPath[set + 1] - firstPath[set];
  }

  int[] links(int path) {
    return chains.join(front[path], back[path]);
  }

  /** The set's path with these links, or -1. The search starts at the given place in the set. */
  int pathWith(int set, int[] links, int likelyPlace) {
    for (int i = 0; i < size(set); i++) {
      int path = firstPath[set] + (likelyPlace + i) % size(set);
      if (Arrays.equals(links(path), links)) {
        return path;
      }
    }
    return -1;
  }

  /** These sets and the planner's paths that they lack. */
  ClassSets with(List<AddedPath> added, int zoneCount) {
    if (added.isEmpty()) {
      return this;
    }
    Map<Integer, List<int[]>> extra = new HashMap<>();
    for (AddedPath path : added) {
      int set = find(path.origin() * zoneCount + path.destination());
      if (set >= 0 && pathWith(set, path.links(), 0) < 0) {
        List<int[]> own = extra.computeIfAbsent(set, key -> new ArrayList<>());
        if (own.stream().noneMatch(links -> Arrays.equals(links, path.links()))) {
          own.add(path.links());
        }
      }
    }
    Chains.Builder longer = new Chains.Builder();
    longer.addAll(chains, chains.count());
    Ints fronts = new Ints();
    Ints backs = new Ints();
    int[] first = new int[firstPath.length];
    for (int set = 0; set < cells.length; set++) {
      copyGenerated(set, fronts, backs);
      for (int[] links : extra.getOrDefault(set, List.of())) {
        int chain = Chains.EMPTY;
        for (int link : links) {
          chain = longer.extend(chain, link);
        }
        fronts.add(chain);
        backs.add(Chains.EMPTY);
      }
      first[set + 1] = fronts.size();
    }
    return new ClassSets(
        name,
        fingerprint,
        longer.build(),
        generatedChains,
        cells,
        first,
        fronts.toArray(),
        backs.toArray(),
        cutShort);
  }

  void copyGenerated(int set, Ints fronts, Ints backs) {
    for (int path = firstPath[set]; path < firstPath[set + 1]; path++) {
      if (front[path] < generatedChains) {
        fronts.add(front[path]);
        backs.add(back[path]);
      }
    }
  }
}

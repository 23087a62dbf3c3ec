package org.laneless.internal.assignment;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * What links and zones are known by from one run to the next, however they are numbered. A wrong
 * key can slow a run, but cannot change the equilibrium that it reaches.
 *
 * @param links for each link of the graph. Links that share a key are told apart by their order
 * @param zones for each zone, likewise
 */
public record NetworkKeys(long[] links, long[] zones) {
  /** Odd, with its bits well mixed, so that multiples of it do not meet small keys. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** For a series of problems whose links and zones keep their numbers. */
  public static NetworkKeys byNumber(AssignmentProblem problem) {
    return new NetworkKeys(
        LongStream.range(0, problem.graph().linkCount()).toArray(),
        LongStream.range(0, problem.zoneNodes().length).toArray());
  }

  /** The same keys, with every repeat changed. */
  NetworkKeys distinct() {
    return new NetworkKeys(distinct(links), distinct(zones));
  }

  private static long[] distinct(long[] keys) {
    Map<Long, Integer> uses = new HashMap<>(2 * keys.length);
    long[] distinct = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      int earlier = uses.getOrDefault(keys[i], 0);
      uses.put(keys[i], earlier + 1);
      distinct[i] = keys[i] + earlier * SPREAD;
    }
    return distinct;
  }
}

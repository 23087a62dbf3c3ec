package org.laneless.internal.routing.ranked;

import java.util.List;
import java.util.Set;
import org.laneless.internal.routing.Algorithm;
import org.laneless.internal.routing.Algorithm.Problem;
import org.laneless.internal.routing.RouteOptions.Parameter;

/** The algorithms of this package. */
public final class RankedPaths {
  private static final Set<Parameter> UNLIMITED = Set.of(Parameter.K);
  private static final Set<Parameter> LIMITED = Set.of(Parameter.K, Parameter.MAX_VISITED);
  private static final Set<Parameter> BOUNDED =
      Set.of(
          Parameter.K,
          Parameter.MIN_DISSIMILARITY,
          Parameter.MAX_LENGTH_RATIO,
          Parameter.MAX_VISITED);

  public static final List<Algorithm> ALL =
      List.of(
          new Algorithm(
              "eppstein",
              "Eppstein",
              "Lists the shortest paths, loops allowed, as detours from the best one.",
              Problem.K_SHORTEST,
              UNLIMITED,
              Eppstein::new),
          new Algorithm(
              "martins",
              "Martins",
              "Takes the shortest path out of the network again and again; loops allowed.",
              Problem.K_SHORTEST,
              UNLIMITED,
              Martins::new),
          new Algorithm(
              "k-dijkstra",
              "Extended Dijkstra",
              "Searches outwards, keeping k paths to every node; loops allowed.",
              Problem.K_SHORTEST,
              LIMITED,
              KDijkstra::new),
          new Algorithm(
              "loopless",
              "Shortest loopless paths",
              "The fastest exact way to list the shortest paths without loops.",
              Problem.K_LOOPLESS,
              UNLIMITED,
              Loopless::new),
          new Algorithm(
              "yen",
              "Yen",
              "Searches again from every node of each path found; exact but slow.",
              Problem.K_LOOPLESS,
              UNLIMITED,
              Yen::new),
          new Algorithm(
              "helf",
              "HELF",
              "Lists Eppstein's paths, skipping all that start with a loop.",
              Problem.K_LOOPLESS,
              LIMITED,
              Helf::new),
          new Algorithm(
              "hea",
              "HEA",
              "Lists Eppstein's paths and discards those with loops.",
              Problem.K_LOOPLESS,
              LIMITED,
              Hea::new),
          new Algorithm(
              "hma",
              "HMA",
              "Lists Martins' paths and discards those with loops.",
              Problem.K_LOOPLESS,
              LIMITED,
              Hma::new),
          new Algorithm(
              "helsf",
              "HELSF",
              "Takes each time the shortest path that differs enough from those before.",
              Problem.DISSIMILAR,
              BOUNDED,
              Helsf::new));

  /** The same paths as {@code helsf}, more slowly; for tests and the benchmark. */
  public static final Algorithm HELSF_UNFILTERED =
      new Algorithm(
          "helsf-unfiltered",
          "HELSF without the prefix filter",
          "Compares every loopless path with those before it.",
          Problem.DISSIMILAR,
          BOUNDED,
          UnfilteredHelsf::new);

  private RankedPaths() {}
}

package org.laneless.internal.routing.shortest;

import java.util.List;
import java.util.Set;
import org.laneless.internal.routing.Algorithm;
import org.laneless.internal.routing.Dijkstra;
import org.laneless.internal.routing.PathSet;

/** The algorithms of this package. */
public final class ShortestPaths {
  public static final List<Algorithm> ALL =
      List.of(
          new Algorithm(
              "dijkstra",
              "Dijkstra",
              "Searches outwards from the start.",
              Algorithm.Problem.SHORTEST,
              Set.of(),
              network -> {
                Dijkstra search = new Dijkstra(network.graph(), network.costs());
                return (from, to, options, progress) ->
                    PathSet.complete(search.find(from, to).stream().toList(), search.visited());
              }));

  private ShortestPaths() {}
}

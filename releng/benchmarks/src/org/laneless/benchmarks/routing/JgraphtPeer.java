package org.laneless.benchmarks.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.YenShortestPathIterator;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.PathSet;

/** JGraphT on its standard weighted graph, with its default heaps. */
final class JgraphtPeer {
  private final Instance instance;
  private final SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge> copy =
      new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);

  JgraphtPeer(Instance instance) {
    this.instance = instance;
    Graph graph = instance.network().graph();
    List<Integer> nodes = IntStream.range(0, graph.nodeCount()).boxed().toList();
    nodes.forEach(copy::addVertex);
    for (int link : instance.openLinks()) {
      copy.setEdgeWeight(
          copy.addEdge(nodes.get(graph.tail(link)), nodes.get(graph.head(link))),
          instance.network().costs()[link]);
    }
  }

  Contestant dijkstra() {
    var search = new DijkstraShortestPath<>(copy);
    return (pair, deadline) -> {
      var path = search.getPath(pair.from(), pair.to());
      return () -> translate(List.of(path));
    };
  }

  /** Uses the iterator behind YenKShortestPath, so that it can be stopped between paths. */
  Contestant yen(int k) {
    return (pair, deadline) -> {
      var search = new YenShortestPathIterator<>(copy, pair.from(), pair.to());
      List<GraphPath<Integer, DefaultWeightedEdge>> paths = new ArrayList<>();
      while (paths.size() < k && search.hasNext()) {
        deadline.checkCancelled();
        paths.add(search.next());
      }
      return () -> translate(paths);
    };
  }

  private PathSet translate(List<GraphPath<Integer, DefaultWeightedEdge>> paths) {
    return PathSet.complete(
        paths.stream()
            .map(path -> path.getVertexList().stream().mapToInt(node -> node).toArray())
            .map(instance::pathThrough)
            .toList(),
        0);
  }
}

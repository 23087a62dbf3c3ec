package org.laneless.internal.routes.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.RoadGraph.Junction;
import org.laneless.internal.core.compile.TurnGraph;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.graph.Progress;

/**
 * One state of a network, compiled.
 *
 * @param whole without the extra cuts, as an assignment's results have it
 * @param junctionOfNode by the node's id
 * @param sought the nodes that were asked for and are no junctions of the whole; empty where there
 *     is none with the id
 */
record Roads(
    long state,
    RoadGraph whole,
    TurnGraph turns,
    Map<Long, Integer> junctionOfNode,
    Map<Long, Optional<Junction>> sought,
    List<ClassDemand> demands,
    List<String> warnings) {

  static Roads compile(Document document, Progress progress) throws InputException {
    progress.report("Preparing the roads", Double.NaN);
    return document.read(
        progress,
        (network, reading) -> {
          Warnings warnings = new Warnings();
          RoadGraph graph = NetworkCompiler.compile(network, warnings, reading);
          return new Roads(
              document.state(),
              graph,
              new TurnGraph(graph),
              index(graph),
              Map.of(),
              ClassDemand.storedIn(network),
              warnings.messages());
        });
  }

  RoadGraph graph() {
    return turns.roads();
  }

  /** Makes a junction of the node, if it is a bend point. */
  Roads knowing(long node, Document document, Progress progress) throws InputException {
    if (junctionOfNode.containsKey(node) || sought.containsKey(node)) {
      return this;
    }
    return document.read(
        progress,
        (network, reading) -> {
          if (document.state() != state) {
            throw new CancellationException();
          }
          Optional<Junction> found =
              network.getNodes().stream()
                  .filter(each -> each.getId() == node)
                  .findFirst()
                  .map(each -> new Junction(node, each.getX(), each.getY(), false));
          Map<Long, Optional<Junction>> more = new HashMap<>(sought);
          more.put(node, found);
          if (found.isEmpty()) {
            return new Roads(state, whole, turns, junctionOfNode, more, demands, warnings);
          }
          RoadGraph cut = NetworkCompiler.compile(network, more.keySet(), new Warnings(), reading);
          return new Roads(state, whole, new TurnGraph(cut), index(cut), more, demands, warnings);
        });
  }

  private static Map<Long, Integer> index(RoadGraph graph) {
    Map<Long, Integer> index = new HashMap<>();
    for (int i = 0; i < graph.junctions().size(); i++) {
      if (!graph.junctions().get(i).isZone()) {
        index.putIfAbsent(graph.junctions().get(i).id(), i);
      }
    }
    return index;
  }
}

package org.laneless.benchmarks.routing;

import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PMap;
import java.util.List;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.PathSet;

/** GraphHopper's node-based contraction hierarchy, with its default preparation and query. */
final class GraphHopperPeer {
  /** It rounds a shortcut's weight to thousandths, so its paths can be this much too dear. */
  static final double TOLERANCE = 1e-5;

  /** Costs are scaled to this mean, which keeps rounding small and weights within range. */
  private static final double MEAN_WEIGHT = 100;

  /** With links that are free, its paths can have loops. */
  private static final double LEAST_WEIGHT = 0.01;

  /** Weights by edge key, which is twice the edge, plus one against its direction. */
  private record Table(double[] weights) implements Weighting {
    @Override
    public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
      return weights[reverse ? edge.getReverseEdgeKey() : edge.getEdgeKey()];
    }

    @Override
    public double calcMinWeightPerDistance() {
      return 0;
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
      return 0;
    }

    @Override
    public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
      return 0;
    }

    @Override
    public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
      return 0;
    }

    @Override
    public boolean hasTurnCosts() {
      return false;
    }

    @Override
    public String getName() {
      return "table";
    }
  }

  private GraphHopperPeer() {}

  /** Copies and contracts the network. A two-way road is one edge, as in its own import. */
  static Contestant prepare(Instance instance) {
    Graph graph = instance.network().graph();
    double[] costs = instance.network().costs();
    int[] open = instance.openLinks();
    double scale = MEAN_WEIGHT * open.length / instance.cost(open);
    BaseGraph base = new BaseGraph.Builder(Integer.BYTES).create();
    double[] weights = new double[2 * open.length];
    for (int link : open) {
      int back = instance.link(graph.head(link), graph.tail(link));
      if (back < link) {
        EdgeIteratorState edge = base.edge(graph.tail(link), graph.head(link));
        weights[edge.getEdgeKey()] = Math.max(LEAST_WEIGHT, scale * costs[link]);
        weights[edge.getReverseEdgeKey()] =
            back < 0 ? Double.POSITIVE_INFINITY : Math.max(LEAST_WEIGHT, scale * costs[back]);
      }
    }
    base.freeze();
    CHConfig config = CHConfig.nodeBased("car", new Table(weights));
    var contracted = PrepareContractionHierarchies.fromGraph(base, config).doWork().getCHStorage();
    var searches =
        new CHRoutingAlgorithmFactory(RoutingCHGraphImpl.fromGraph(base, contracted, config));
    PMap defaults = new PMap();
    return (pair, deadline) -> {
      var path = searches.createAlgo(defaults).calcPath(pair.from(), pair.to());
      return () -> PathSet.complete(List.of(instance.pathThrough(path.calcNodes().toArray())), 0);
    };
  }
}

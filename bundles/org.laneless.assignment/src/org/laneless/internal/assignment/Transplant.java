package org.laneless.internal.assignment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.laneless.internal.assignment.WarmStart.Routes;
import org.laneless.internal.graph.Graph;

/**
 * Puts the routes of a warm start in terms of another network, whose chains may have been joined,
 * cut or closed. A new arc takes the place of the old one that held its last link.
 */
final class Transplant {
  private static final int NONE = -1;

  private final WarmStart start;
  private final NetworkKeys keys;

  // The new arcs that stand for each old one, in order of travel.
  private final int[] firstHeir;
  private final int[] heirs;

  /** By old node: the node that takes its turn in a scan order. None is there twice. */
  private final int[] nodes;

  Transplant(WarmStart start, ArcNetwork network, NetworkKeys keys) {
    this.start = start;
    this.keys = keys;
    Graph graph = network.graph();
    Map<Long, Integer> arcEndingWith = new HashMap<>(2 * graph.linkCount());
    for (int arc = 0; arc < graph.linkCount(); arc++) {
      int[] links = network.links(arc);
      arcEndingWith.put(keys.links()[links[links.length - 1]], arc);
    }
    firstHeir = new int[start.arcs.length + 1];
    heirs = new int[graph.linkCount()];
    int count = 0;
    for (int old = 0; old < start.arcs.length; old++) {
      for (long key : start.arcs[old]) {
        Integer arc = arcEndingWith.remove(key);
        if (arc != null) {
          heirs[count++] = arc;
        }
      }
      firstHeir[old + 1] = count;
    }
    boolean hasOrders = start.routes.values().stream().anyMatch(old -> old.scanOrder().length > 0);
    nodes = hasOrders ? matchNodes(network) : new int[0];
  }

  private int[] matchNodes(ArcNetwork network) {
    Graph graph = network.graph();
    int[] matched = new int[Arrays.stream(start.heads).max().orElse(0) + 1];
    Arrays.fill(matched, NONE);
    boolean[] taken = new boolean[graph.nodeCount()];
    for (int old = 0; old < start.arcs.length; old++) {
      if (firstHeir[old] < firstHeir[old + 1] && matched[start.heads[old]] == NONE) {
        int node = graph.head(heirs[firstHeir[old + 1] - 1]);
        if (!taken[node] && !graph.isTerminal(node)) {
          taken[node] = true;
          matched[start.heads[old]] = node;
        }
      }
    }
    return matched;
  }

  /** Gives an empty bush what still fits of its old routes. */
  void restore(BushUpdater updater, Bush bush) {
    Routes routes = start.routes.get(WarmStart.source(bush, keys));
    if (routes == null) {
      return;
    }
    updater.beginRestoring(bush);
    int[] arcs = routes.arcs();
    for (int i = 0; i < arcs.length; i++) {
      for (int heir = firstHeir[arcs[i]]; heir < firstHeir[arcs[i] + 1]; heir++) {
        updater.restore(bush, heirs[heir], routes.flows()[i]);
      }
    }
    updater.endRestoring(bush);
    bush.scanOrder = translate(routes.scanOrder());
  }

  private int[] translate(int[] scanOrder) {
    int[] order = new int[scanOrder.length];
    int count = 0;
    for (int old : scanOrder) {
      if (old < nodes.length && nodes[old] != NONE) {
        order[count++] = nodes[old];
      }
    }
    return count == order.length ? order : Arrays.copyOf(order, count);
  }
}

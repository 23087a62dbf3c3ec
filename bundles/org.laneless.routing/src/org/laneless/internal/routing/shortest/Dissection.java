package org.laneless.internal.routing.shortest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.RouteNetwork;

/**
 * Ranks nodes by nested dissection: a few nodes that cut the network in two rank highest, and each
 * part is ranked in the same way.
 *
 * <p>Cuts are found by inertial flow: line the nodes up along an axis, and part the two ends of the
 * line. Some axes are compass directions. Others run between far-apart nodes and count links, so
 * they serve where positions are missing or wrong.
 */
final class Dissection {
  /** The shares of a line-up that are tried as its ends. */
  private static final double[] END_SHARES = {0.2, 0.3, 0.4};

  /** Regions smaller than this hardly matter to a query, and get one try. */
  private static final int SMALL = 32;

  private final RouteNetwork network;
  private final Progress progress;
  private final int[] ranks;
  private int unranked;

  private Dissection(RouteNetwork network, Progress progress) {
    this.network = network;
    this.progress = progress;
    unranked = network.graph().nodeCount();
    ranks = new int[unranked];
  }

  /** The rank of each node, from zero. Terminal nodes cut nothing off, and rank anywhere. */
  static int[] ranks(RouteNetwork network, Progress progress) {
    Graph graph = network.graph();
    boolean[] terminal = new boolean[graph.nodeCount()];
    for (int node = 0; node < terminal.length; node++) {
      terminal[node] = graph.isTerminal(node);
    }
    Dissection dissection = new Dissection(network, progress);
    dissection.rank(Region.of(graph), terminal);
    return dissection.ranks;
  }

  private void rank(Region region, boolean[] cut) {
    if (region.size() >= SMALL) {
      progress.report("Preparing the hierarchy", 1 - unranked / (double) ranks.length);
    }
    for (int node = 0; node < cut.length; node++) {
      if (cut[node]) {
        ranks[region.nodes()[node]] = --unranked;
      }
    }
    for (Region part : region.without(cut)) {
      rank(part, part.size() == 1 ? new boolean[] {true} : bestCut(part));
    }
  }

  private boolean[] bestCut(Region region) {
    boolean[] best = new boolean[0];
    double least = Double.POSITIVE_INFINITY;
    for (IntToDoubleFunction axis : axes(region)) {
      NodeCut cut = new NodeCut(region, lineUp(region.size(), axis));
      for (double share : END_SHARES) {
        int endCount = Math.max(1, (int) (share * region.size()));
        // Past this size, even a cut into equal halves would be no better.
        if (!cut.separate(endCount, least * region.size() / 2, progress)) {
          break;
        }
        if (cut.expansion() < least) {
          least = cut.expansion();
          best = cut.nodes();
        }
      }
    }
    return best;
  }

  private List<IntToDoubleFunction> axes(Region region) {
    int size = region.size();
    int[] fromAny = region.hopsFrom(0);
    int[] fromA = region.hopsFrom(greatest(size, node -> fromAny[node]));
    int[] fromB = region.hopsFrom(greatest(size, node -> fromA[node]));
    List<IntToDoubleFunction> axes = new ArrayList<>();
    axes.add(node -> fromA[node] - fromB[node]);
    if (size < SMALL) {
      return axes;
    }
    int[] fromC = region.hopsFrom(greatest(size, node -> Math.min(fromA[node], fromB[node])));
    int[] fromD = region.hopsFrom(greatest(size, node -> fromC[node]));
    axes.add(node -> fromC[node] - fromD[node]);
    int[] nodes = region.nodes();
    double[] x = network.x();
    double[] y = network.y();
    if (Arrays.stream(nodes).allMatch(node -> Double.isFinite(x[node] + y[node]))) {
      IntToDoubleFunction east = node -> x[nodes[node]] - x[nodes[0]];
      IntToDoubleFunction north = node -> y[nodes[node]] - y[nodes[0]];
      axes.add(east);
      axes.add(north);
      axes.add(node -> east.applyAsDouble(node) + north.applyAsDouble(node));
      axes.add(node -> east.applyAsDouble(node) - north.applyAsDouble(node));
    }
    return axes;
  }

  private static int greatest(int size, IntToDoubleFunction value) {
    int best = 0;
    for (int node = 1; node < size; node++) {
      if (value.applyAsDouble(node) > value.applyAsDouble(best)) {
        best = node;
      }
    }
    return best;
  }

  /** Sorts longs that hold the place above the node, as Java cannot sort ints by a key. */
  private static int[] lineUp(int size, IntToDoubleFunction axis) {
    long[] places = new long[size];
    for (int node = 0; node < size; node++) {
      float place = (float) axis.applyAsDouble(node);
      long magnitude = Float.floatToIntBits(Math.abs(place));
      places[node] = (place < 0 ? -magnitude : magnitude) << Integer.SIZE | node;
    }
    Arrays.sort(places);
    int[] lineUp = new int[size];
    Arrays.setAll(lineUp, i -> (int) places[i]);
    return lineUp;
  }
}

package org.laneless.internal.assignment;

import java.util.Arrays;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.ShortestPathTree;

/**
 * Changes which arcs are in a bush: unused ones leave, and cheapest paths join. It reads only the
 * bush and its class's costs, so with an instance for each thread bushes are updated in parallel.
 *
 * <p>As in Dial's Algorithm B, a node's height is the cost of the dearest used path to it. Used
 * arcs never lead down and new paths must lead strictly up, so no cycle can form.
 */
final class BushUpdater {
  private static final int NONE = -1;
  private static final double UNKNOWN = -1;

  // While a bush is restored, heights say only this much. The origin's is LEFT.
  private static final double LEFT = 0;
  private static final double ENTERED = 1;

  private final Graph graph;
  private final ShortestPathTree tree;
  private final ChoiceFinder choiceFinder;
  private final double[] nodeFlow;
  private final double[] height;

  /** The nodes that carry flow, each after those that feed it. */
  private final int[] usedNodes;

  private int usedCount;

  // The arcs of the next bush, in a list for each head.
  private final int[] firstEntry;
  private final int[] nextEntry;
  private final int[] entryArc;
  private final double[] entryFlow;
  private int entryCount;

  private final boolean[] placed;
  private final int[] stack;

  BushUpdater(Graph graph) {
    this.graph = graph;
    tree = new ShortestPathTree(graph);
    choiceFinder = new ChoiceFinder(graph);
    nodeFlow = new double[graph.nodeCount()];
    height = new double[graph.nodeCount()];
    usedNodes = new int[graph.nodeCount()];
    firstEntry = new int[graph.nodeCount()];
    nextEntry = new int[graph.linkCount()];
    entryArc = new int[graph.linkCount()];
    entryFlow = new double[graph.linkCount()];
    placed = new boolean[graph.nodeCount()];
    stack = new int[graph.nodeCount()];
  }

  /** Starts to fill an empty bush with arcs that cannot be trusted to form one. */
  void beginRestoring(Bush bush) {
    clear(bush);
  }

  /**
   * Takes an arc if the class can get to it and use it. No arc may enter a node that one has left,
   * which rules out cycles and loses nothing if the arcs come in topological order.
   */
  void restore(Bush bush, int arc, double flow) {
    int tail = graph.tail(arc);
    int head = graph.head(arc);
    if (height[tail] == UNKNOWN
        || height[head] == LEFT
        || (graph.isTerminal(tail) && tail != bush.demand.originNode())
        || Double.isInfinite(bush.owner.extraCost[arc])
        || holds(arc, head)) {
      return;
    }
    if (height[head] == UNKNOWN) {
      usedNodes[usedCount++] = head;
    }
    height[tail] = LEFT;
    height[head] = ENTERED;
    enter(arc, flow);
  }

  /** Loads the trips whose destinations the restored arcs reach. */
  void endRestoring(Bush bush) {
    store(bush);
    reload(bush);
    bush.complete = true;
    for (int destination = 0; destination < bush.demand.count(); destination++) {
      int node = bush.demand.node(destination);
      bush.complete &= height[node] != UNKNOWN;
      nodeFlow[node] = 0;
    }
  }

  /**
   * Loads the trips that have no route yet on their cheapest paths, back to where these leave the
   * bush.
   */
  void plant(Bush bush) {
    begin(bush);
    keepUsedArcs(bush);
    bush.demand.dropUnreachable(tree);
    for (int destination = 0; destination < bush.demand.count(); destination++) {
      int node = bush.demand.node(destination);
      if (height[node] == UNKNOWN) {
        usedNodes[usedCount++] = node;
        followTree(node);
      }
    }
    store(bush);
    reload(bush);
    bush.complete = true;
  }

  void reload(Bush bush) {
    bush.reload(graph, nodeFlow);
  }

  /**
   * Renews the arcs of a reloaded bush, its least cost and its excess. No flow moves.
   *
   * @param tolerance how much dearer than the cheapest an unused way into a node may be, and stay
   */
  void update(Bush bush, double tolerance) {
    begin(bush);
    bush.leastCost = bush.demand.costAlong(tree);
    bush.excess = keepUsedArcs(bush) - bush.leastCost;
    for (int i = 0; i < usedCount; i++) {
      int node = usedNodes[i];
      offer(tree.linkTo(node), node);
    }
    keepNearTies(bush, tolerance);
    store(bush);
    bush.choices = choiceFinder.find(bush);
  }

  private void begin(Bush bush) {
    bush.scanOrder = tree.grow(bush.demand.originNode(), bush.owner.cost, bush.scanOrder);
    clear(bush);
  }

  private void clear(Bush bush) {
    int origin = bush.demand.originNode();
    Arrays.fill(height, UNKNOWN);
    Arrays.fill(firstEntry, NONE);
    Arrays.fill(placed, false);
    height[origin] = 0;
    placed[origin] = true;
    usedCount = 0;
    entryCount = 0;
  }

  /** Returns the cost that their flows incur. */
  private double keepUsedArcs(Bush bush) {
    double incurred = 0;
    double[] cost = bush.owner.cost;
    for (int i = 0; i < bush.arcs.length; i++) {
      if (bush.flows[i] > 0) {
        int arc = bush.arcs[i];
        int head = graph.head(arc);
        double reached = height[graph.tail(arc)] + cost[arc];
        if (height[head] == UNKNOWN) {
          usedNodes[usedCount++] = head;
        }
        if (reached > height[head]) {
          height[head] = reached;
        }
        enter(arc, bush.flows[i]);
        incurred += bush.flows[i] * cost[arc];
      }
    }
    return incurred;
  }

  /** Dropping these would make routes leave and rejoin by turns, for an iteration each time. */
  private void keepNearTies(Bush bush, double tolerance) {
    for (int i = 0; i < bush.arcs.length; i++) {
      if (bush.flows[i] == 0 && bush.merges(i, graph)) {
        int arc = bush.arcs[i];
        int head = graph.head(arc);
        double detour = tree.costTo(graph.tail(arc)) + bush.owner.cost[arc] - tree.costTo(head);
        if (detour < tolerance && height[head] != UNKNOWN) {
          offer(arc, head);
        }
      }
    }
  }

  /** Adds an arc into a used node, with the cheapest path to its tail, if that path leads up. */
  private void offer(int arc, int node) {
    if (!holds(arc, node) && height[branchPoint(graph.tail(arc))] < height[node]) {
      followTree(graph.tail(arc));
      enter(arc, 0);
    }
  }

  private boolean holds(int arc, int head) {
    for (int entry = firstEntry[head]; entry != NONE; entry = nextEntry[entry]) {
      if (entryArc[entry] == arc) {
        return true;
      }
    }
    return false;
  }

  /** The last node of the bush on the cheapest path to a node. */
  private int branchPoint(int from) {
    int node = from;
    while (height[node] == UNKNOWN) {
      node = graph.tail(tree.linkTo(node));
    }
    return node;
  }

  /** Adds the cheapest path to a node, level with the point where it leaves the bush. */
  private void followTree(int to) {
    double level = height[branchPoint(to)];
    for (int node = to; height[node] == UNKNOWN; node = graph.tail(tree.linkTo(node))) {
      height[node] = level;
      enter(tree.linkTo(node), 0);
    }
  }

  private void enter(int arc, double flow) {
    int head = graph.head(arc);
    entryArc[entryCount] = arc;
    entryFlow[entryCount] = flow;
    nextEntry[entryCount] = firstEntry[head];
    firstEntry[head] = entryCount++;
  }

  /** Writes the entries to the bush in topological order, by a depth-first search backwards. */
  private void store(Bush bush) {
    int[] arcs = new int[entryCount];
    double[] flows = new double[entryCount];
    int count = 0;
    for (int i = 0; i < usedCount; i++) {
      stack[0] = usedNodes[i];
      int depth = placed[usedNodes[i]] ? 0 : 1;
      while (depth > 0) {
        int node = stack[depth - 1];
        int feeder = unplacedFeeder(node);
        if (feeder != NONE) {
          stack[depth++] = feeder;
          continue;
        }
        for (int entry = firstEntry[node]; entry != NONE; entry = nextEntry[entry]) {
          arcs[count] = entryArc[entry];
          flows[count++] = entryFlow[entry];
        }
        placed[node] = true;
        depth--;
      }
    }
    bush.arcs = arcs;
    bush.flows = flows;
  }

  private int unplacedFeeder(int node) {
    for (int entry = firstEntry[node]; entry != NONE; entry = nextEntry[entry]) {
      if (!placed[graph.tail(entryArc[entry])]) {
        return graph.tail(entryArc[entry]);
      }
    }
    return NONE;
  }
}

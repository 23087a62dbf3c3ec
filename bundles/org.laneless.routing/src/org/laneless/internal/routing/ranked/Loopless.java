package org.laneless.internal.routing.ranked;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/**
 * The k shortest loopless paths, by postponed node classification (Al Zoobi, Coudert and Nisse).
 *
 * <p>Each link that leaves a found path starts a branch, queued at what it would cost along the
 * tree. Only a branch that reaches the front of the queue is searched, by A* with the tree's costs,
 * and only as far as the first node whose tree path avoids the branch's root.
 */
final class Loopless implements PathFinder, SpurSearch.Guide {
  /**
   * The paths that begin with {@code count} of the links and then take {@code turn}.
   *
   * @param cost a lower bound, or if {@code turn} is {@link #SOLVED} the cost of {@code links},
   *     which are then the best path that begins with {@code count} of them
   */
  private record Branch(double cost, int[] links, int count, int turn) {
    /** Among equals a solved branch is first, so that ties cause no searches. */
    int compareTo(Branch other) {
      return cost == other.cost ? Integer.compare(turn, other.turn) : cost < other.cost ? -1 : 1;
    }
  }

  private static final int SOLVED = -1;

  private final RouteNetwork network;
  private final Graph graph;
  private final TargetTree tree;
  private final SpurSearch search;

  /** Plus or minus the number of the search in which a node's tree path was clear or blocked. */
  private final long[] verdict;

  private long searchNumber;

  Loopless(RouteNetwork network) {
    this.network = network;
    graph = network.graph();
    tree = new TargetTree(network);
    search = new SpurSearch(network);
    verdict = new long[graph.nodeCount()];
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    Findings found = Findings.unlimited(options.k(), progress);
    tree.aimAt(to);
    PriorityQueue<Branch> queue = new PriorityQueue<>(Branch::compareTo);
    if (tree.reaches(from)) {
      solve(from, new int[0], Double.POSITIVE_INFINITY, queue);
    }
    while (found.wantsMore() && !queue.isEmpty()) {
      Branch branch = queue.remove();
      if (branch.turn() == SOLVED) {
        found.visit();
        found.add(Findings.path(network, branch.links()));
        addBranches(branch, queue);
      } else {
        progress.checkCancelled();
        int[] root = Arrays.copyOf(branch.links(), branch.count() + 1);
        root[branch.count()] = branch.turn();
        // A root that cuts the target off would have the whole network searched. So go only twice
        // as far out of the way as the queue has, and come back to it if need be.
        double detour = Math.max(0, branch.cost() - tree.costFrom(from));
        solve(from, root, branch.cost() + detour, queue);
      }
    }
    return found.result();
  }

  private void addBranches(Branch solved, PriorityQueue<Branch> queue) {
    int[] links = solved.links();
    double[] costs = network.costs();
    long passed = ++searchNumber;
    double rootCost = 0;
    for (int i = 0; i < links.length; i++) {
      int node = graph.tail(links[i]);
      verdict[node] = passed;
      for (int out = graph.firstOut(node);
          i >= solved.count() && out < graph.firstOut(node + 1);
          out++) {
        int link = graph.outLink(out);
        double cost = rootCost + tree.costFrom(node) + tree.detour(link);
        if (link != links[i]
            && verdict[graph.head(link)] != passed
            && cost < Double.POSITIVE_INFINITY) {
          queue.add(new Branch(cost, links, i, link));
        }
      }
      rootCost += costs[links[i]];
    }
  }

  /** Queues the best path that begins with the root, or failing that a better bound on it. */
  private void solve(int from, int[] root, double maxCost, PriorityQueue<Branch> queue) {
    searchNumber++;
    verdict[tree.target()] = searchNumber;
    search.startAfter(from, root, root.length);
    int end = search.search(tree.target(), this, link -> false, maxCost);
    if (end >= 0) {
      int rest = 0;
      for (int node = end; node != tree.target(); node = tree.next(node)) {
        rest++;
      }
      int[] links = search.linksTo(end, root, root.length, rest);
      for (int node = end; rest > 0; node = tree.next(node)) {
        links[links.length - rest--] = tree.linkFrom(node);
      }
      queue.add(new Branch(search.level(), links, root.length, SOLVED));
    } else if (search.level() < Double.POSITIVE_INFINITY) {
      queue.add(new Branch(search.level(), root, root.length - 1, root[root.length - 1]));
    }
  }

  @Override
  public double estimate(int node) {
    return tree.costFrom(node);
  }

  @Override
  public boolean finishes(int from) {
    int known = from;
    while (Math.abs(verdict[known]) != searchNumber && !search.isOnRoot(known)) {
      known = tree.next(known);
    }
    boolean clear = verdict[known] == searchNumber;
    for (int node = from; node != known; node = tree.next(node)) {
      verdict[node] = clear ? searchNumber : -searchNumber;
    }
    return clear;
  }
}

package org.laneless.internal.routing.diverse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.PriorityQueue;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.Path;
import org.laneless.internal.routing.PathFinder;
import org.laneless.internal.routing.PathSet;
import org.laneless.internal.routing.RouteNetwork;
import org.laneless.internal.routing.RouteOptions;

/**
 * The exact Pareto front, by A* over cost vectors with dimensionality reduction: BOA* for two
 * objectives, and its generalisation, NAMOA*dr with lazy checks, for more.
 *
 * <p>Labels leave the queue in lexicographic order of their estimates. One is dropped if a label
 * settled at its node, or a path already found, is no worse. That drops every loop too.
 */
final class Pareto implements PathFinder {
  /** A path from the source. Its estimate adds the least remaining cost in each objective. */
  private record Label(
      int node, int link, @Nullable Label previous, double[] costs, double[] estimate) {}

  private final RouteNetwork network;
  private final Graph graph;
  private final Objectives objectives;

  Pareto(RouteNetwork network) {
    this.network = network;
    graph = network.graph();
    objectives = new Objectives(network);
  }

  @Override
  public PathSet find(int from, int to, RouteOptions options, Progress progress) {
    objectives.aimAt(to, progress);
    return new Search(to).run(from, options.maxVisited(), progress);
  }

  private Path path(Label last) {
    Deque<Integer> links = new ArrayDeque<>();
    Label label = last;
    for (Label before = label.previous(); before != null; before = label.previous()) {
      links.addFirst(label.link());
      label = before;
    }
    return Paths.of(network, links.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The state of one query. */
  private final class Search {
    private final int to;
    private final SettledCosts settled = new SettledCosts(graph.nodeCount(), objectives.count());
    private final PriorityQueue<Label> queue =
        new PriorityQueue<>((a, b) -> Arrays.compare(a.estimate(), b.estimate()));

    Search(int to) {
      this.to = to;
    }

    PathSet run(int from, int maxVisited, Progress progress) {
      Front front = new Front(objectives);
      long visited = 0;
      enqueue(from, -1, null, new double[objectives.count()]);
      while (!queue.isEmpty()) {
        progress.checkCancelled();
        Label label = queue.remove();
        if (isCovered(label)) {
          continue;
        } else if (visited >= maxVisited && front.size() > 0) {
          String why = "Stopped at the limit of " + maxVisited + " paths visited";
          return new PathSet(front.paths(), visited, Optional.of(why));
        }
        visited++;
        settled.add(label.node(), label.costs());
        if (label.node() == to) {
          front.offer(path(label));
        } else {
          extend(label);
        }
      }
      return PathSet.complete(front.paths(), visited);
    }

    private void extend(Label label) {
      for (int out = graph.firstOut(label.node()); out < graph.firstOut(label.node() + 1); out++) {
        int link = graph.outLink(out);
        int head = graph.head(link);
        if (head == to || !graph.isTerminal(head)) {
          double[] costs = new double[objectives.count()];
          for (int i = 0; i < costs.length; i++) {
            costs[i] = label.costs()[i] + objectives.cost(i, link);
          }
          enqueue(head, link, label, costs);
        }
      }
    }

    private void enqueue(int node, int link, @Nullable Label previous, double[] costs) {
      double[] estimate = new double[costs.length];
      for (int i = 0; i < costs.length; i++) {
        estimate[i] = costs[i] + objectives.remaining(i, node);
      }
      Label label = new Label(node, link, previous, costs, estimate);
      if (estimate[0] < Double.POSITIVE_INFINITY && !isCovered(label)) {
        queue.add(label);
      }
    }

    private boolean isCovered(Label label) {
      return settled.covers(label.node(), label.costs()) || settled.covers(to, label.estimate());
    }
  }
}

package org.laneless.internal.core.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.model.Node;
import org.laneless.model.Signal;

/**
 * Finds the links that wait at a signal. Mappers tag a junction's signal on its centre, on each
 * stop line, or on every crossing of a dual carriageway. So signals that are close along the road
 * make one junction with the nodes between them, and only links that enter it wait.
 */
final class SignalJunctions {
  static final double REACH_METRES = 50;

  private record Step(Node node, double metres, @Nullable Step previous) {}

  private final Map<Node, List<Stretch>> stretchesAt = new LinkedHashMap<>();

  /** A union-find forest over the nodes of signalled junctions. Every root has a signal. */
  private final Map<Node, Node> parent = new HashMap<>();

  SignalJunctions(List<Stretch> stretches) {
    for (Stretch stretch : stretches) {
      if (stretch.profile().isDriven()) {
        stretchesAt.computeIfAbsent(stretch.end(false), node -> new ArrayList<>(4)).add(stretch);
        stretchesAt.computeIfAbsent(stretch.end(true), node -> new ArrayList<>(4)).add(stretch);
      }
    }
    for (Node node : stretchesAt.keySet()) {
      if (node.getSignal() != null) {
        parent.putIfAbsent(node, node);
        joinNeighbours(node);
      }
    }
  }

  /** The signal at which this direction of the stretch waits. */
  Optional<Signal> at(Stretch stretch, boolean forward) {
    Node head = stretch.end(forward);
    if (!parent.containsKey(head)) {
      return Optional.empty();
    }
    Node root = root(head);
    boolean inside = root(stretch.end(!forward)) == root && stretch.length() <= REACH_METRES;
    if (inside || facesAway(head, forward)) {
      return Optional.empty();
    }
    return Optional.of((head.getSignal() == null ? root : head).getSignal());
  }

  /** Whether a lone stop line part of the way along a road is for the other direction. */
  private boolean facesAway(Node node, boolean forward) {
    List<Stretch> sides = stretchesAt.getOrDefault(node, List.of());
    return node.getTags()
            .get("traffic_signals:direction", "")
            .equals(forward ? "backward" : "forward")
        && sides.size() == 2
        && sides.stream().allMatch(side -> root(side.end(true)) != root(side.end(false)));
  }

  private void joinNeighbours(Node signal) {
    PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::metres));
    Set<Node> settled = new HashSet<>();
    queue.add(new Step(signal, 0, null));
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      if (!settled.add(step.node)) {
        continue;
      }
      if (step.node.getSignal() != null) {
        for (Step back = step; back != null; back = back.previous) {
          join(back.node, signal);
        }
      }
      for (Stretch stretch : stretchesAt.getOrDefault(step.node, List.of())) {
        double metres = step.metres + stretch.length();
        if (metres <= REACH_METRES) {
          queue.add(new Step(stretch.end(stretch.end(false) == step.node), metres, step));
        }
      }
    }
  }

  private void join(Node node, Node signal) {
    parent.put(root(node), root(signal));
  }

  private Node root(Node node) {
    Node root = node;
    while (parent.getOrDefault(root, root) != root) {
      root = parent.get(root);
    }
    return root;
  }
}

package org.laneless.internal.core.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.laneless.internal.graph.Progress;
import org.laneless.model.ModelPackage;
import org.laneless.model.Network;
import org.laneless.model.Node;

/**
 * A network's values at one moment. Taking them is many times quicker than writing them, so the
 * network can be edited again while the copy is made and written.
 */
public final class Snapshot {
  private record Value(EObject object, EStructuralFeature feature, Object value) {}

  private final Network network;
  private final List<Value> values = new ArrayList<>();

  // Nodes are most of a network, and have arrays of their own to keep the pause short.
  private final Node[] nodes;
  private final long[] ids;
  private final double[] positions;

  public Snapshot(Network network, Progress progress) {
    this.network = network;
    nodes = network.getNodes().toArray(new Node[0]);
    ids = new long[nodes.length];
    positions = new double[2 * nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      progress.checkCancelled();
      Node node = nodes[i];
      ids[i] = node.getId();
      positions[2 * i] = node.getX();
      positions[2 * i + 1] = node.getY();
      if (node.getSignal() != null || !node.getTags().isEmpty()) {
        take(node, progress);
      }
    }
    take(network, progress);
  }

  private void take(EObject object, Progress progress) {
    progress.checkCancelled();
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (!object.eIsSet(feature)) {
        continue;
      }
      Object value = object.eGet(feature);
      values.add(new Value(object, feature, value instanceof List<?> all ? all.toArray() : value));
      if (feature != ModelPackage.Literals.NETWORK__NODES
          && feature instanceof EReference reference
          && reference.isContainment()) {
        for (Object child : value instanceof List<?> all ? all : List.of(value)) {
          take((EObject) child, progress);
        }
      }
    }
  }

  /** A new network as the original was. It does not read the original, which may be changing. */
  public Network copy(Progress progress) {
    Map<Object, EObject> copies = new IdentityHashMap<>(nodes.length);
    UnaryOperator<Object> copyOf =
        value ->
            value instanceof EObject object
                ? copies.computeIfAbsent(object, key -> EcoreUtil.create(object.eClass()))
                : value;
    for (int i = 0; i < nodes.length; i++) {
      progress.checkCancelled();
      Node node = (Node) copyOf.apply(nodes[i]);
      node.setId(ids[i]);
      node.setX(positions[2 * i]);
      node.setY(positions[2 * i + 1]);
    }
    for (Value next : values) {
      progress.checkCancelled();
      EObject copy = (EObject) copyOf.apply(next.object);
      if (next.value instanceof Object[] all) {
        @SuppressWarnings("unchecked")
        InternalEList<Object> list = (InternalEList<Object>) copy.eGet(next.feature);
        list.addAllUnique(Arrays.stream(all).map(copyOf).toList());
      } else {
        copy.eSet(next.feature, copyOf.apply(next.value));
      }
    }
    return (Network) copyOf.apply(network);
  }
}

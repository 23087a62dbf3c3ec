package org.laneless.internal.routing;

/** A four-way min-heap of nodes whose keys can be lowered. */
final class NodeHeap {
  private final int[] nodes;
  private final double[] keys;
  private final int[] slotOf;
  private int size;

  NodeHeap(int nodeCount) {
    nodes = new int[nodeCount];
    keys = new double[nodeCount];
    slotOf = new int[nodeCount];
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Adds a node that is not in the heap. */
  void add(int node, double key) {
    siftUp(size++, node, key);
  }

  /** Lowers the key of a node that is in the heap. */
  void lower(int node, double key) {
    siftUp(slotOf[node], node, key);
  }

  int removeMin() {
    int min = nodes[0];
    size--;
    double key = keys[size];
    int slot = 0;
    for (int first = 1; first < size; first = 4 * slot + 1) {
      int least = first;
      for (int child = first + 1; child < Math.min(first + 4, size); child++) {
        if (keys[child] < keys[least]) {
          least = child;
        }
      }
      if (keys[least] >= key) {
        break;
      }
      put(slot, nodes[least], keys[least]);
      slot = least;
    }
    put(slot, nodes[size], key);
    return min;
  }

  private void siftUp(int from, int node, double key) {
    int slot = from;
    while (slot > 0 && keys[(slot - 1) / 4] > key) {
      int parent = (slot - 1) / 4;
      put(slot, nodes[parent], keys[parent]);
      slot = parent;
    }
    put(slot, node, key);
  }

  private void put(int slot, int node, double key) {
    nodes[slot] = node;
    keys[slot] = key;
    slotOf[node] = slot;
  }
}

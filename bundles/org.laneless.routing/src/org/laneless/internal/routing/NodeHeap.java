package org.laneless.internal.routing;

/** A four-way min-heap of nodes whose keys can be lowered. */
public final class NodeHeap {
  private final int[] nodes;
  private final double[] keys;
  private final int[] slotOf;
  private int size;

  public NodeHeap(int nodeCount) {
    nodes = new int[nodeCount];
    keys = new double[nodeCount];
    slotOf = new int[nodeCount];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** The least key, infinite if the heap is empty. */
  public double minKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  /** Whether the node is in the heap. */
  public boolean contains(int node) {
    return slotOf[node] < size && nodes[slotOf[node]] == node;
  }

  public void clear() {
    size = 0;
  }

  /** Adds a node that is not in the heap. */
  public void add(int node, double key) {
    siftUp(size++, node, key);
  }

  /** Lowers the key of a node that is in the heap. */
  public void lower(int node, double key) {
    siftUp(slotOf[node], node, key);
  }

  public int removeMin() {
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

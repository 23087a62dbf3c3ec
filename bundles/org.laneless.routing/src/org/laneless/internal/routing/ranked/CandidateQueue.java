package org.laneless.internal.routing.ranked;

import java.util.Arrays;

/** A four-way min-heap of candidates. The keys lie apart, so that sifting reads no candidate. */
final class CandidateQueue {
  private double[] keys = new double[64];
  private Candidate[] candidates = new Candidate[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  double minKey() {
    return keys[0];
  }

  void add(Candidate candidate, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      candidates = Arrays.copyOf(candidates, 2 * size);
    }
    int slot = size++;
    while (slot > 0 && !precedes((slot - 1) / 4, key, candidate)) {
      slot = move((slot - 1) / 4, slot);
    }
    keys[slot] = key;
    candidates[slot] = candidate;
  }

  Candidate removeMin() {
    Candidate min = candidates[0];
    size--;
    int slot = 0;
    for (int first = 1; first < size; first = 4 * slot + 1) {
      int least = first;
      for (int child = first + 1; child < Math.min(first + 4, size); child++) {
        if (precedes(child, keys[least], candidates[least])) {
          least = child;
        }
      }
      if (!precedes(least, keys[size], candidates[size])) {
        break;
      }
      slot = move(least, slot);
    }
    move(size, slot);
    return min;
  }

  private boolean precedes(int slot, double key, Candidate candidate) {
    return keys[slot] < key || (keys[slot] == key && candidates[slot].winsTieWith(candidate));
  }

  /** Returns the slot that is left free. */
  private int move(int from, int to) {
    keys[to] = keys[from];
    candidates[to] = candidates[from];
    return from;
  }
}

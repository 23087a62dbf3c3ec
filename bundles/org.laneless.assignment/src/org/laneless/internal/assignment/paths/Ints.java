package org.laneless.internal.assignment.paths;

import java.util.Arrays;

/** A growing list of ints without boxes. */
final class Ints {
  private int[] values = new int[16];
  private int size;

  /** Returns the value's index. */
  int add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size] = value;
    return size++;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void reverse() {
    for (int i = 0; i < size / 2; i++) {
      int value = values[i];
      values[i] = values[size - 1 - i];
      values[size - 1 - i] = value;
    }
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}

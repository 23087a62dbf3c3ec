package org.laneless.internal.render;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.laneless.internal.graph.Progress;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * A packed Hilbert R-tree of numbers. Unlike the trees of JTS it takes 21 bytes an item, can be
 * cancelled while it is built, and counts or samples a million items without visiting each.
 */
final class BoxIndex {
  private static final int BITS_A_LEVEL = 4;
  private static final int FAN = 1 << BITS_A_LEVEL;
  private static final int CURVE_LEVEL = 16;
  private static final int RADIX_BITS = 8;
  private static final int CHECKS_EVERY = 1 << 14;

  /**
   * Collects the items. Boxes are rounded outwards to floats, so a search may find a few too many.
   */
  static final class Builder {
    private final IntArrayList items = new IntArrayList();
    private final Envelope bounds = new Envelope();
    private float[] boxes = new float[4 * FAN];

    void add(int item, Envelope box) {
      int at = 4 * items.size();
      if (at == boxes.length) {
        boxes = Arrays.copyOf(boxes, 2 * at);
      }
      boxes[at] = Math.nextDown((float) box.getMinX());
      boxes[at + 1] = Math.nextDown((float) box.getMinY());
      boxes[at + 2] = Math.nextUp((float) box.getMaxX());
      boxes[at + 3] = Math.nextUp((float) box.getMaxY());
      bounds.expandToInclude(box);
      items.add(item);
    }

    BoxIndex build(Progress progress) {
      long[] order = alongCurve(progress);
      int[] sorted = new int[order.length];
      float[] leaves = new float[4 * order.length];
      for (int i = 0; i < order.length; i++) {
        if (i % CHECKS_EVERY == 0) {
          progress.checkCancelled();
        }
        sorted[i] = items.get((int) order[i]);
        System.arraycopy(boxes, 4 * (int) order[i], leaves, 4 * i, 4);
      }
      return new BoxIndex(sorted, leaves);
    }

    /** Each item's place on the curve in the high half, and its index in the low, in order. */
    private long[] alongCurve(Progress progress) {
      double cells = ((1 << CURVE_LEVEL) - 1) / bounds.maxExtent();
      long[] keys = new long[items.size()];
      for (int i = 0; i < keys.length; i++) {
        if (i % CHECKS_EVERY == 0) {
          progress.checkCancelled();
        }
        int x = (int) ((boxes[4 * i] / 2 + boxes[4 * i + 2] / 2 - bounds.getMinX()) * cells);
        int y = (int) ((boxes[4 * i + 1] / 2 + boxes[4 * i + 3] / 2 - bounds.getMinY()) * cells);
        keys[i] = (long) HilbertCode.encode(CURVE_LEVEL, cell(x), cell(y)) << Integer.SIZE | i;
      }
      for (int shift = Integer.SIZE; shift < Long.SIZE; shift += RADIX_BITS) {
        progress.checkCancelled();
        keys = sortedByDigit(keys, shift);
      }
      return keys;
    }

    private static int cell(int unbounded) {
      return Math.max(0, Math.min((1 << CURVE_LEVEL) - 1, unbounded));
    }

    private static long[] sortedByDigit(long[] keys, int shift) {
      int mask = (1 << RADIX_BITS) - 1;
      int[] starts = new int[mask + 2];
      for (long key : keys) {
        starts[((int) (key >>> shift) & mask) + 1]++;
      }
      Arrays.parallelPrefix(starts, Integer::sum);
      long[] sorted = new long[keys.length];
      for (long key : keys) {
        sorted[starts[(int) (key >>> shift) & mask]++] = key;
      }
      return sorted;
    }
  }

  private interface Range {
    void accept(int from, int to);
  }

  private final int[] items;

  /** From the items up to the root; four numbers a box. */
  private final float[][] levels;

  private BoxIndex(int[] items, float[] leaves) {
    this.items = items;
    List<float[]> all = new ArrayList<>();
    all.add(leaves);
    while (all.get(all.size() - 1).length > 4) {
      all.add(parents(all.get(all.size() - 1)));
    }
    levels = all.toArray(new float[0][]);
  }

  private static float[] parents(float[] boxes) {
    float[] parents = new float[4 * ((boxes.length / 4 + FAN - 1) / FAN)];
    for (int box = 0; box < boxes.length / 4; box++) {
      for (int side = 0; side < 4; side++) {
        int at = 4 * (box / FAN) + side;
        float edge = boxes[4 * box + side];
        if (box % FAN == 0 || (side < 2 ? edge < parents[at] : edge > parents[at])) {
          parents[at] = edge;
        }
      }
    }
    return parents;
  }

  int count(Envelope area) {
    int[] count = {0};
    search(area, (from, to) -> count[0] += to - from);
    return count[0];
  }

  /**
   * Visits one in every stride of the items that meet the area, the same ones wherever that lies.
   */
  void visit(Envelope area, int stride, IntConsumer visitor) {
    search(
        area,
        (from, to) -> {
          for (int i = stride == 1 ? from : (from + stride - 1) / stride * stride;
              i < to;
              i += stride) {
            visitor.accept(items[i]);
          }
        });
  }

  /** Visits at least the items that stick out of the envelope, which the visitor may enlarge. */
  void visitBeyond(Envelope known, IntConsumer visitor) {
    if (items.length > 0) {
      visitBeyond(levels.length - 1, 0, known, visitor);
    }
  }

  private void visitBeyond(int level, int box, Envelope known, IntConsumer visitor) {
    if (level == 0) {
      visitor.accept(items[box]);
    } else if (!covers(known, levels[level], 4 * box)) {
      for (int child = box * FAN; child < lastChild(level, box); child++) {
        visitBeyond(level - 1, child, known, visitor);
      }
    }
  }

  private void search(Envelope area, Range found) {
    if (items.length > 0 && !area.isNull()) {
      search(levels.length - 1, 0, 1, area, found);
    }
  }

  private void search(int level, int from, int to, Envelope area, Range found) {
    float[] boxes = levels[level];
    for (int box = from; box < to; box++) {
      int at = 4 * box;
      if (boxes[at] > area.getMaxX()
          || boxes[at + 1] > area.getMaxY()
          || boxes[at + 2] < area.getMinX()
          || boxes[at + 3] < area.getMinY()) {
        continue;
      }
      if (level == 0 || covers(area, boxes, at)) {
        int shift = level * BITS_A_LEVEL;
        found.accept(box << shift, (int) Math.min(items.length, (box + 1L) << shift));
      } else {
        search(level - 1, box * FAN, lastChild(level, box), area, found);
      }
    }
  }

  private int lastChild(int level, int box) {
    return Math.min((box + 1) * FAN, levels[level - 1].length / 4);
  }

  private static boolean covers(Envelope area, float[] boxes, int at) {
    return area.covers(boxes[at], boxes[at + 1]) && area.covers(boxes[at + 2], boxes[at + 3]);
  }
}

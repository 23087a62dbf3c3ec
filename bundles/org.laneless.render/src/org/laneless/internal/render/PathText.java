package org.laneless.internal.render;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Writes numbers and paths as SVG and PDF both read them. */
final class PathText {
  private PathText() {}

  /** To two decimals, and never with an exponent. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }

  /** Hands over each step with its numbers: M to move, L for a line, C for a cubic, Z to close. */
  static void walk(Shape shape, BiConsumer<Character, String> step) {
    double[] at = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(at);
      if (kind == PathIterator.SEG_QUADTO) {
        at =
            new double[] {
              (x + 2 * at[0]) / 3,
              (y + 2 * at[1]) / 3,
              (at[2] + 2 * at[0]) / 3,
              (at[3] + 2 * at[1]) / 3,
              at[2],
              at[3]
            };
      }
      char letter =
          switch (kind) {
            case PathIterator.SEG_MOVETO -> 'M';
            case PathIterator.SEG_LINETO -> 'L';
            case PathIterator.SEG_CLOSE -> 'Z';
            default -> 'C';
          };
      int count = letter == 'Z' ? 0 : letter == 'C' ? 6 : 2;
      step.accept(
          letter,
          Arrays.stream(at, 0, count).mapToObj(PathText::number).collect(Collectors.joining(" ")));
      if (count > 0) {
        x = at[count - 2];
        y = at[count - 1];
      }
    }
  }
}

package org.laneless.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints results to standard output as they come. */
public final class Markdown {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Markdown() {}

  public static void paragraph(String text) {
    System.out.println();
    System.out.println(text);
  }

  /** Begins a table. */
  public static void header(Object... columns) {
    System.out.println();
    row(columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  public static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** To three significant digits. */
  public static String number(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, THREE_DIGITS).toPlainString() : "–";
  }
}

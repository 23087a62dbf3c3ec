package org.laneless.internal.render;

import java.util.Arrays;
import java.util.Locale;

/** Small charts as SVG elements for a web page. They hold no text of the user's. */
public final class SvgCharts {
  private static final int WIDTH = 460;
  private static final int HEIGHT = 250;
  private static final int LEFT = 52;
  private static final int RIGHT = WIDTH - 16;
  private static final int TOP = 12;
  private static final int BOTTOM = HEIGHT - 42;
  private static final int MOST_TICKS = 7;
  private static final int MOST_DOTS = 40;

  /** A gap of zero has no logarithm, and a double cannot tell a smaller gap from it. */
  private static final double LEAST_GAP = 1e-16;

  private final StringBuilder svg = new StringBuilder();

  private SvgCharts(String description) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' role='img' aria-label='%s'"
            + " font-size='12' fill='#5a6472'>",
        WIDTH, HEIGHT, description);
  }

  /** The gap after each of one or more iterations, on a log scale, against the target. */
  public static String convergence(double[] gaps, double target) {
    SvgCharts chart = new SvgCharts("Relative gap by iteration");
    double[] logs = Arrays.stream(gaps).map(SvgCharts::log).toArray();
    double least = Arrays.stream(logs).min().orElseThrow();
    double most = Arrays.stream(logs).max().orElseThrow();
    int low = (int) Math.floor(target > 0 ? Math.min(least, log(target)) : least);
    int high = Math.max(low + 1, (int) Math.ceil(Math.max(most, log(target))));
    for (int power = high; power >= low; power -= 1 + (high - low) / MOST_TICKS) {
      double y = height(power, low, high);
      chart.add("<path d='M%d %.1fH%d' stroke='#e4e7eb'/>", LEFT, y, RIGHT);
      chart.text(LEFT - 8, y + 4, "end", power == 0 ? "1" : "1e" + power);
    }
    int step = (int) Figures.roundDown(Math.max(1, gaps.length / 3.0));
    for (int iteration = step; iteration <= gaps.length; iteration += step) {
      chart.text(across(iteration, gaps.length), BOTTOM + 18, "middle", Figures.of(iteration));
    }
    chart.text((LEFT + RIGHT) / 2.0, HEIGHT - 6, "middle", "Iteration");
    if (target > 0) {
      double y = height(log(target), low, high);
      chart.add("<path d='M%d %.1fH%d' stroke='#5a6472' stroke-dasharray='5 4'/>", LEFT, y, RIGHT);
      chart.text(LEFT + 6, y < TOP + 16 ? y + 15 : y - 6, "start", "target");
    }
    chart.curve(logs, low, high);
    return chart.finish();
  }

  private void curve(double[] logs, int low, int high) {
    add("<polyline fill='none' stroke='#1f5f8b' stroke-width='2' stroke-linejoin='round' points='");
    for (int i = 0; i < logs.length; i++) {
      add("%.1f,%.1f ", across(i + 1, logs.length), height(logs[i], low, high));
    }
    add("'/>");
    for (int i = logs.length > MOST_DOTS ? logs.length - 1 : 0; i < logs.length; i++) {
      add(
          "<circle cx='%.1f' cy='%.1f' r='3' fill='#1f5f8b'/>",
          across(i + 1, logs.length), height(logs[i], low, high));
    }
  }

  /** A bar for each {@link Congestion}, with its amount and its share of them all. */
  public static String congestion(double[] amounts) {
    SvgCharts chart = new SvgCharts("Loaded roads by flow over capacity");
    double total = Arrays.stream(amounts).sum();
    double largest = Arrays.stream(amounts).max().orElseThrow();
    for (Congestion band : Congestion.values()) {
      double amount = amounts[band.ordinal()];
      double y = TOP + 4 + 44.0 * band.ordinal();
      double width = amount > 0 ? Math.max(1, 245 * amount / largest) : 0;
      chart.text(84, y + 19, "end", band.label());
      chart.add(
          "<rect x='94' y='%.1f' width='%.1f' height='30' fill='#%06x'/>",
          y, width, band.colour().getRGB() & 0xffffff);
      String share = String.format(Locale.ROOT, " (%.1f%%)", 100 * amount / total);
      chart.text(102 + width, y + 19, "start", Figures.of(amount) + (amount > 0 ? share : ""));
    }
    return chart.finish();
  }

  private static double log(double gap) {
    return Double.isFinite(gap) ? Math.log10(Math.max(LEAST_GAP, gap)) : 0;
  }

  private static double height(double log, int low, int high) {
    return BOTTOM - (BOTTOM - TOP) * (log - low) / (high - low);
  }

  private static double across(int iteration, int count) {
    return LEFT + (RIGHT - LEFT) * (count == 1 ? 0.5 : (iteration - 1.0) / (count - 1));
  }

  private void text(double x, double y, String anchor, String text) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, text);
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }

  private String finish() {
    return svg + "</svg>";
  }
}

package org.laneless.internal.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.laneless.internal.core.run.RouteCosts.Objective;
import org.laneless.internal.core.run.Router.Route;
import org.laneless.model.Units;

/** Each route's length against its time, in the colour that it has on the map. */
public final class ParetoPlot {
  private static final double REACH_PIXELS = 14;

  /** A range of values in a measure's unit, with a margin, and the pixels of its two ends. */
  private record Axis(Measure measure, double least, double most, double start, double end) {
    static Axis of(Measure measure, DoubleStream values, double start, double end) {
      DoubleSummaryStatistics range = values.map(each -> each / measure.size()).summaryStatistics();
      double span = range.getMax() - range.getMin();
      double margin = 0.12 * (span > 1e-6 * range.getMax() ? span : Math.max(1, range.getMax()));
      return new Axis(measure, range.getMin() - margin, range.getMax() + margin, start, end);
    }

    double pixel(double value) {
      return start + (end - start) * (value - least) / (most - least);
    }

    List<BigDecimal> ticks() {
      BigDecimal step = new BigDecimal(Figures.roundDown((most - least) / 2), new MathContext(1));
      return LongStream.rangeClosed(
              (long) Math.ceil(least / step.doubleValue()),
              (long) Math.floor(most / step.doubleValue()))
          .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
          .toList();
    }
  }

  private final List<Route> routes;
  private final Rectangle2D screen;
  private final Axis across;
  private final Axis up;

  /** Needs a route or more. */
  public ParetoPlot(List<Route> routes, Units units, int widthPixels, int heightPixels) {
    this.routes = routes;
    screen = new Rectangle2D.Double(0, 0, widthPixels, heightPixels);
    across =
        Axis.of(
            Measure.of(Objective.TIME, units),
            routes.stream().mapToDouble(Route::time),
            58,
            widthPixels - 14);
    up =
        Axis.of(
            Measure.of(Objective.LENGTH, units),
            routes.stream().mapToDouble(Route::length),
            heightPixels - 34,
            6);
  }

  /** The index of the route whose point is at these pixels. */
  public Optional<Integer> routeAt(double x, double y) {
    return IntStream.range(0, routes.size())
        .boxed()
        .min(Comparator.comparingDouble(route -> point(route).distance(x, y)))
        .filter(route -> point(route).distance(x, y) <= REACH_PIXELS);
  }

  private Point2D point(int route) {
    return new Point2D.Double(
        across.pixel(routes.get(route).time() / across.measure.size()),
        up.pixel(routes.get(route).length() / up.measure.size()));
  }

  public void draw(Graphics2D g, int selected, Color background, boolean dark) {
    Color ink = new MapStyle(dark, Map.of(), Map.of()).colour("text");
    GraphicsPen.draw(
        g,
        pen -> {
          pen.fill(screen, background);
          drawAxes(pen, ink, Colours.mix(background, ink, 0.15));
          for (int route = routes.size() - 1; route >= 0; route--) {
            dot(pen, route, background, 10);
            dot(pen, route, RouteOverlay.colour(route, dark), 8);
          }
          dot(pen, selected, ink, 15);
          dot(pen, selected, RouteOverlay.colour(selected, dark), 11);
        });
  }

  private void dot(Pen pen, int route, Color colour, double pixels) {
    pen.ink(colour, pixels);
    pen.dot(point(route).getX(), point(route).getY());
  }

  private void drawAxes(Pen pen, Color ink, Color grid) {
    TextStyle text = new TextStyle(Font.PLAIN, 10, ink);
    Function<String, Lettering> label = words -> new Lettering(words, text, Colours.CLEAR);
    pen.ink(grid, 1);
    for (BigDecimal tick : across.ticks()) {
      double x = Math.floor(across.pixel(tick.doubleValue())) + 0.5;
      pen.line(x, up.start, x, up.end);
      pen.write(label.apply(tick.toPlainString()), x, up.start + 9, 0);
    }
    for (BigDecimal tick : up.ticks()) {
      double y = Math.floor(up.pixel(tick.doubleValue())) + 0.5;
      Lettering number = label.apply(tick.toPlainString());
      pen.line(across.start, y, across.end, y);
      pen.write(number, across.start - 5 - number.width() / 2, y, 0);
    }
    pen.write(
        label.apply(across.measure.heading()), (across.start + across.end) / 2, up.start + 24, 0);
    pen.write(label.apply(up.measure.heading()), 10, (up.start + up.end) / 2, -Math.PI / 2);
  }
}

package org.laneless.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laneless.api.problem.Solution;
import org.locationtech.jts.geom.Envelope;

/**
 * A plug-in's number for each link. Where some are negative they are changes, drawn as wide as they
 * are large. Otherwise nothing says that they add up as flows do, so they are drawn by colour.
 */
final class ValueBands {
  private static final int MOST_CLASSES = 6;

  private final String name;
  private final Envelope bounds = new Envelope();
  private final List<List<double[]>> classes = new ArrayList<>();
  private final Optional<Bands> changes;
  private final double side;
  private final double step;
  private final boolean openEnded;
  private final double leastChange;
  private int count;

  ValueBands(Solution.LinkValues set, Projection projection, boolean leftHandTraffic) {
    name = set.name();
    side = leftHandTraffic ? -1 : 1;
    double[] sorted =
        set.values().stream()
            .mapToDouble(Double::doubleValue)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double most = sorted.length == 0 ? 0 : sorted[sorted.length - 1];
    boolean signed = sorted.length > 0 && sorted[0] < -1e-6 * most;
    // A few outliers must not flatten the rest.
    double usual = sorted.length == 0 ? 0 : sorted[(int) (0.95 * sorted.length)];
    step = most > 0 ? roundUp((usual > 0 ? usual : most) / MOST_CLASSES) : 1;
    openEnded = most > MOST_CLASSES * step;
    // The thinnest band is a pixel wide, at which many tiny changes would drown the large ones.
    leastChange = signed ? Figures.roundDown(Math.max(most, -sorted[0]) / 100) : 0;
    List<Bands.Band> bands = new ArrayList<>();
    for (int link = 0; link < set.values().size(); link++) {
      double value = set.values().get(link);
      double[] line =
          Double.isFinite(value) && Math.abs(value) >= leastChange
              ? projection.line(set.roads().shape(link))
              : new double[0];
      if (line.length >= 4) {
        bounds.expandToInclude(Polylines.box(line));
        count++;
        if (signed) {
          bands.add(new Bands.Band(line, Math.abs(value), value > 0 ? 1 : 0));
        } else {
          int index = (int) Math.max(0, Math.min(MOST_CLASSES - 1, Math.ceil(value / step) - 1));
          while (classes.size() <= index) {
            classes.add(new ArrayList<>());
          }
          classes.get(index).add(line);
        }
      }
    }
    changes =
        signed
            ? Optional.of(new Bands(bands, BandScale.of(bands), leftHandTraffic))
            : Optional.empty();
  }

  private static double roundUp(double value) {
    double round = Figures.roundDown(value);
    return round >= value ? round : Figures.roundDown(2.6 * round);
  }

  Envelope bounds() {
    return bounds;
  }

  void draw(Sketch sketch, MapStyle style) {
    changes.ifPresent(
        bands -> bands.draw(sketch, shade -> RouteOverlay.colour(shade, style.dark())));
    double spacing = Math.sqrt(bounds.getArea() / Math.max(1, count)) * sketch.view.pixelsPerUnit();
    double width = spacing == 0 ? 4 : Math.max(1.2, Math.min(4, spacing / 5));
    for (int index = classes.size() - 1; index >= 0; index--) {
      sketch.ink(BandOverlay.colour(shade(index), style), width);
      for (double[] line : classes.get(index)) {
        sketch.traceOnScreen(Polylines.toTheRight(sketch.view.toScreen(line, 3), side * width / 2));
      }
    }
  }

  /** Few classes still span the whole scale. */
  private int shade(int index) {
    return (int) Math.round(index * (MOST_CLASSES - 1.0) / Math.max(1, classes.size() - 1));
  }

  void explain(Key key, Viewport view, MapStyle style) {
    String heading = count == 0 ? "" : Key.shortened(name, Key.LONGEST_TITLE);
    if (changes.isPresent()) {
      changes.get().explainWidths(key, heading, view, style.faded(style.colour("text"), 0.6));
      key.swatch(RouteOverlay.colour(1, style.dark()), 6, "above zero");
      key.swatch(RouteOverlay.colour(0, style.dark()), 6, "below zero");
      key.note("Under " + Figures.of(leastChange) + " is not drawn");
      return;
    }
    key.heading(heading);
    for (int index = 0; index < classes.size(); index++) {
      String from = Figures.of(index * step);
      key.swatch(
          BandOverlay.colour(shade(index), style),
          6,
          openEnded && index == MOST_CLASSES - 1
              ? "over " + from
              : from + " – " + Figures.of((index + 1) * step));
    }
  }
}

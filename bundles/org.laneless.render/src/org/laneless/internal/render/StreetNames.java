package org.laneless.internal.render;

import java.awt.Font;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laneless.internal.render.FlowLayer.Band;

/** Names the streets that carry the most traffic, each beside a straight stretch of it. */
final class StreetNames {
  private static final TextStyle STYLE = new TextStyle(Font.PLAIN, 18, TextStyle.INK);
  private static final int MOST_NAMES = 26;
  private static final int MOST_STREETS_TRIED = 80;
  private static final int MOST_SPOTS_TRIED = 40;
  private static final double SAMPLE_PIXELS = 6;

  /** A name may overhang its street, but not so far that it seems to be another's. */
  private static final double LEAST_COVER = 0.45;

  private static final double MOST_BEND_PIXELS = 14;
  private static final double MOST_INK_HIDDEN = 0.5;

  private record Sample(double x, double y, double flow, double pixels) {}

  private record Street(String name, List<Sample> samples, double traffic) {}

  /** A place for a name; the less awkward, the better. */
  private record Spot(double x, double y, double radians, double awkwardness) {}

  /** A straight part of a street, and how far its bands reach to either side. */
  private record Stretch(Spot middle, double reach) {}

  private StreetNames() {}

  static void place(FlowLayer flows, Viewport view, Labels labels) {
    InkGrid ink = new InkGrid(view.screen());
    for (Band band : flows.bands()) {
      double width = flows.widthPixels(band.flow());
      ink.add(flows.beside(band, width), width, 1 + band.congestion().ordinal());
    }
    int placed = 0;
    for (Street street : busiest(flows)) {
      if (placed < MOST_NAMES && place(street, STYLE.width(street.name()), flows, ink, labels)) {
        placed++;
      }
    }
  }

  private static List<Street> busiest(FlowLayer flows) {
    Map<String, List<Sample>> byName = new LinkedHashMap<>();
    for (Band band : flows.bands()) {
      String name = band.link().road().name();
      if (!name.isBlank()) {
        sample(band, byName.computeIfAbsent(name, added -> new ArrayList<>()));
      }
    }
    List<Street> streets = new ArrayList<>();
    byName.forEach((name, samples) -> streets.add(new Street(name, samples, traffic(samples))));
    streets.sort(Comparator.comparingDouble(Street::traffic).reversed());
    return streets.subList(0, Math.min(MOST_STREETS_TRIED, streets.size()));
  }

  /** Flow counts twice over, so that a packed city street comes before a long quiet highway. */
  private static double traffic(List<Sample> samples) {
    return samples.stream().mapToDouble(s -> s.flow() * s.flow() * s.pixels()).sum();
  }

  private static void sample(Band band, List<Sample> samples) {
    double[] line = band.line();
    for (int i = 2; i < line.length; i += 2) {
      double length = Polylines.step(line, i);
      int pieces = (int) Math.ceil(length / SAMPLE_PIXELS);
      for (int piece = 0; piece < pieces; piece++) {
        double along = (piece + 0.5) / pieces;
        samples.add(
            new Sample(
                line[i - 2] + along * (line[i] - line[i - 2]),
                line[i - 1] + along * (line[i + 1] - line[i - 1]),
                band.flow(),
                length / pieces));
      }
    }
  }

  private static boolean place(
      Street street, double width, FlowLayer flows, InkGrid ink, Labels labels) {
    List<Sample> samples = street.samples();
    List<Spot> spots = new ArrayList<>();
    for (int i = 0; i < samples.size(); i += 1 + samples.size() / MOST_SPOTS_TRIED) {
      straightStretch(near(samples, samples.get(i), width / 2), width, flows)
          .ifPresent(stretch -> addSides(stretch, width, ink, spots));
    }
    spots.sort(Comparator.comparingDouble(Spot::awkwardness));
    for (Spot spot : spots) {
      if (labels.place(street.name(), STYLE, spot.x(), spot.y(), spot.radians())) {
        return true;
      }
    }
    return false;
  }

  private static void addSides(Stretch stretch, double width, InkGrid ink, List<Spot> spots) {
    Spot middle = stretch.middle();
    for (int side = -1; side <= 1; side += 2) {
      double away = side * (stretch.reach() + STYLE.size() * 0.7);
      double x = middle.x() - away * Math.sin(middle.radians());
      double y = middle.y() + away * Math.cos(middle.radians());
      double hidden = ink.under(x, y, middle.radians(), width) / MOST_INK_HIDDEN;
      if (hidden <= 1) {
        spots.add(new Spot(x, y, middle.radians(), middle.awkwardness() + 2 * hidden));
      }
    }
  }

  private static List<Sample> near(List<Sample> samples, Sample centre, double radius) {
    List<Sample> near = new ArrayList<>();
    for (Sample each : samples) {
      double x = each.x() - centre.x();
      double y = each.y() - centre.y();
      if (x * x + y * y <= radius * radius) {
        near.add(each);
      }
    }
    return near;
  }

  /** Fits a line to the samples by their principal axis. */
  private static Optional<Stretch> straightStretch(
      List<Sample> near, double width, FlowLayer flows) {
    double x = 0;
    double y = 0;
    double flow = 0;
    for (Sample each : near) {
      x += each.x() / near.size();
      y += each.y() / near.size();
      flow = Math.max(flow, each.flow());
    }
    double straight = 0;
    double diagonal = 0;
    for (Sample each : near) {
      straight += (each.x() - x) * (each.x() - x) - (each.y() - y) * (each.y() - y);
      diagonal += 2 * (each.x() - x) * (each.y() - y);
    }
    double radians = Math.atan2(diagonal, straight) / 2;
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    double first = 0;
    double last = 0;
    double bend = 0;
    for (Sample each : near) {
      double along = (each.x() - x) * cos + (each.y() - y) * sin;
      first = Math.min(first, along);
      last = Math.max(last, along);
      bend = Math.max(bend, Math.abs((each.y() - y) * cos - (each.x() - x) * sin));
    }
    double cover = (last - first) / width;
    if (cover < LEAST_COVER || bend > MOST_BEND_PIXELS) {
      return Optional.empty();
    }
    double middle = (first + last) / 2;
    double awkwardness = bend / MOST_BEND_PIXELS - 2 * cover - flow / flows.largestFlow();
    double reach = flows.widthPixels(flow) + bend / 2;
    return Optional.of(
        new Stretch(new Spot(x + middle * cos, y + middle * sin, radians, awkwardness), reach));
  }
}

package org.laneless.internal.render;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.render.Feature.Road;

/** Draws the editor's roads, and what is painted on them. */
final class RoadLayer {
  /** A road with its line as drawn, in map units. */
  record Drawn(Road road, double[] line) {}

  /** Roads that are drawn with the same ink. */
  private record Batch(RoadStyle style, boolean muted, List<Drawn> roads) {}

  private static final double CASING_PIXELS = 1.9;
  private static final double ARROW_SPACING_PIXELS = 130;
  private static final double SHORTEST_ARROWED_PIXELS = 26;
  private static final double SIGN_SPACING_PIXELS = 420;
  private static final int MOST_SIGNS = 120;
  private static final Color SHADE = new Color(0x3d3a35);

  private final Sketch sketch;
  private final Detail detail;
  private final MapStyle style;
  private final Twins twins = new Twins();
  private final List<Drawn> roads = new ArrayList<>();
  private final List<List<Batch>> levels = new ArrayList<>();
  private final double[] widths = new double[Shelf.ROADS.size()];

  RoadLayer(Sketch sketch, Detail detail, MapStyle style) {
    this.sketch = sketch;
    this.detail = detail;
    this.style = style;
    List<Road> found = new ArrayList<>();
    for (RoadStyle each : RoadStyle.values()) {
      widths[each.ordinal()] = detail.widthPixels(each, style);
      if (detail.strength(each) > 0) {
        found.addAll(detail.inView(Shelf.of(each), detail.mostRoads(each)));
      }
    }
    for (int level = -1; level <= RoadLook.TOP_LEVEL; level++) {
      levels.add(
          Stream.of(true, false)
              .flatMap(
                  muted ->
                      Stream.of(RoadStyle.values())
                          .map(each -> new Batch(each, muted, new ArrayList<>())))
              .toList());
    }
    if (detail.partsTwins()) {
      found.forEach(twins::add);
    }
    boolean layered = detail.showsCasing();
    for (Road road : found) {
      RoadLook look = road.look();
      Drawn drawn = new Drawn(road, line(road));
      roads.add(drawn);
      boolean muted = look.closed() || (layered && look.level() < 0);
      levels
          .get(layered ? look.level() + 1 : 1)
          .get((muted ? 0 : widths.length) + look.style().ordinal())
          .roads
          .add(drawn);
    }
  }

  /** From the least important style to the most. */
  List<Drawn> roads() {
    return roads;
  }

  double[] line(Road road) {
    return twins.line(road, width(road.look().style()), sketch.view);
  }

  double width(RoadStyle each) {
    return widths[each.ordinal()];
  }

  void draw(Progress progress) {
    for (int level = 0; level < levels.size(); level++) {
      List<Batch> batches =
          levels.get(level).stream().filter(batch -> !batch.roads.isEmpty()).toList();
      for (Batch batch : batches) {
        progress.checkCancelled();
        if (detail.showsCasing()) {
          drawCasing(batch, level > 1);
        }
      }
      if (detail.showsCasing()) {
        batches.forEach(this::drawBuses);
      }
      for (Batch batch : batches) {
        progress.checkCancelled();
        sketch.ink(surface(batch), width(batch.style));
        batch.roads.forEach(road -> sketch.trace(road.line));
      }
      if (detail.showsBans()) {
        drawBans(batches);
      }
    }
  }

  private Color surface(Batch batch) {
    Color colour = style.colour(batch.style.key());
    if (!detail.showsCasing() && !style.dark()) {
      // Without a casing, a pale road would be lost on a pale ground.
      colour = Colours.deepened(colour);
    }
    return style.faded(colour, detail.strength(batch.style) * (batch.muted ? 0.4 : 1));
  }

  private void drawCasing(Batch batch, boolean bridge) {
    Color colour =
        style.dark()
            ? Colours.mix(style.background(), Color.BLACK, 0.35)
            : Colours.mix(style.colour(batch.style.key()), SHADE, 0.36);
    double width = width(batch.style);
    if (bridge || batch.muted) {
      // Two rails and no round ends, which would cut across the road that a bridge continues.
      sketch.ink(style.faded(style.colour("node"), bridge ? 0.8 : 0.45), bridge ? 1.6 : 1.2);
      for (Drawn road : batch.roads) {
        for (int side = -1; side <= 1; side += 2) {
          double[] rail =
              Polylines.toTheRight(
                  road.line, side * (width / 2 + 0.3) / sketch.view.pixelsPerUnit());
          if (batch.muted) {
            sketch.dash(rail, 3, 7);
          } else {
            sketch.trace(rail);
          }
        }
      }
    } else {
      sketch.ink(colour, width + CASING_PIXELS);
      batch.roads.forEach(road -> sketch.trace(road.line));
    }
  }

  private void drawBuses(Batch batch) {
    sketch.ink(style.colour("bus"), width(batch.style) + 2 * style.width("bus"));
    for (Drawn road : batch.roads) {
      if (road.road.buses()) {
        sketch.trace(road.line);
      }
    }
  }

  /** Dashes for cars and dots for motorcycles, so that colour is not the only clue. */
  private void drawBans(List<Batch> batches) {
    Map<String, List<Drawn>> banned = new TreeMap<>();
    for (Drawn road : batches.stream().flatMap(batch -> batch.roads.stream()).toList()) {
      for (RoadLook.Limit limit : road.road.look().limits()) {
        if (limit.direction() == 0) {
          banned.computeIfAbsent(limit.mode(), mode -> new ArrayList<>()).add(road);
        }
      }
    }
    double size = detail.showsSigns() ? 1 : 0.7;
    banned.forEach(
        (mode, some) -> {
          boolean dots = mode.equals(RoadLook.MOTORCYCLE);
          sketch.ink(style.banColour(mode), size * style.width(dots ? "motorcycleBan" : "carBan"));
          some.forEach(road -> sketch.dash(road.line, dots ? 0 : 4 * size, (dots ? 6 : 9) * size));
        });
  }

  /** Puts up a sign on the longer stretches that ban a class, where there is room. */
  void drawBanSigns(Labels labels) {
    if (!detail.showsBans() || !detail.showsSigns()) {
      return;
    }
    int[] signs = {0};
    for (int i = roads.size() - 1; i >= 0 && signs[0] < MOST_SIGNS; i--) {
      Drawn road = roads.get(i);
      double phase = 0.3;
      for (RoadLook.Limit limit : road.road.look().limits()) {
        if (limit.direction() == 0 && sketch.lengthPixels(road.line) > 6 * Signs.RADIUS) {
          sketch.along(
              road.line,
              SIGN_SPACING_PIXELS,
              phase,
              (x, y, dx, dy) -> {
                if (labels.isFree(x, y, 6 * Signs.RADIUS)) {
                  labels.reserve(x, y, Signs.RADIUS);
                  Signs.ban(sketch.pen, x, y, limit.mode(), MapStyle.LIGHT.banColour(limit.mode()));
                  signs[0]++;
                }
              });
          phase += 0.3;
        }
      }
    }
  }

  /** An arrow that binds only one class has that class's colour, and when near its vehicle too. */
  void drawArrows(Labels labels) {
    if (!detail.showsArrows()) {
      return;
    }
    sketch.ink(Colours.translucent(style.colour("text"), 0.72), 1.2);
    for (Drawn road : roads) {
      drawArrows(
          road, road.road.look().oneWay(), labels, (x, y, dx, dy) -> arrow(road, x, y, dx, dy));
    }
    for (Drawn road : roads) {
      for (RoadLook.Limit limit : road.road.look().limits()) {
        drawArrows(
            road,
            limit.direction(),
            labels,
            (x, y, dx, dy) -> {
              Color colour = style.banColour(limit.mode());
              double ahead = detail.showsSigns() ? 7 : 0;
              sketch.ink(colour, 1.6);
              arrow(road, x + ahead * dx, y + ahead * dy, dx, dy);
              if (ahead > 0) {
                Signs.vehicle(sketch.pen, x - ahead * dx, y - ahead * dy, limit.mode(), colour);
              }
            });
      }
    }
  }

  private void drawArrows(Drawn road, int direction, Labels labels, Sketch.Stop arrow) {
    if (direction != 0 && sketch.lengthPixels(road.line) >= SHORTEST_ARROWED_PIXELS) {
      sketch.along(
          road.line,
          ARROW_SPACING_PIXELS,
          0.5,
          (x, y, dx, dy) -> {
            if (labels.isFree(x, y, 3)) {
              arrow.at(x, y, direction * dx, direction * dy);
            }
          });
    }
  }

  private void arrow(Drawn road, double x, double y, double dx, double dy) {
    double size = Math.max(2, Math.min(3, width(road.road.look().style()) / 3));
    sketch.pen.line(x - 2 * size * dx, y - 2 * size * dy, x + 2 * size * dx, y + 2 * size * dy);
    Signs.arrowhead(sketch.pen, x + 2 * size * dx, y + 2 * size * dy, dx, dy, size);
  }
}

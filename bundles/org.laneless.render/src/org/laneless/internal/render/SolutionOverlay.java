package org.laneless.internal.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.laneless.api.Roads;
import org.laneless.api.problem.Solution;
import org.laneless.internal.core.problem.Solved;
import org.locationtech.jts.geom.Envelope;

/** The answer to a map problem: one set of its link values, its paths and its marks, with a key. */
public final class SolutionOverlay extends Overlay {
  private static final int NAMED_PATHS = 8;
  private static final double PATH_PIXELS = 3.5;
  private static final double RING_PIXELS = 20;
  private static final double ARROW_SPACING_PIXELS = 90;
  private static final int LONGEST_LABEL = 4;

  /** The routes' colours, with those last that stand for link values and for vehicle bans. */
  private static final int[] COLOUR_ORDER = {7, 3, 4, 5, 6, 2, 1, 0};

  /** Links in a row, and how many earlier colours use them. */
  private record Stretch(double[] line, int colour, int lane) {}

  private record Badge(String label, double x, double y) {}

  private final Optional<ValueBands> values;
  private final List<String> pathNames;
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Badge> badges = new ArrayList<>();
  private final Envelope bounds = new Envelope();
  private final double side;

  /**
   * Takes a while for a city.
   *
   * @param valueSet the index of the link values to draw; none are if there is no such set
   */
  public SolutionOverlay(Solved solved, int valueSet) {
    Solution solution = solved.solution();
    Projection projection = Projection.of(solved.roads().graph().about());
    boolean leftHand = solved.network().isLeftHandTraffic();
    side = leftHand ? -1 : 1;
    values =
        valueSet >= 0 && valueSet < solution.linkValues().size()
            ? Optional.of(new ValueBands(solution.linkValues().get(valueSet), projection, leftHand))
            : Optional.empty();
    values.ifPresent(bands -> bounds.expandToInclude(bands.bounds()));
    pathNames = solution.paths().stream().map(Solution.Path::name).distinct().toList();
    Map<String, List<Integer>> users = new HashMap<>();
    solution.paths().forEach(path -> addPath(path, users, projection));
    for (Solution.Mark mark : solution.marks()) {
      int node = mark.place().node();
      double[] at = projection.line(new double[] {solved.roads().x(node), solved.roads().y(node)});
      if (at.length > 0) {
        badges.add(new Badge(Key.shortened(mark.label(), LONGEST_LABEL), at[0], at[1]));
        bounds.expandToInclude(at[0], at[1]);
      }
    }
  }

  /** Paths of one name share a colour. */
  private void addPath(
      Solution.Path path, Map<String, List<Integer>> users, Projection projection) {
    Roads roads = path.roads();
    List<Integer> links = path.links();
    int colour = Math.min(pathNames.indexOf(path.name()), NAMED_PATHS);
    int[] lanes = new int[links.size()];
    for (int i = 0; i < lanes.length; i++) {
      List<Integer> colours =
          users.computeIfAbsent(roads.linkId(links.get(i)), id -> new ArrayList<>());
      if (!colours.contains(colour)) {
        colours.add(colour);
      }
      lanes[i] = colours.indexOf(colour);
    }
    for (int first = 0, end = 1; first < lanes.length; first = end++) {
      while (end < lanes.length
          && lanes[end] == lanes[first]
          && continues(roads, links.get(end - 1), links.get(end))) {
        end++;
      }
      double[] line =
          projection.line(
              links.subList(first, end).stream()
                  .flatMapToDouble(link -> DoubleStream.of(roads.shape(link)))
                  .toArray());
      if (line.length >= 4) {
        stretches.add(new Stretch(line, colour, lanes[first]));
        bounds.expandToInclude(Polylines.box(line));
      }
    }
  }

  private static boolean continues(Roads roads, int link, int next) {
    return roads.to(link) == roads.from(next) && roads.from(link) != roads.to(next);
  }

  /** Of all that is drawn, in map units; a null envelope if there is nothing. */
  public Envelope bounds() {
    return new Envelope(bounds);
  }

  @Override
  boolean greysRoads() {
    return values.isPresent() || !stretches.isEmpty();
  }

  @Override
  void drawLines(Sketch sketch, MapStyle style) {
    values.ifPresent(bands -> bands.draw(sketch, style));
    List<double[]> lines =
        stretches.stream()
            .map(
                each ->
                    Polylines.toTheRight(
                        sketch.view.toScreen(each.line, 5), side * PATH_PIXELS * (0.6 + each.lane)))
            .toList();
    sketch.ink(style.background(), PATH_PIXELS + 2);
    lines.forEach(sketch::traceOnScreen);
    for (int colour = Math.min(pathNames.size() - 1, NAMED_PATHS); colour >= 0; colour--) {
      sketch.ink(colour(colour, style), PATH_PIXELS);
      for (int i = 0; i < lines.size(); i++) {
        if (stretches.get(i).colour == colour) {
          sketch.traceOnScreen(lines.get(i));
        }
      }
    }
    sketch.ink(style.colour("text"), 1.4);
    lines.forEach(line -> drawArrows(sketch, line));
  }

  private static Color colour(int path, MapStyle style) {
    return RouteOverlay.colour(path < NAMED_PATHS ? COLOUR_ORDER[path] : path, style.dark());
  }

  private static void drawArrows(Sketch sketch, double[] line) {
    double ahead = ARROW_SPACING_PIXELS / 2;
    for (int i = 2; i < line.length; i += 2) {
      double step = Polylines.step(line, i);
      for (; ahead < step; ahead += ARROW_SPACING_PIXELS) {
        double east = (line[i] - line[i - 2]) / step;
        double south = (line[i + 1] - line[i - 1]) / step;
        double x = line[i - 2] + ahead * east;
        double y = line[i - 1] + ahead * south;
        if (sketch.view.screen().contains(x, y)) {
          sketch.pen.line(x, y, x - 4 * east - 3 * south, y - 4 * south + 3 * east);
          sketch.pen.line(x, y, x - 4 * east + 3 * south, y - 4 * south - 3 * east);
        }
      }
      ahead -= step;
    }
  }

  @Override
  void drawKey(Sketch sketch, MapStyle style) {
    drawBadges(sketch, style);
    Key key = new Key(style);
    values.ifPresent(bands -> bands.explain(key, sketch.view, style));
    for (int path = 0;
        !stretches.isEmpty() && path < Math.min(pathNames.size(), NAMED_PATHS + 1);
        path++) {
      key.swatch(
          colour(path, style),
          PATH_PIXELS,
          path < NAMED_PATHS || pathNames.size() == NAMED_PATHS + 1
              ? Key.shortened(pathNames.get(path), 30)
              : pathNames.size() - NAMED_PATHS + " more");
    }
    key.draw(sketch);
  }

  /** A mark whose badge would cover an earlier one is a dot, until the user zooms in. */
  private void drawBadges(Sketch sketch, MapStyle style) {
    Map<Rectangle2D, Lettering> full = new LinkedHashMap<>();
    TextStyle look = new TextStyle(Font.BOLD, 11, style.colour("text"));
    sketch.ink(style.colour("text"), 7);
    for (Badge badge : badges) {
      double x = sketch.view.screenX(badge.x);
      double y = sketch.view.screenY(badge.y);
      if (sketch.view.screen().contains(x, y)) {
        sketch.pen.dot(x, y);
        if (!badge.label.isBlank() && Fonts.areInstalled()) {
          Lettering label = new Lettering(badge.label, look, Colours.CLEAR);
          double width = Math.max(RING_PIXELS, label.width() + 9);
          Rectangle2D box =
              new Rectangle2D.Double(x - width / 2, y - RING_PIXELS / 2, width, RING_PIXELS);
          if (full.keySet().stream().noneMatch(box::intersects)) {
            full.put(box, label);
          }
        }
      }
    }
    full.forEach(
        (box, label) -> {
          double left = box.getMinX() + RING_PIXELS / 2;
          double right = box.getMaxX() - RING_PIXELS / 2;
          sketch.ink(style.colour("text"), RING_PIXELS);
          sketch.pen.line(left, box.getCenterY(), right, box.getCenterY());
          sketch.ink(style.background(), RING_PIXELS - 4);
          sketch.pen.line(left, box.getCenterY(), right, box.getCenterY());
          sketch.pen.write(label, box.getCenterX(), box.getCenterY(), 0);
        });
  }
}

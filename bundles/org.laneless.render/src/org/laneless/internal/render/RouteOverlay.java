package org.laneless.internal.render;

import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.run.Router.Route;
import org.locationtech.jts.geom.Coordinate;

/** Numbered routes. Where they share a road they run side by side, as on a metro map. */
public final class RouteOverlay extends Overlay {
  /** Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0xf0e442, 0x000000
  };

  private static final Color GREY = new Color(0x868e99);
  private static final double LANE_PIXELS = 3.5;
  private static final double SELECTED_PIXELS = 7;
  private static final double BADGE_PIXELS = 15;

  /** Links in a row, in map units, on which a route keeps its distance from the road's middle. */
  private record Run(double[] line, double offsetPixels) {}

  /** The number goes on the stretch where the route is most on its own. */
  private record Ribbon(int route, List<Run> runs, double[] numbered) {}

  private record Layout(List<Ribbon> ribbons, List<double[]> others) {}

  private final List<Route> routes;
  private final int selected;
  private final Projection projection;
  private Optional<Layout> layout = Optional.empty();

  /** Quick, as the work waits for the thread that paints. */
  public RouteOverlay(List<Route> routes, int selected, Projection projection) {
    this.routes = List.copyOf(routes);
    this.selected = selected;
    this.projection = projection;
  }

  /** Of the route with this index. Those beyond the palette are grey. */
  public static Color colour(int route, boolean dark) {
    if (route >= COLOURS.length) {
      return GREY;
    }
    return dark && COLOURS[route] == 0 ? Color.WHITE : new Color(COLOURS[route]);
  }

  @Override
  void drawLines(Sketch sketch, MapStyle style) {
    Layout laid = layout();
    sketch.ink(GREY, 2.5);
    laid.others.forEach(sketch::trace);
    List<double[]> lines = laid.ribbons.stream().map(each -> line(each, sketch.view)).toList();
    for (int i = 0; i < lines.size(); i++) {
      sketch.ink(style.background(), width(laid.ribbons.get(i).route) + 3);
      sketch.trace(lines.get(i));
    }
    for (int i = 0; i < lines.size(); i++) {
      int route = laid.ribbons.get(i).route;
      if (route == selected) {
        sketch.ink(style.colour("text"), SELECTED_PIXELS);
        sketch.trace(lines.get(i));
      }
      sketch.ink(colour(route, style.dark()), width(route) - (route == selected ? 2.2 : 0.5));
      sketch.trace(lines.get(i));
    }
  }

  @Override
  void drawKey(Sketch sketch, MapStyle style) {
    if (routes.size() < 2 || !Fonts.areInstalled()) {
      return;
    }
    List<Coordinate> taken = new ArrayList<>();
    for (Ribbon ribbon : layout().ribbons) {
      DoubleStream.of(0.5, 0.35, 0.65, 0.2, 0.8, 0.05, 0.95)
          .mapToObj(share -> Polylines.part(ribbon.numbered, share, 1))
          .filter(rest -> rest.length > 0)
          .map(rest -> new Coordinate(sketch.view.screenX(rest[0]), sketch.view.screenY(rest[1])))
          .filter(
              at ->
                  sketch.view.screen().contains(at.x, at.y)
                      && taken.stream().allMatch(other -> other.distance(at) > BADGE_PIXELS + 5))
          .findFirst()
          .ifPresent(
              at -> {
                taken.add(at);
                drawNumber(sketch.pen, ribbon.route, at, style);
              });
    }
  }

  private static void drawNumber(Pen pen, int route, Coordinate at, MapStyle style) {
    Lettering number =
        new Lettering(
            Integer.toString(route + 1),
            new TextStyle(Font.BOLD, 11, style.colour("text")),
            Colours.CLEAR);
    double size = Math.max(BADGE_PIXELS, number.width() + 5);
    pen.ink(colour(route, style.dark()), size + 5);
    pen.dot(at.x, at.y);
    pen.ink(style.background(), size);
    pen.dot(at.x, at.y);
    pen.write(number, at.x, at.y, 0);
  }

  private double width(int route) {
    // Many lanes are narrower, or their bundle would hide the streets beside it.
    double lane = routes.size() > 5 ? 0.75 * LANE_PIXELS : LANE_PIXELS;
    return route == selected ? SELECTED_PIXELS : lane;
  }

  private static double[] line(Ribbon ribbon, Viewport view) {
    double[] line =
        ribbon.runs.stream()
            .map(run -> Polylines.toTheRight(view.toScreen(run.line, 5), run.offsetPixels))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    for (int i = 0; i < line.length; i += 2) {
      line[i] = view.mapX(line[i]);
      line[i + 1] = view.mapY(line[i + 1]);
    }
    return line;
  }

  private synchronized Layout layout() {
    if (layout.isEmpty()) {
      List<Integer> coloured = new ArrayList<>();
      Map<String, Set<Integer>> users = new HashMap<>();
      Map<String, Link> others = new LinkedHashMap<>();
      for (int route = 0; route < routes.size(); route++) {
        if (route < COLOURS.length || route == selected) {
          coloured.add(route);
          for (Link link : routes.get(route).links()) {
            users.computeIfAbsent(link.id(), id -> new TreeSet<>()).add(route);
          }
        } else {
          routes.get(route).links().forEach(link -> others.put(link.id(), link));
        }
      }
      coloured.sort(Comparator.comparing(route -> route == selected));
      layout =
          Optional.of(
              new Layout(
                  coloured.stream().map(route -> ribbon(route, users)).toList(),
                  others.values().stream().map(link -> projection.line(link.shape())).toList()));
    }
    return layout.get();
  }

  private Ribbon ribbon(int route, Map<String, Set<Integer>> users) {
    List<Run> runs = new ArrayList<>();
    double[] numbered = {};
    double bestRoom = -1;
    List<Link> links = routes.get(route).links();
    for (int first = 0, end = 0; first < links.size(); first = end) {
      Set<Integer> sharing = users.getOrDefault(links.get(first).id(), Set.of());
      while (end < links.size() && sharing.equals(users.get(links.get(end).id()))) {
        end++;
      }
      double[] line =
          projection.line(
              links.subList(first, end).stream()
                  .flatMapToDouble(link -> Arrays.stream(link.shape()))
                  .toArray());
      if (line.length >= 4) {
        double before =
            sharing.stream().filter(each -> each < route).mapToDouble(this::width).sum();
        double all = sharing.stream().mapToDouble(this::width).sum();
        runs.add(new Run(line, before + (width(route) - all) / 2));
        double room = Polylines.length(line) / Math.pow(100, sharing.size());
        if (room > bestRoom) {
          bestRoom = room;
          numbered = line;
        }
      }
    }
    return new Ribbon(route, runs, numbered);
  }
}

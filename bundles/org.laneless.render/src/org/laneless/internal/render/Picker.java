package org.laneless.internal.render;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.render.Feature.Road;
import org.laneless.model.Element;
import org.locationtech.jts.geom.Envelope;

/** Finds what a map shows under the pointer. */
final class Picker {
  private static final double REACH_PIXELS = 7;
  private static final double SIGN_REACH_PIXELS = 10;

  /** Where more than this lie under the pointer, nobody can aim at one. */
  private static final int MOST_TRIED = 2000;

  private final Detail detail;
  private final Viewport view;
  private final double x;
  private final double y;
  private @Nullable Element nearest;
  private double least = Double.POSITIVE_INFINITY;

  Picker(Detail detail, double x, double y) {
    this.detail = detail;
    view = detail.view;
    this.x = x;
    this.y = y;
  }

  Optional<Element> pick(Set<Kind> wanted) {
    for (Kind kind :
        List.of(Kind.ZONES, Kind.TURNS, Kind.NODES, Kind.CONNECTORS, Kind.WAYS, Kind.AREAS)) {
      if (kind == Kind.NODES) {
        tryNodes(wanted);
      } else if (wanted.contains(kind) && detail.layers.shows(kind)) {
        tryKind(kind);
      }
      if (nearest != null) {
        break;
      }
    }
    return Optional.ofNullable(nearest);
  }

  private void tryKind(Kind kind) {
    if (kind == Kind.ZONES) {
      tryPlaces(Shelf.ZONES, detail.showsZoneNumbers() ? SIGN_REACH_PIXELS : REACH_PIXELS);
    } else if (kind == Kind.TURNS && detail.showsTurns()) {
      tryPlaces(Shelf.TURNS, SIGN_REACH_PIXELS);
    } else if (kind == Kind.WAYS) {
      tryRoads();
    } else if (kind == Kind.CONNECTORS) {
      near(Shelf.CONNECTORS, REACH_PIXELS)
          .forEach(tie -> offer(tie, distance(tie.line()), REACH_PIXELS));
    } else if (kind == Kind.AREAS) {
      near(Shelf.AREAS, REACH_PIXELS)
          .forEach(area -> offer(area, distance(area.line()), REACH_PIXELS));
    }
  }

  private void tryNodes(Set<Kind> wanted) {
    boolean nodes = wanted.contains(Kind.NODES);
    if ((nodes || wanted.contains(Kind.SIGNALS))
        && (detail.showsSignals() || detail.showsJunctions())) {
      tryPlaces(Shelf.SIGNALS, REACH_PIXELS);
    }
    if (nodes && detail.showsJunctions()) {
      tryPlaces(Shelf.JUNCTIONS, REACH_PIXELS);
    }
    if (nodes && detail.showsBends()) {
      tryPlaces(Shelf.BENDS, REACH_PIXELS);
    }
  }

  private void tryPlaces(Shelf<? extends Feature.Place> shelf, double reach) {
    for (Feature.Place place :
        near(
            shelf,
            detail.showsJunctions() || shelf == Shelf.TURNS ? Detail.SYMBOL_REACH_PIXELS : reach)) {
      offer(place, detail.position(place).distance(x, y), reach);
    }
  }

  private void tryRoads() {
    List<Road> roads = new ArrayList<>();
    double[] widths = new double[Shelf.ROADS.size()];
    for (RoadStyle style : RoadStyle.values()) {
      widths[style.ordinal()] = detail.widthPixels(style, MapStyle.LIGHT);
      if (detail.strength(style) > 0) {
        roads.addAll(near(Shelf.of(style), REACH_PIXELS + widths[style.ordinal()]));
      }
    }
    Twins twins = new Twins();
    if (detail.partsTwins()) {
      roads.forEach(twins::add);
    }
    for (Road road : roads) {
      double width = widths[road.look().style().ordinal()];
      offer(road, distance(twins.line(road, width, view)), REACH_PIXELS);
    }
  }

  private <T extends Feature> List<T> near(Shelf<T> shelf, double pixels) {
    List<T> found = new ArrayList<>();
    Envelope area =
        new Envelope(
            view.mapX(x - pixels),
            view.mapX(x + pixels),
            view.mapY(y - pixels),
            view.mapY(y + pixels));
    detail.scene.visit(shelf, area, MOST_TRIED, detail.layers, found::add);
    return found;
  }

  private double distance(double[] line) {
    double mapX = view.mapX(x);
    double mapY = view.mapY(y);
    double squared = Double.POSITIVE_INFINITY;
    for (int i = 2; i < line.length; i += 2) {
      // The form that survives a segment of no length.
      double each =
          line[i - 2] == line[i] && line[i - 1] == line[i + 1]
              ? Point2D.distanceSq(line[i], line[i + 1], mapX, mapY)
              : Line2D.ptSegDistSq(line[i - 2], line[i - 1], line[i], line[i + 1], mapX, mapY);
      squared = each < squared ? each : squared;
    }
    return Math.sqrt(squared) * view.pixelsPerUnit();
  }

  private void offer(Feature feature, double pixels, double reach) {
    if (pixels <= reach && pixels < least) {
      least = pixels;
      nearest = feature.element();
    }
  }
}

package org.laneless.internal.routes;

import org.laneless.internal.core.InputException;
import org.laneless.internal.render.Figures;
import org.laneless.internal.routing.RouteOptions;
import org.laneless.internal.routing.RouteOptions.Parameter;

/** The numbers that can be typed, with their bounds. */
enum Setting {
  K("Routes", "The most routes to find", RouteOptions.DEFAULT.k(), 1, 1000, true),
  MIN_DISSIMILARITY(
      "Differ by",
      "The least dissimilarity of any two routes: 0 if they are the same, and 1 if they share no road",
      RouteOptions.DEFAULT.minDissimilarity(),
      0,
      1,
      false),
  MAX_LENGTH_RATIO(
      "Detour",
      "The most that a route may cost, as a multiple of the best route's cost",
      RouteOptions.DEFAULT.maxLengthRatio(),
      1,
      1000,
      false),
  PENALTY(
      "Penalty",
      "The share by which a road's cost is raised once a route has used it",
      RouteOptions.DEFAULT.penalty(),
      0.001,
      1000,
      false),
  MAX_VISITED(
      "Limit",
      "The paths that the search may visit before it gives up",
      RouteOptions.DEFAULT.maxVisited(),
      1,
      1e9,
      true),
  BAND(
      "Band",
      "The width of each band, in the legend's unit. Leave it empty for one that suits the map",
      Double.NaN,
      0.001,
      1e9,
      false);

  final String label;
  final String explanation;
  private final double usual;
  private final double least;
  private final double most;
  private final boolean whole;

  Setting(
      String label, String explanation, double usual, double least, double most, boolean whole) {
    this.label = label;
    this.explanation = explanation;
    this.usual = usual;
    this.least = least;
    this.most = most;
    this.whole = whole;
  }

  static Setting of(Parameter parameter) {
    return switch (parameter) {
      case K -> K;
      case MIN_DISSIMILARITY -> MIN_DISSIMILARITY;
      case MAX_LENGTH_RATIO -> MAX_LENGTH_RATIO;
      case PENALTY -> PENALTY;
      case MAX_VISITED -> MAX_VISITED;
    };
  }

  String usualText() {
    return Double.isNaN(usual) ? "" : Figures.of(usual).replace(",", "");
  }

  /** No text means the usual value, which is NaN where there is none. */
  double read(String text) throws InputException {
    if (text.isBlank()) {
      return usual;
    }
    double value =
        text.strip().matches(whole ? "\\d+" : "\\d+\\.?\\d*|\\.\\d+")
            ? Double.parseDouble(text)
            : -1;
    if (value < least || value > most) {
      throw new InputException(
          "\""
              + label
              + "\" must be a "
              + (whole ? "whole " : "")
              + "number from "
              + Figures.of(least)
              + " to "
              + Figures.of(most)
              + (text.contains(",") ? ", typed without a comma." : "."));
    }
    return value;
  }
}

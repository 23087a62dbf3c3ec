package org.laneless.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.run.RouteCosts.Objective;
import org.laneless.internal.core.run.Router.Answer;
import org.laneless.internal.core.run.Router.Place;
import org.laneless.internal.core.run.Router.Route;
import org.laneless.model.Units;

/** Spells out routes, for programs and for people. */
final class RouteText {
  private RouteText() {}

  static String json(Place from, Place to, Answer answer, List<Objective> objectives) {
    JsonArray paths = new JsonArray();
    for (Route route : answer.routes()) {
      JsonObject path = new JsonObject();
      path.addProperty("cost", route.cost());
      path.addProperty("length", route.length());
      path.addProperty("time", route.time());
      JsonArray nodes = new JsonArray();
      route.nodes().forEach(nodes::add);
      path.add("nodes", nodes);
      JsonArray links = new JsonArray();
      for (Link link : route.links()) {
        // A link table's ids are numbers, as its nodes' are.
        if (link.id().matches("[1-9]\\d{0,14}")) {
          links.add(Long.valueOf(link.id()));
        } else {
          links.add(link.id());
        }
      }
      path.add("links", links);
      if (objectives.size() > 1) {
        JsonObject totals = new JsonObject();
        IntStream.range(0, objectives.size())
            .forEach(
                i -> totals.addProperty(objectives.get(i).toString(), route.objectives().get(i)));
        path.add("objectives", totals);
      }
      paths.add(path);
    }
    JsonObject line = new JsonObject();
    line.addProperty("from", from.id());
    line.addProperty("to", to.id());
    line.add("paths", paths);
    line.addProperty("complete", answer.cutShort().isEmpty());
    answer.cutShort().ifPresent(why -> line.addProperty("reason", why));
    line.addProperty("visited", answer.visited());
    line.addProperty("seconds", answer.seconds());
    return line.toString();
  }

  static String plain(Place from, Place to, Answer answer, Units units) {
    String pair = name(from) + " to " + name(to) + ": ";
    if (answer.routes().isEmpty()) {
      return pair + "no route";
    }
    List<Route> routes = answer.routes();
    return IntStream.range(0, routes.size())
        .mapToObj(
            i ->
                pair
                    + (routes.size() == 1 ? "" : "route " + (i + 1) + ", ")
                    + describe(routes.get(i), units))
        .collect(Collectors.joining("\n"));
  }

  private static String describe(Route route, Units units) {
    String size =
        units == Units.METRIC
            ? String.format(
                Locale.ROOT, "%.2f km, %.1f min", route.length() / 1000, route.time() / 60)
            : String.format(Locale.ROOT, "length %.6g, time %.6g", route.length(), route.time());
    String streets =
        route.streets().isEmpty() ? "" : "\n  streets: " + String.join(", ", route.streets());
    return size
        + streets
        + "\n  nodes: "
        + route.nodes().stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static String name(Place place) {
    return (place.isZone() ? "zone " : "node ") + place.id();
  }
}

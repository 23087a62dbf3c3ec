package org.laneless.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.stream.Collectors;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.run.Router.Answer;
import org.laneless.internal.core.run.Router.Place;
import org.laneless.internal.core.run.Router.Route;
import org.laneless.model.Units;

/** Spells out routes, for programs and for people. */
final class RouteText {
  private RouteText() {}

  static String json(Place from, Place to, Answer answer) {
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
      paths.add(path);
    }
    JsonObject line = new JsonObject();
    line.addProperty("from", from.id());
    line.addProperty("to", to.id());
    line.add("paths", paths);
    line.addProperty("complete", true);
    line.addProperty("visited", answer.visited());
    line.addProperty("seconds", answer.seconds());
    return line.toString();
  }

  static String plain(Place from, Place to, Answer answer, Units units) {
    String pair = name(from) + " to " + name(to) + ": ";
    if (answer.routes().isEmpty()) {
      return pair + "no route";
    }
    Route route = answer.routes().get(0);
    String size =
        units == Units.METRIC
            ? String.format(
                Locale.ROOT,
                "%.2f km, %.1f min at free flow",
                route.length() / 1000,
                route.time() / 60)
            : String.format(
                Locale.ROOT, "length %.6g, free-flow time %.6g", route.length(), route.time());
    StringBuilder streets = new StringBuilder();
    String last = "";
    for (Link link : route.links()) {
      String street = link.road().name();
      if (!link.road().isConnector() && !street.isEmpty() && !street.equals(last)) {
        streets.append(last.isEmpty() ? "\n  streets: " : ", ").append(street);
        last = street;
      }
    }
    return pair
        + size
        + streets
        + "\n  nodes: "
        + route.nodes().stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static String name(Place place) {
    return (place.isZone() ? "zone " : "node ") + place.id();
  }
}

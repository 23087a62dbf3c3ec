package org.laneless.internal.core.extension;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.laneless.api.Parameter;
import org.laneless.api.Place;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.edit.EditRefused;

/** Reads one parameter's text, or throws {@link EditRefused} with what to type instead. */
final class ValueReader {
  static final String ZONE = "zone:";
  static final Object NEEDS_MAP = new Object();

  private final Optional<CompiledRoads> roads;
  private final Map<Long, Place> nodes = new HashMap<>();
  private final Map<Long, Place> zones = new HashMap<>();

  ValueReader(Optional<CompiledRoads> roads) {
    this.roads = roads;
  }

  Object read(Parameter<?> parameter, String text) {
    return switch (parameter.kind()) {
      case NUMBER -> number(parameter, text);
      case WHOLE_NUMBER -> wholeNumber(parameter, text);
      case FLAG -> choice(List.of("true", "false"), text).equals("true");
      case CHOICE -> choice(parameter.choices(), text);
      case TEXT -> text;
      case VEHICLE_CLASS -> vehicleClass(text);
      case PLACE, PLACES, ZONES -> places(parameter, Values.items(text));
      case LINKS -> links(parameter, Values.items(text));
      case SCENARIO_AMOUNTS -> amounts(text);
    };
  }

  private static double number(Parameter<?> parameter, String text) {
    // A default may be infinite.
    double number =
        text.matches("-?Infinity")
            ? Double.parseDouble(text)
            : Numbers.between(-Double.MAX_VALUE, Double.MAX_VALUE, text);
    if (number < parameter.least() || number > parameter.most()) {
      throw new EditRefused("Type a number " + range(parameter) + ".");
    }
    return number;
  }

  private static int wholeNumber(Parameter<?> parameter, String text) {
    return id(text)
        .filter(number -> number >= parameter.least() && number <= parameter.most())
        .orElseThrow(() -> new EditRefused("Type a whole number " + range(parameter) + "."))
        .intValue();
  }

  private static String range(Parameter<?> parameter) {
    String least = Numbers.text(parameter.least());
    String most = Numbers.text(parameter.most());
    if (parameter.most() >= Integer.MAX_VALUE) {
      return "of at least " + least;
    }
    return parameter.least() <= Integer.MIN_VALUE
        ? "of at most " + most
        : "from " + least + " to " + most;
  }

  private static String choice(List<String> choices, String text) {
    return choices.stream()
        .filter(choices.contains(text) ? text::equals : text::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new EditRefused(
                    "\"" + text + "\" is not one of " + String.join(", ", choices) + "."));
  }

  private Object vehicleClass(String text) {
    if (roads.isEmpty()) {
      return NEEDS_MAP;
    }
    List<String> classes = roads.get().vehicleClasses();
    if (classes.isEmpty()) {
      throw new EditRefused("The map has no vehicle classes.");
    } else if (text.isEmpty()) {
      return classes.contains("car") ? "car" : classes.get(0);
    }
    return choice(classes, text);
  }

  private Object places(Parameter<?> parameter, List<String> items) {
    boolean onlyZones = parameter.kind() == Parameter.Kind.ZONES;
    boolean one = parameter.kind() == Parameter.Kind.PLACE;
    if (one && items.size() != 1) {
      throw new EditRefused("Give one node or zone.");
    }
    requireEnough(parameter, items.size(), onlyZones ? "zone" : "place");
    List<Place> places = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (String item : items) {
      boolean asZone = item.startsWith(ZONE);
      long id =
          id(item.substring(asZone ? ZONE.length() : 0))
              .orElseThrow(
                  () -> new EditRefused("\"" + item + "\" is not an id such as 12 or zone:4."));
      if (onlyZones && !seen.add(id)) {
        throw new EditRefused("Zone " + id + " is given twice.");
      }
      roads.ifPresent(map -> places.add(place(map, id, asZone || onlyZones)));
    }
    if (roads.isEmpty()) {
      return NEEDS_MAP;
    }
    return one ? places.get(0) : List.copyOf(places);
  }

  private Place place(CompiledRoads map, long id, boolean asZone) {
    if (nodes.isEmpty() && zones.isEmpty()) {
      map.zones().forEach(zone -> zones.putIfAbsent(zone.id(), zone));
      for (int node = 0; node < map.nodeCount(); node++) {
        // A zone that sits on a node hides that node's id from the plug-ins' view.
        RoadGraph.Junction junction = map.graph().junctions().get(node);
        if (!junction.isZone()) {
          nodes.putIfAbsent(junction.id(), map.place(node));
        }
      }
    }
    return Optional.ofNullable(asZone || !nodes.containsKey(id) ? zones.get(id) : nodes.get(id))
        .orElseThrow(
            () ->
                new EditRefused(
                    asZone
                        ? "The map has no zone " + id + "."
                        : "The map has no zone "
                            + id
                            + ", and no such node on a road that is driven."));
  }

  private Object links(Parameter<?> parameter, List<String> items) {
    requireEnough(parameter, Set.copyOf(items).size(), "link");
    if (roads.isEmpty()) {
      return NEEDS_MAP;
    }
    Map<String, Integer> numbers = new HashMap<>();
    for (int link = 0; link < roads.get().linkCount(); link++) {
      numbers.put(roads.get().linkId(link), link);
    }
    for (String item : items) {
      if (!numbers.containsKey(item)) {
        throw new EditRefused(
            "The map has no link " + item + ". Link ids are the first column of links.csv.");
      }
    }
    return items.stream().distinct().map(numbers::get).toList();
  }

  private static void requireEnough(Parameter<?> parameter, int count, String thing) {
    int least = (int) parameter.least();
    if (count < least) {
      throw new EditRefused("Give at least " + least + " " + thing + (least == 1 ? "." : "s."));
    }
  }

  private static Map<String, Double> amounts(String text) {
    Map<String, Double> amounts = new LinkedHashMap<>();
    ScenarioAmounts given = ScenarioAmounts.read(text);
    for (ScenarioAmounts.Entry entry : given.entries()) {
      String name = entry.scenario();
      double amount;
      try {
        amount = Numbers.notNegative(entry.amount());
      } catch (EditRefused wrong) {
        throw new EditRefused("The amount of \"" + name + "\" must be a number of at least 0.");
      }
      if (amounts.put(name, amount) != null) {
        throw new EditRefused("\"" + name + "\" is given twice.");
      }
    }
    if (!given.rest().isEmpty()) {
      throw new EditRefused(
          "\"" + given.rest() + "\" is not a scenario with an amount, as in Bridge=120.");
    }
    return Collections.unmodifiableMap(amounts);
  }

  static Optional<Long> id(String text) {
    try {
      return Optional.of(Long.parseLong(text.strip()));
    } catch (NumberFormatException notNumber) {
      return Optional.empty();
    }
  }
}

package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.run.Router.Place;
import org.laneless.internal.io.NetworkFiles;
import org.laneless.internal.io.RouteEnds.Pair;
import org.laneless.model.Element;
import org.laneless.model.Network;

/** Finds what the ends of routes name: a node where there is one with the id, or else a zone. */
final class Places {
  private static final String ZONE = "zone:";

  private Places() {}

  /** Both ends of each pair, in turn. */
  static List<Place> of(List<Pair> pairs, Network network, Path file, Console console)
      throws InputException {
    Set<Long> nodes = ids(network.getNodes());
    Set<Long> zones = ids(network.getZones());
    List<Place> places = new ArrayList<>();
    Set<Long> unknown = new HashSet<>();
    for (Pair pair : pairs) {
      for (String text : List.of(pair.from().strip(), pair.to().strip())) {
        boolean asZone = text.regionMatches(true, 0, ZONE, 0, ZONE.length());
        long id = id(asZone ? text.substring(ZONE.length()) : text, pair);
        if (asZone && !zones.contains(id)) {
          throw new InputException(pair.place() + ": " + file + " has no zone " + id);
        } else if (!nodes.contains(id) && !zones.contains(id)) {
          unknown.add(id);
        }
        places.add(new Place(id, asZone || (!nodes.contains(id) && zones.contains(id))));
      }
    }
    unknown.removeAll(NetworkFiles.mapNodes(unknown, file, console.reading(), console));
    for (int i = 0; i < places.size(); i++) {
      if (unknown.contains(places.get(i).id())) {
        throw new InputException(
            pairs.get(i / 2).place() + ": " + file + " has no node or zone " + places.get(i).id());
      }
    }
    return places;
  }

  private static long id(String text, Pair pair) throws InputException {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException notNumber) {
      throw new InputException(
          pair.place() + ": \"" + text + "\" is not an id, which is a whole number");
    }
  }

  private static Set<Long> ids(List<? extends Element> elements) {
    return elements.stream().map(Element::getId).collect(Collectors.toSet());
  }
}

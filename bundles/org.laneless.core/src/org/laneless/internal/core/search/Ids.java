package org.laneless.internal.core.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laneless.internal.core.Extents;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Area;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.locationtech.jts.geom.Envelope;

/** Finds elements by their id, and ways and connectors by the id of one of their links. */
final class Ids {
  /** The first word is what it is called; the others are what else may be typed. */
  private record Kind(List<String> words, Function<Network, List<? extends Element>> elements) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(List.of("Zone", "z"), Network::getZones),
          new Kind(List.of("Way", "w"), Network::getWays),
          new Kind(List.of("Node", "n"), Network::getNodes),
          new Kind(List.of("Area", "a"), Network::getAreas),
          new Kind(List.of("Connector", "c"), Network::getConnectors),
          new Kind(
              List.of("Turn restriction", "turn", "restriction", "relation", "r"),
              Network::getTurnRestrictions));

  private static final Pattern ID =
      Pattern.compile("([a-zA-Z]+(?: [a-zA-Z]+)?)?[ #/:]*(-?\\d{1,18})");

  /** As NetworkCompiler names a stretch: its way and its two ends. */
  private static final Pattern STRETCH =
      Pattern.compile("(?i)w(-?\\d{1,18})_(-?\\d{1,18})_(-?\\d{1,18})r?(?:~\\d+)?");

  /** As NetworkCompiler names a connector's link: its zone and its node. */
  private static final Pattern CONNECTOR_LINK =
      Pattern.compile("(?i)c(-?\\d{1,18})_(-?\\d{1,18})r?(?:~\\d+)?");

  private Ids() {}

  static List<Hit> find(Network network, String query, Progress progress) {
    List<Hit> hits = new ArrayList<>();
    Matcher id = ID.matcher(query);
    if (id.matches()) {
      String word = id.group(1);
      long number = Long.parseLong(id.group(2));
      for (Kind kind : KINDS) {
        if (word == null || kind.words().stream().anyMatch(word::equalsIgnoreCase)) {
          Search.each(
              kind.elements().apply(network),
              progress,
              element -> {
                if (element.getId() == number) {
                  String label = kind.words().get(0) + " " + number;
                  hits.add(
                      new Hit(label, describe(element), List.of(element), Extents.of(element)));
                }
              });
        }
      }
    }
    String link = query.replaceFirst("(?i)^link +", "");
    addLinks(network, link, progress, hits);
    addConnectorLinks(network, link, progress, hits);
    return hits;
  }

  private static void addLinks(Network network, String link, Progress progress, List<Hit> hits) {
    Matcher stretch = STRETCH.matcher(link);
    boolean isStretch = stretch.matches();
    long wayId = isStretch ? Long.parseLong(stretch.group(1)) : 0;
    String forward = link.replaceFirst("r?(~\\d+)?$", "");
    Set<Element> found = new HashSet<>();
    hits.forEach(hit -> found.addAll(hit.elements()));
    Search.each(
        network.getWays(),
        progress,
        way -> {
          String given = way.getLinkId();
          boolean named = link.equalsIgnoreCase(given) || forward.equalsIgnoreCase(given);
          if ((named || isStretch && way.getId() == wayId) && !found.contains(way)) {
            Envelope extent =
                named
                    ? Extents.of(way)
                    : between(
                        way, Long.parseLong(stretch.group(2)), Long.parseLong(stretch.group(3)));
            hits.add(new Hit("Link " + link, "Way " + way.getId(), List.of(way), extent));
          }
        });
  }

  private static void addConnectorLinks(
      Network network, String link, Progress progress, List<Hit> hits) {
    Matcher ends = CONNECTOR_LINK.matcher(link);
    if (!ends.matches()) {
      return;
    }
    Search.each(
        network.getConnectors(),
        progress,
        connector -> {
          Zone zone = connector.getZone();
          Node node = connector.getNode();
          if (zone != null
              && node != null
              && zone.getId() == Long.parseLong(ends.group(1))
              && node.getId() == Long.parseLong(ends.group(2))) {
            hits.add(
                new Hit(
                    "Link " + link,
                    "Connector " + connector.getId(),
                    List.of(connector),
                    Extents.of(connector)));
          }
        });
  }

  /** The whole way if it has been edited since, and no longer has both ends. */
  private static Envelope between(Way way, long fromId, long toId) {
    List<Node> nodes = List.copyOf(way.getNodes());
    List<Long> ids = nodes.stream().map(Node::getId).toList();
    int from = ids.indexOf(fromId);
    int steps = ids.subList(from + 1, ids.size()).indexOf(toId) + 1;
    if (from < 0 || steps == 0) {
      return Extents.of(way);
    }
    return Search.extent(nodes.subList(from, from + steps + 1));
  }

  private static String describe(Element element) {
    if (element instanceof Zone zone) {
      return zone.getName();
    } else if (element instanceof Area area) {
      return area.getName();
    }
    return element.getTags().get("name", element.getTags().get("highway", ""));
  }
}

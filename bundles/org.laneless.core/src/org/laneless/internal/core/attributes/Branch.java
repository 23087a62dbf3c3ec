package org.laneless.internal.core.attributes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.roads.WayRules;
import org.laneless.internal.core.search.Search;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Way;

/**
 * A part of the outline of a network: a snapshot, which may be made on any thread. Long lists are
 * divided into ranges, so that opening a branch of a million nodes shows a hundred rows at most.
 *
 * @param key the same in the next snapshot, and all that equality looks at
 * @param groups its named parts, if it has any; they hold all its elements
 */
public record Branch(String key, String label, List<Element> elements, List<Branch> groups) {
  static final int MOST_ROWS = 100;

  /** Holds the elements whose name, id or road type has the filter in it, whatever the accents. */
  public static Branch of(Network network, String filter, Progress progress) {
    Map<String, String> folded = new HashMap<>();
    Function<String, String> fold = text -> folded.computeIfAbsent(text, Search::fold);
    String wanted = Search.fold(filter.strip());
    boolean numeric = wanted.matches("-?\\d+");
    List<Branch> kinds = new ArrayList<>();
    for (ElementKind kind : ElementKind.values()) {
      List<Element> found = new ArrayList<>();
      for (Element element : kind.in(network)) {
        progress.checkCancelled();
        if (wanted.isEmpty()
            || (numeric && Long.toString(element.getId()).contains(wanted))
            || fold.apply(ElementKind.name(element)).contains(wanted)
            || (kind == ElementKind.WAY
                && fold.apply(WayRules.roadType(element.getTags())).contains(wanted))) {
          found.add(element);
        }
      }
      if (!found.isEmpty()) {
        List<Branch> groups =
            switch (kind) {
              case WAY -> byRoadType(network, found, fold, progress);
              case NODE -> bySignal(found);
              default -> List.of();
            };
        kinds.add(
            new Branch(
                kind.name(),
                kind.plural(),
                found,
                groups.size() == 1 && groups.get(0).key.equals("type:") ? List.of() : groups));
      }
    }
    return new Branch("", "", List.of(), kinds);
  }

  /** Branches, or else elements. */
  public List<?> children() {
    if (!groups.isEmpty()) {
      return groups;
    } else if (elements.size() <= MOST_ROWS) {
      return elements;
    }
    int step = MOST_ROWS;
    while ((long) step * MOST_ROWS < elements.size()) {
      step *= MOST_ROWS;
    }
    List<Branch> ranges = new ArrayList<>();
    for (int from = 0; from < elements.size(); from += step) {
      List<Element> range = elements.subList(from, Math.min(elements.size(), from + step));
      ranges.add(
          new Branch(
              key + "/" + from,
              brief(range.get(0)) + " … " + brief(range.get(range.size() - 1)),
              range,
              List.of()));
    }
    return ranges;
  }

  /** The rows from under this branch down to the element; none if it is not here. */
  public List<Object> pathTo(Element element) {
    List<Object> path = new ArrayList<>();
    for (Object child : children()) {
      if (child == element) {
        path.add(child);
      } else if (child instanceof Branch branch && branch.holds(element)) {
        path.add(branch);
        path.addAll(branch.pathTo(element));
        break;
      }
    }
    return path;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Branch branch && key.equals(branch.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  private boolean holds(Element element) {
    return elements.get(0).eClass() == element.eClass() && elements.contains(element);
  }

  /** In the order of the network's road types, and within each by name, the nameless last. */
  private static List<Branch> byRoadType(
      Network network, List<Element> ways, Function<String, String> fold, Progress progress) {
    Map<String, SortedMap<String, List<Element>>> types = new LinkedHashMap<>();
    network.getRoadTypes().forEach(type -> types.put(type.getName(), new TreeMap<>()));
    for (Element way : ways) {
      progress.checkCancelled();
      String name = ElementKind.name(way);
      types
          .computeIfAbsent(WayRules.roadType(way.getTags()), type -> new TreeMap<>())
          .computeIfAbsent(
              name.isEmpty() ? String.valueOf(Character.MAX_VALUE) : fold.apply(name),
              same -> new ArrayList<>())
          .add(way);
    }
    List<Branch> branches = new ArrayList<>();
    types.forEach(
        (type, byName) -> {
          if (!byName.isEmpty()) {
            branches.add(
                new Branch(
                    "type:" + type,
                    type.isEmpty() ? "No road type" : type,
                    byName.values().stream().flatMap(List::stream).toList(),
                    List.of()));
          }
        });
    return branches;
  }

  private static List<Branch> bySignal(List<Element> nodes) {
    Map<Boolean, List<Element>> parts =
        nodes.stream()
            .collect(Collectors.partitioningBy(node -> ((Node) node).getSignal() != null));
    List<Element> signals = parts.getOrDefault(true, List.of());
    return signals.isEmpty() || signals.size() == nodes.size()
        ? List.of()
        : List.of(
            new Branch("signals", "Traffic signals", signals, List.of()),
            new Branch("plain", "Other nodes", parts.getOrDefault(false, List.of()), List.of()));
  }

  private static String brief(Element element) {
    String name = element instanceof Way ? ElementKind.name(element) : "";
    return name.isEmpty() ? Long.toString(element.getId()) : name;
  }
}

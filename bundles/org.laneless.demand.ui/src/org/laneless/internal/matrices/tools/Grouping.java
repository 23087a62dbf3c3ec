package org.laneless.internal.matrices.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.laneless.model.Element;
import org.laneless.model.Zone;

/** A way to put zones into groups without a file. */
interface Grouping {
  /** Empty for a zone that stays on its own. */
  Optional<String> groupOf(Zone zone);

  /** For each zone's id, the lowest id in its group. */
  default Map<Long, Long> leaders(List<Zone> zones) {
    Map<String, Long> lowest = new HashMap<>();
    for (Zone zone : zones) {
      groupOf(zone).ifPresent(group -> lowest.merge(group, zone.getId(), Math::min));
    }
    Map<Long, Long> leaders = new HashMap<>();
    for (Zone zone : zones) {
      leaders.put(zone.getId(), groupOf(zone).map(lowest::get).orElse(zone.getId()));
    }
    return leaders;
  }

  /** By their labels: the selection, and each tag whose values the zones share. */
  static Map<String, Grouping> offered(List<Zone> zones, List<Element> selection) {
    Map<String, Grouping> ways = new LinkedHashMap<>();
    Set<Element> selected =
        selection.stream().filter(Zone.class::isInstance).collect(Collectors.toSet());
    if (selected.size() > 1) {
      ways.put(
          "Join the " + selected.size() + " that are selected on the map",
          zone -> selected.contains(zone) ? Optional.of("") : Optional.empty());
    }
    SortedMap<String, List<String>> values = new TreeMap<>();
    for (Zone zone : zones) {
      zone.getTags()
          .toMap()
          .forEach(
              (key, value) -> {
                if (!value.isEmpty()) {
                  values.computeIfAbsent(key, first -> new ArrayList<>()).add(value);
                }
              });
    }
    values.forEach(
        (key, all) -> {
          if (isShared(all)) {
            ways.put(
                "By their tag “" + key + "”",
                zone -> Optional.of(zone.getTags().get(key, "")).filter(value -> !value.isEmpty()));
          }
        });
    return ways;
  }

  /** Two zones may have the same population by chance; districts are few beside their zones. */
  private static boolean isShared(List<String> values) {
    int different = Set.copyOf(values).size();
    return values.stream().allMatch(value -> value.matches("[\\d.,]+"))
        ? 2 * different <= values.size()
        : different < values.size();
  }
}

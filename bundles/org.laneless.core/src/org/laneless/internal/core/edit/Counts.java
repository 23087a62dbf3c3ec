package org.laneless.internal.core.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.model.Count;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;

/** Reads and changes a network's counts. An empty class name stands for all vehicles. */
public final class Counts {
  private Counts() {}

  /** Vehicles an hour, by link id. */
  public static Map<String, Double> of(Network network, String className) {
    Map<String, Double> byLink = new HashMap<>();
    for (Count count : network.getCounts()) {
      if (count.getClassName().equals(className)) {
        byLink.put(count.getLinkId(), count.getVehicles());
      }
    }
    return byLink;
  }

  public static String label(String className) {
    return className.isEmpty() ? "Count" : "Count, " + className;
  }

  /** Blank text clears the count. Throws {@link EditRefused} for what is no count. */
  public static Consumer<Edit> typed(String linkId, String className, String text) {
    if (text.isBlank()) {
      return clear(Set.of(linkId), className);
    }
    double vehicles = Numbers.notNegative(text.strip());
    return edit -> {
      if (!Objects.equals(of(edit.network(), className).get(linkId), vehicles)) {
        Count count = ModelFactory.eINSTANCE.createCount();
        count.setLinkId(linkId);
        count.setClassName(className);
        count.setVehicles(vehicles);
        put(edit, List.of(count));
      }
    };
  }

  public static Consumer<Edit> clear(Set<String> linkIds, String className) {
    return edit ->
        edit.removeAll(
            edit.network().getCounts().stream()
                .filter(count -> count.getClassName().equals(className))
                .filter(count -> linkIds.contains(count.getLinkId()))
                .toList());
  }

  /** Each takes the place of any count of its link and class. */
  public static void put(Edit edit, List<Count> counts) {
    Set<List<String>> keys = counts.stream().map(Counts::key).collect(Collectors.toSet());
    edit.removeAll(
        edit.network().getCounts().stream().filter(old -> keys.contains(key(old))).toList());
    edit.addAll(counts);
  }

  private static List<String> key(Count count) {
    return List.of(count.getLinkId(), count.getClassName());
  }
}

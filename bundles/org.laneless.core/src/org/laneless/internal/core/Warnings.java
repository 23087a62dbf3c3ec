package org.laneless.internal.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Collects what the user should know although work went on. Repeats are counted, not repeated. */
public final class Warnings {
  private record Seen(int count, String firstPlace) {}

  private final Map<String, Seen> seen = new LinkedHashMap<>();

  public void add(String message) {
    add(message, "");
  }

  /** The place is a phrase such as "way 7". Only the first of a message's places is shown. */
  public synchronized void add(String message, String place) {
    seen.merge(
        message, new Seen(1, place), (first, next) -> new Seen(first.count + 1, first.firstPlace));
  }

  /** One message that names every id. */
  public void addList(String message, List<Long> ids) {
    add(
        message
            + ": "
            + ids.stream().distinct().map(String::valueOf).collect(Collectors.joining(", ")));
  }

  /** One line a message, in the order in which they first came. */
  public synchronized List<String> messages() {
    return seen.entrySet().stream().map(entry -> line(entry.getKey(), entry.getValue())).toList();
  }

  private static String line(String message, Seen seen) {
    if (seen.firstPlace.isEmpty()) {
      return message;
    }
    return seen.count == 1
        ? message + " (" + seen.firstPlace + ")"
        : String.format(
            Locale.ROOT, "%s (%,d times, first at %s)", message, seen.count, seen.firstPlace);
  }
}

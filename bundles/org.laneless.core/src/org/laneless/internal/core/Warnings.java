package org.laneless.internal.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Collects what the user should know although work went on. Repeats are counted, not repeated. */
public final class Warnings {
  private static final int SHOWN_WHOLE = 5;
  private static final int EXAMPLES = 3;

  /** {@code inFull} is the message with all its ids, where it gives only examples. */
  private record Seen(int count, String firstPlace, boolean skipped, String inFull) {}

  private final Map<String, Seen> seen = new LinkedHashMap<>();

  public void add(String message) {
    add(message, "");
  }

  /** The place is a phrase such as "way 7". Only the first of a message's places is shown. */
  public void add(String message, String place) {
    note(message, new Seen(1, place, false, ""));
  }

  /** Tells of a part of the input that is not in the result, where {@link #add} tells the rest. */
  public void skipped(String message, String place) {
    note(message, new Seen(1, place, true, ""));
  }

  /** Takes over another's warnings, each with its count and its kind. */
  public void addAll(Warnings others) {
    addAll(others, UnaryOperator.identity());
  }

  /** The same, in other words. */
  public void addAll(Warnings others, UnaryOperator<String> reword) {
    for (Map.Entry<String, Seen> entry : others.entries().entrySet()) {
      Seen old = entry.getValue();
      note(
          reword.apply(entry.getKey()),
          new Seen(old.count, old.firstPlace, old.skipped, reword.apply(old.inFull)));
    }
  }

  private synchronized Map<String, Seen> entries() {
    return new LinkedHashMap<>(seen);
  }

  private synchronized void note(String message, Seen now) {
    seen.merge(
        message,
        now,
        (first, next) ->
            new Seen(first.count + next.count, first.firstPlace, first.skipped, first.inFull));
  }

  /** Tells of skipped parts by id. Many are counted, and only {@link #inFull} names them all. */
  public void skippedList(String message, List<Long> ids) {
    List<String> names = ids.stream().distinct().map(String::valueOf).toList();
    String all = ": " + String.join(", ", names);
    if (names.size() <= SHOWN_WHOLE) {
      skipped(message + all, "");
    } else {
      String counted = String.format(Locale.ROOT, "%s (%,d in all)", message, names.size());
      note(
          counted + ", such as " + String.join(", ", names.subList(0, EXAMPLES)),
          new Seen(1, "", true, counted + all));
    }
  }

  /** Those of {@link #messages} that give only examples, each with all its ids. */
  public synchronized List<String> inFull() {
    return seen.values().stream().map(Seen::inFull).filter(line -> !line.isEmpty()).toList();
  }

  /** The {@link #messages}, and then the lists that they cut short. */
  public synchronized List<String> withFullLists() {
    return Stream.concat(messages().stream(), inFull().stream()).toList();
  }

  /** One line a message, in the order in which they first came. */
  public synchronized List<String> messages() {
    return seen.entrySet().stream().map(entry -> line(entry.getKey(), entry.getValue())).toList();
  }

  /** Those of {@link #messages} that tell of skipped parts, or else all the others. */
  public synchronized List<String> messages(boolean skipped) {
    return seen.entrySet().stream()
        .filter(entry -> entry.getValue().skipped == skipped)
        .map(entry -> line(entry.getKey(), entry.getValue()))
        .toList();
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

package org.laneless.internal.io.text;

import java.util.HashMap;
import java.util.Map;
import org.laneless.model.values.Tags;

/** Lets equal tags, and equal strings within tags, share their memory. */
public final class TagPool {
  private final Map<Tags, Tags> sets = new HashMap<>();
  private final Map<String, String> strings = new HashMap<>();

  public Tags share(Tags tags) {
    Tags shared = sets.getOrDefault(tags, Tags.NONE);
    if (shared.isEmpty() && !tags.isEmpty()) {
      Map<String, String> copy = new HashMap<>();
      tags.toMap().forEach((key, value) -> copy.put(share(key), share(value)));
      shared = Tags.of(copy);
      sets.put(shared, shared);
    }
    return shared;
  }

  private String share(String text) {
    return strings.computeIfAbsent(text, first -> first);
  }
}

package org.laneless.internal.core.attributes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Element;
import org.laneless.model.values.Tags;

/** The tags of some elements, as one table. The changes throw {@link EditRefused} at once. */
public record FreeTags(List<Element> elements, List<Line> lines) {
  /**
   * One key.
   *
   * @param value empty where the elements differ, or where some lack the key
   */
  public record Line(String key, Optional<String> value) {}

  static FreeTags of(List<Element> elements, Progress progress) {
    Map<String, Optional<String>> values = new TreeMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Element element : elements) {
      progress.checkCancelled();
      element
          .getTags()
          .toMap()
          .forEach(
              (key, value) -> {
                values.merge(key, Optional.of(value), (a, b) -> a.equals(b) ? a : Optional.empty());
                counts.merge(key, 1, Integer::sum);
              });
    }
    List<Line> lines = new ArrayList<>();
    values.forEach(
        (key, value) ->
            lines.add(
                new Line(
                    key, value.filter(same -> counts.getOrDefault(key, 0) == elements.size()))));
    return new FreeTags(elements, lines);
  }

  /** Elements that shared their tags go on sharing them. */
  static <T extends Element> BiConsumer<Edit, T> changing(UnaryOperator<Tags> change) {
    Map<Tags, Tags> changed = new HashMap<>();
    return (edit, element) ->
        edit.setTags(element, changed.computeIfAbsent(element.getTags(), change));
  }

  /**
   * Adds a tag, or changes the line that had the old key.
   *
   * @param oldKey empty for a new tag
   * @param typedValue if empty, differing values are kept under the new key
   */
  public Consumer<Edit> put(String oldKey, String typedKey, String typedValue) {
    String key = typedKey.strip();
    String value = typedValue.strip();
    if (key.isEmpty() || key.contains("=")) {
      throw new EditRefused("Type a key without an equals sign, such as surface.");
    }
    if (!key.equals(oldKey) && lines.stream().anyMatch(line -> line.key.equals(key))) {
      throw new EditRefused("There is already a tag " + key + ". Select it to change it.");
    }
    if (!value.isEmpty()) {
      return toAll(tags -> tags.without(oldKey).with(key, value));
    }
    if (!lines.contains(new Line(oldKey, Optional.empty()))) {
      throw new EditRefused("Type a value for " + key + ".");
    }
    return toAll(
        tags -> tags.has(oldKey) ? tags.without(oldKey).with(key, tags.get(oldKey, "")) : tags);
  }

  public Consumer<Edit> remove(List<String> keys) {
    return toAll(tags -> Passage.without(tags, keys.toArray(String[]::new)));
  }

  private Consumer<Edit> toAll(UnaryOperator<Tags> change) {
    BiConsumer<Edit, Element> each = changing(change);
    return edit ->
        elements.stream()
            .filter(element -> element.eContainer() != null)
            .forEach(element -> each.accept(edit, element));
  }
}

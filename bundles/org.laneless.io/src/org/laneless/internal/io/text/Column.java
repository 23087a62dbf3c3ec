package org.laneless.internal.io.text;

import java.util.List;
import java.util.Locale;

/**
 * A column or property that a reader looks for, with the names that it goes by, the likeliest
 * first.
 */
public record Column(List<String> names) {
  public static Column named(String... names) {
    return new Column(List.of(names));
  }

  /** Leaves out case, punctuation and a unit in brackets, so that "Zone ID" is "zone_id". */
  public static String simplify(String heading) {
    return heading
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\([^()]*\\)|\\[[^\\[\\]]*]|[^\\p{L}\\p{N}]", "");
  }

  public String name() {
    return names.get(0);
  }

  /** The position of the heading that fits best, or -1. */
  public int in(List<String> headings) {
    List<String> simple = headings.stream().map(Column::simplify).toList();
    return names.stream()
        .mapToInt(name -> simple.indexOf(simplify(name)))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }
}

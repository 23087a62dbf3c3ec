package org.laneless.internal.core.attributes;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.EditRefused;

/**
 * One line of a form, read from some objects. It stays bound to them whatever is selected later.
 *
 * @param text empty where the objects differ
 * @param hint what stands in for an empty text
 * @param parser turns text into an edit of all the objects, or throws {@link EditRefused}
 */
public record Entry(
    String label,
    String help,
    Input input,
    List<String> choices,
    List<?> objects,
    String text,
    String hint,
    boolean mixed,
    Function<String, Consumer<Edit>> parser) {
  /** The hint of an entry whose objects differ. */
  public static final String MIXED = "different values";

  /** How a value is entered. */
  public enum Input {
    LINE,
    PARAGRAPH,
    /** One of the choices, or anything else. */
    SUGGESTION,
    CHOICE,
    /** The text is "true" or "false". */
    CHECK,
    /** Cannot be changed. */
    FACT
  }

  public static Entry fact(String label, String text) {
    return fact(label, text, "");
  }

  /** The source is shown under the text. */
  public static Entry fact(String label, String text, String source) {
    return new Entry(
        label,
        "",
        Input.FACT,
        List.of(),
        List.of(),
        text,
        source,
        false,
        typed -> {
          throw new EditRefused(label + " cannot be changed.");
        });
  }
}

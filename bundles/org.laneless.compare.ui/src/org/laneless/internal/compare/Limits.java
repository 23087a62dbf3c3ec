package org.laneless.internal.compare;

import java.util.OptionalDouble;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.edit.EditRefused;

/** The least values that a user types to thin out a comparison. */
final class Limits {
  private Limits() {}

  /** Reads numbers as the map's forms do. No text is no limit. */
  static OptionalDouble parse(String text) {
    try {
      return OptionalDouble.of(text.isBlank() ? 0 : Numbers.notNegative(text.strip()));
    } catch (EditRefused noNumber) {
      return OptionalDouble.empty();
    }
  }
}

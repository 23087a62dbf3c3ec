package org.laneless.internal.core;

import java.util.Locale;

/** How a choice is spelt on the command line and in results. */
public final class Spelling {
  private Spelling() {}

  /** Such as frank-wolfe. */
  public static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

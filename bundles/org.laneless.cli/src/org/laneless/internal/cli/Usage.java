package org.laneless.internal.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.laneless.internal.core.run.RunSettings;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Checks of arguments, whose failure is wrong usage. */
final class Usage {
  private Usage() {}

  static void require(CommandLine command, boolean condition, String message) {
    if (!condition) {
      throw new ParameterException(command, message);
    }
  }

  static void atLeast(CommandLine command, String option, double value, int least) {
    require(
        command,
        value >= least && Double.isFinite(value),
        option + " must be a number of at least " + least);
  }

  /** The bounds on a set of paths. */
  static void requireBounds(
      CommandLine command, int k, double minDissimilarity, double maxLengthRatio) {
    atLeast(command, "-k", k, 1);
    require(
        command,
        minDissimilarity >= 0 && minDissimilarity <= 1,
        "--min-dissimilarity must be from 0 to 1");
    require(command, maxLengthRatio >= 1, "--max-length-ratio must be at least 1");
  }

  /** Reads a choice as it is spelt in the manual. */
  static <T extends Enum<T>> T choice(Class<T> type, String text) {
    List<T> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(each -> RunSettings.word(each).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    "\""
                        + text
                        + "\" is not one of "
                        + all.stream().map(RunSettings::word).collect(Collectors.joining(", "))));
  }
}

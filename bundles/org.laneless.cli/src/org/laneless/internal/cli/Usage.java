package org.laneless.internal.cli;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.laneless.internal.core.Spelling;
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

  /** Has the commands refuse a number in a planner's words, and not in Java's. */
  static void readNumbers(CommandLine commands) {
    commands.registerConverter(
        int.class, text -> number(text, Integer::valueOf, "a whole number up to 2147483647"));
    for (Class<Double> type : List.of(double.class, Double.class)) {
      commands.registerConverter(type, Usage::decimal);
    }
  }

  /** A number within an argument, such as the X of CLASS=X. */
  static double decimal(CommandLine command, String option, String text) {
    try {
      return decimal(text);
    } catch (CommandLine.TypeConversionException notNumber) {
      throw new ParameterException(command, option + ": " + notNumber.getMessage());
    }
  }

  private static double decimal(String text) {
    return number(text, Double::valueOf, "a number such as 0.15 or 1e-6");
  }

  private static <T> T number(String text, Function<String, T> parser, String expected) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException notNumber) {
      throw new CommandLine.TypeConversionException("\"" + text + "\" is not " + expected);
    }
  }

  /** Has the commands read these choices as they are spelt in the manual. */
  static <T extends Enum<T>> void readChoices(CommandLine commands, Class<T> type) {
    commands.registerConverter(type, text -> choice(type, text));
  }

  private static <T extends Enum<T>> T choice(Class<T> type, String text) {
    List<T> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(each -> Spelling.of(each).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    "\""
                        + text
                        + "\" is not one of "
                        + all.stream().map(Spelling::of).collect(Collectors.joining(", "))));
  }
}

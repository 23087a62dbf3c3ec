package org.laneless.internal.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.laneless.internal.io.ReadOptions;
import org.laneless.internal.io.ReadOptions.RepeatedPairs;
import org.laneless.internal.io.text.DecimalMark;
import org.laneless.internal.io.text.Numbers;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * The options that settle how files are read. Every command that reads has them, and gets their
 * values from {@link Console#reading()}.
 */
final class ReadingOptions {
  static final List<String> NAMES =
      List.of("--decimal", "--encoding", "--repeated-pairs", "--swap-axes", "--bbox", "--sheet");

  /** Those that bear on tables without positions. */
  static final List<String> OF_MATRICES =
      List.of("--decimal", "--encoding", "--repeated-pairs", "--sheet");

  private final CommandLine command;
  private final Console console;

  private ReadingOptions(CommandLine command, Console console) {
    this.command = command;
    this.console = console;
  }

  static void addTo(CommandLine command, Console console) {
    Object action = command.getCommand();
    if (!command.getSubcommands().isEmpty()) {
      command.getSubcommands().values().stream().distinct().forEach(each -> addTo(each, console));
    } else if (!(action instanceof OpenCommand || action instanceof SolveCommand)) {
      CommandSpec reading = CommandSpec.forAnnotatedObject(new ReadingOptions(command, console));
      List<String> shown = action instanceof Subcommand own ? own.readingOptions() : NAMES;
      // The others are still taken, so that a script may give every command the same.
      for (OptionSpec option : reading.options()) {
        command
            .getCommandSpec()
            .addOption(option.toBuilder().hidden(!shown.contains(option.longestName())).build());
      }
    }
  }

  @Option(
      names = "--decimal",
      order = 1,
      paramLabel = "point|comma",
      description = "The decimal mark in numbers such as 1,234, where a table does not show it.")
  void decimal(String mark) {
    if (!mark.equalsIgnoreCase("auto")) {
      require(mark.matches("(?i)point|comma"), "--decimal must be point, comma or auto");
      set(console.reading().withDecimal(DecimalMark.valueOf(mark.toUpperCase(Locale.ROOT))));
    }
  }

  @Option(
      names = "--encoding",
      order = 2,
      paramLabel = "NAME",
      description = "The encoding of text that is not Unicode, such as windows-1258.")
  void encoding(String name) {
    if (!name.equalsIgnoreCase("auto")) {
      try {
        set(console.reading().withEncoding(Charset.forName(name.replaceFirst("^\\d+$", "cp$0"))));
      } catch (IllegalArgumentException unknown) {
        throw new ParameterException(
            command, "--encoding \"" + name + "\" is unknown; give a name such as windows-1258");
      }
    }
  }

  @Option(
      names = "--repeated-pairs",
      order = 3,
      paramLabel = "add|last|refuse",
      description =
          "What to do with a pair of zones given twice. Default: add, with a warning, in a CSV list or TNTP, and otherwise refuse.")
  void repeatedPairs(String choice) {
    require(
        choice.matches("(?i)auto|add|last|refuse"), "--repeated-pairs must be add, last or refuse");
    set(
        console
            .reading()
            .withRepeatedPairs(RepeatedPairs.valueOf(choice.toUpperCase(Locale.ROOT))));
  }

  @Option(
      names = "--swap-axes",
      order = 4,
      description = "Zones, counts and GMNS nodes have latitude and longitude swapped.")
  void swapAxes(boolean swap) {
    set(console.reading().withSwapAxes(swap));
  }

  @Option(
      names = "--bbox",
      order = 5,
      paramLabel = "W,S,E,N",
      description = "Read only the part of an OpenStreetMap file within these degrees.")
  void box(String text) {
    double[] edges =
        Stream.of(text.split(",", -1)).map(String::strip).mapToDouble(Numbers::decimal).toArray();
    require(
        edges.length == 4
            && edges[0] < edges[2]
            && edges[1] < edges[3]
            && Math.max(-edges[0], edges[2]) <= 180
            && Math.max(-edges[1], edges[3]) <= 90,
        "--bbox must be west,south,east,north in degrees, such as 105.80,21.00,105.87,21.05");
    set(console.reading().withBox(new Envelope(edges[0], edges[2], edges[1], edges[3])));
  }

  @Option(
      names = "--sheet",
      order = 6,
      paramLabel = "NAME",
      description = "The sheet to read from a workbook that has several such tables.")
  void sheet(String name) {
    set(console.reading().withPart(name));
  }

  private void require(boolean condition, String message) {
    Usage.require(command, condition, message);
  }

  private void set(ReadOptions options) {
    console.setReading(options);
  }
}

package org.laneless.internal.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command whose call returns its exit status. */
abstract class Subcommand implements Callable<Integer> {
  final Console console;

  @Spec private @Nullable CommandSpec spec;

  Subcommand(Console console) {
    this.console = console;
  }

  /** Hears the arguments before they are parsed, if they name this command. */
  void addOptionsOfPlugIns(List<String> arguments) throws InputException {
    // Most commands have none.
  }

  /** The {@link ReadingOptions} that its help shows. */
  List<String> readingOptions() {
    return ReadingOptions.NAMES;
  }

  /** For reporting wrong usage. */
  CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }
}

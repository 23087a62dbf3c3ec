package org.laneless.internal.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells of arguments that make no command, in a planner's words and not the parser's. */
final class WrongUsage {
  private WrongUsage() {}

  /** Reads "help assign" as "assign --help". */
  static String[] withHelpLast(String[] arguments) {
    List<String> all = new ArrayList<>(List.of(arguments));
    if (all.indexOf("help") == 0) {
      all.remove(0);
      all.add("--help");
    }
    return all.toArray(String[]::new);
  }

  static int report(ParameterException problem, Console console) {
    console.error(message(problem));
    UnmatchedArgumentException.printSuggestions(problem, console.err());
    console
        .err()
        .println("See " + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return Laneless.WRONG_USAGE;
  }

  private static String message(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    String commands = String.join(", ", command.getSubcommands().keySet());
    String message = String.valueOf(problem.getMessage());
    if (problem instanceof UnmatchedArgumentException extra && !extra.isUnknownOption()) {
      String word = '"' + extra.getUnmatched().get(0) + '"';
      return command.getCommand() instanceof Subcommand
          ? word
              + " needs an option in front of it, or is part of a name that needs quotes. "
              + synopsis(command)
          : "There is no command " + word + ". There are: " + commands;
    }
    return message.equals("Missing required subcommand")
        ? "Name one of the commands " + commands
        : message;
  }

  private static String synopsis(CommandLine command) {
    return "Usage: " + command.getHelp().synopsis(0).strip();
  }
}

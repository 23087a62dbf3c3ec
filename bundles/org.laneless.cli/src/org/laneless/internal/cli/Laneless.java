package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.laneless.internal.assignment.paths.PathSetOptions;
import org.laneless.internal.assignment.paths.Solver;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Memory;
import org.laneless.internal.core.OutputFile;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.core.run.RouteCosts;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/** The top command, and what turns failures into messages and exit statuses. */
@Command(
    name = "laneless",
    description =
        "Routing and traffic assignment for cities where motorcycles and cars share the road.",
    mixinStandardHelpOptions = true,
    versionProvider = Laneless.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    scope = ScopeType.INHERIT,
    footer =
        "%nExit status: 0 done, 1 bad input or errors found, 2 wrong usage, 3 stopped short of the gap.")
public final class Laneless {
  static final int DONE = 0;
  static final int BAD_INPUT = 1;
  static final int WRONG_USAGE = 2;
  static final int SHORT_OF_GAP = 3;
  private static final int INTERRUPTED = 130;

  /** For running from a plain class path, as a debugger does. */
  public static void main(String[] arguments) {
    System.exit(run(arguments));
  }

  static int run(String[] typed) {
    String[] arguments = WrongUsage.withHelpLast(typed);
    try (Console console = new Console()) {
      Thread.setDefaultUncaughtExceptionHandler((thread, problem) -> died(problem, console));
      CommandLine commands =
          new CommandLine(new Laneless())
              .addSubcommand(new OpenCommand(console))
              .addSubcommand(DemoCommand.of(console))
              .addSubcommand(new ConvertCommand(console))
              .addSubcommand(new ValidateCommand(console))
              .addSubcommand(new RouteCommand(console))
              .addSubcommand(DemandCommand.of(console))
              .addSubcommand(new AssignCommand(console))
              .addSubcommand(new CompareCommand(console))
              .addSubcommand(SolveCommand.of(console, arguments))
              .addSubcommand(PluginsCommand.of(console))
              .setExpandAtFiles(false)
              .setExecutionStrategy(Laneless::execute)
              .setOut(console.out())
              .setErr(console.err())
              .setParameterExceptionHandler((problem, given) -> WrongUsage.report(problem, console))
              .setExecutionExceptionHandler((problem, command, parsed) -> failed(problem, console));
      ReadingOptions.addTo(commands, console);
      commands.registerConverter(Method.class, SolverOptions::method);
      Usage.readChoices(commands, Solver.class);
      Usage.readChoices(commands, PathSetOptions.Kind.class);
      Usage.readChoices(commands, PathSetOptions.Generator.class);
      Usage.readChoices(commands, SolverOptions.Cost.class);
      Usage.readChoices(commands, RouteCosts.Objective.class);
      Usage.readNumbers(commands);
      try {
        SolveCommand.addParameters(commands);
        CommandLine named =
            arguments.length == 0 ? null : commands.getSubcommands().get(arguments[0]);
        if (named != null && named.getCommand() instanceof Subcommand command) {
          command.addOptionsOfPlugIns(List.of(arguments));
        }
        return commands.execute(arguments);
      } catch (InputException | VirtualMachineError | LinkageError problem) {
        return failed(problem, console);
      }
    }
  }

  /** Guards the file that --out names, for every command alike. A folder guards itself. */
  private static int execute(ParseResult parsed) {
    CommandLine last = parsed.asCommandLineList().get(parsed.asCommandLineList().size() - 1);
    OptionSpec out = last.getParseResult().matchedOption("--out");
    if (out == null
        || out.paramLabel().equals("DIR")
        || !(out.getValue() instanceof Path file)
        || last.isUsageHelpRequested()
        || last.isVersionHelpRequested()) {
      return new RunLast().execute(parsed);
    }
    try {
      OutputFile.check(file);
      int status = new RunLast().execute(parsed);
      if (status == DONE || status == SHORT_OF_GAP) {
        OutputFile.record(file);
      }
      return status;
    } catch (InputException problem) {
      throw new ExecutionException(last, "", problem);
    }
  }

  /** The command would wait for ever for the work of a thread that has died. */
  private static void died(Throwable problem, Console console) {
    try {
      failed(problem, console);
    } finally {
      Runtime.getRuntime().halt(BAD_INPUT);
    }
  }

  private static int failed(Throwable problem, Console console) {
    if (problem instanceof CancellationException) {
      console.err().println("Cancelled.");
      return INTERRUPTED;
    }
    if (problem instanceof InputException) {
      console.error(String.valueOf(problem.getMessage()));
    } else if (Memory.ranOut(problem)) {
      console.outOfMemory();
    } else {
      StackTraceElement[] trace = problem.getStackTrace();
      console.error(
          "a fault in Laneless stopped the command. Please report it: "
              + problem
              + (trace.length == 0 ? "" : " in " + trace[0]));
    }
    return BAD_INPUT;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      Bundle bundle = FrameworkUtil.getBundle(Laneless.class);
      return new String[] {"Laneless " + (bundle == null ? "(not packaged)" : bundle.getVersion())};
    }
  }
}

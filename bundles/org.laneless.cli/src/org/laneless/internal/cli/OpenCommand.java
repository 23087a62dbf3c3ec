package org.laneless.internal.cli;

import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The help and usage errors of open. The start script takes a proper request to the workbench. */
@Command(name = "open", description = "Open the workbench. So does laneless with no command.")
final class OpenCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description =
          "A stored network to edit, a map in another format to import, or a run's folder to show.")
  @Nullable
  String file;

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description =
          "Where new maps and the settings are kept.%nDefault: ~/.local/share/laneless/workspace.")
  @Nullable
  String workspace;

  OpenCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    throw new ParameterException(
        commandLine(),
        "".equals(file) || "".equals(workspace)
            ? "a path cannot be empty"
            : "the workbench starts only from the laneless script, as laneless open [PATH] [--workspace DIR]");
  }
}

package org.laneless.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.install.Installation;
import org.laneless.internal.install.PlugIn;
import org.laneless.internal.install.Repository;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Holds the commands that list, install and remove plug-ins. Only running one loads p2. */
@Command(
    name = "plugins",
    description = "List, install and remove plug-ins.",
    synopsisSubcommandLabel = "COMMAND")
final class PluginsCommand {
  private static final String FROM = "A p2 repository: a folder, a zip file, or the URL of either.";
  private static final String ID = "As `plugins list` shows it, or its last part, such as tour.";

  private PluginsCommand() {}

  static CommandLine of(Console console) {
    return new CommandLine(new PluginsCommand())
        .addSubcommand(new ListThem(console))
        .addSubcommand(new Install(console))
        .addSubcommand(new Remove(console));
  }

  /** These read no tables. */
  private abstract static class Action extends Subcommand {
    Action(Console console) {
      super(console);
    }

    @Override
    List<String> readingOptions() {
      return List.of();
    }
  }

  @Command(name = "list", description = "List the installed plug-ins, or those of a repository.")
  static final class ListThem extends Action {
    @Option(names = "--from", paramLabel = "REPOSITORY", description = FROM)
    private @Nullable String from;

    ListThem(Console console) {
      super(console);
    }

    @Override
    public Integer call() throws InputException {
      Installation installation = Installation.running();
      List<PlugIn> installed = installation.installed();
      List<PlugIn> shown = installed;
      String place = from;
      if (place != null) {
        try (Repository repository = Repository.open(place, console)) {
          shown = installation.offeredBy(repository);
        }
      }
      if (shown.isEmpty()) {
        console
            .err()
            .println(place == null ? "No plug-ins are installed." : place + " has no plug-ins.");
      }
      int width = shown.stream().mapToInt(each -> each.id().length()).max().orElse(1);
      for (PlugIn each : shown) {
        String state =
            installed.stream()
                .filter(mine -> place != null && mine.id().equals(each.id()))
                .map(
                    mine ->
                        mine.version().equals(each.version())
                            ? " (installed)"
                            : " (" + mine.version() + " is installed)")
                .findFirst()
                .orElse("");
        String about = each.description().isEmpty() ? "" : ": " + each.description();
        console
            .out()
            .printf(
                "%-" + width + "s  %s  %s%s%s%n",
                each.id(),
                each.version(),
                each.name(),
                about,
                state);
      }
      console.checkWritten();
      return Laneless.DONE;
    }
  }

  @Command(
      name = "install",
      description = {
        "Install plug-ins, all or none, in place of any other version of them.",
        "A plug-in is a program that runs with your rights. Install only what you trust."
      })
  static final class Install extends Action {
    @Parameters(paramLabel = "ID", arity = "1..*", description = ID)
    private List<String> names = new ArrayList<>();

    @Option(names = "--from", paramLabel = "REPOSITORY", required = true, description = FROM)
    private String from = "";

    Install(Console console) {
      super(console);
    }

    @Override
    public Integer call() throws InputException {
      try (Repository repository = Repository.open(from, console)) {
        for (Installation.Outcome done :
            Installation.running().install(names, repository, console)) {
          String what = done.plugIn().id() + " " + done.plugIn().version();
          console
              .out()
              .println(
                  done.changed()
                      ? "Installed "
                          + what
                          + done.before().map(old -> " in place of " + old.version()).orElse("")
                          + ". An open workbench has it after a restart."
                      : what + " is already installed.");
        }
      } catch (InputException problem) {
        throw new InputException(
            problem.getMessage() + System.lineSeparator() + "Nothing was installed.");
      }
      return Laneless.DONE;
    }
  }

  @Command(name = "remove", description = "Remove an installed plug-in.")
  static final class Remove extends Action {
    @Parameters(paramLabel = "ID", description = ID)
    private String name = "";

    Remove(Console console) {
      super(console);
    }

    @Override
    public Integer call() throws InputException {
      PlugIn removed = Installation.running().remove(name, console);
      console.out().println("Removed " + removed.id() + " " + removed.version() + ".");
      return Laneless.DONE;
    }
  }
}

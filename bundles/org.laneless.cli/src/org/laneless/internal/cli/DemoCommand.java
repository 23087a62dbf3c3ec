package org.laneless.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.run.Assignments;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Fingerprint;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.example.RiverTown;
import org.laneless.internal.report.ResultFolder;
import org.laneless.model.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Write the built-in example, a made-up river town, and assign its traffic.")
final class DemoCommand extends Subcommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the town and its results. Default: ${DEFAULT-VALUE}.")
  private Path folder = Path.of("laneless-demo");

  DemoCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InputException {
    ResultFolder.check(folder);
    Network town = RiverTown.create();
    Path file = store(town);
    console.out().println("The example is " + file + ", a made-up town with synthetic demand.");
    RunSettings settings = new SolverOptions().settings(commandLine(), console);
    RoadGraph graph = NetworkCompiler.compile(town, console.warnings(), console);
    Run run =
        Assignments.run(graph, ClassDemand.storedIn(town), settings, console.warnings(), console);
    return RunOutput.write(run, List.of(Fingerprint.of("network", file)), folder, console);
  }

  /** An earlier copy that the user has edited is left alone. */
  private Path store(Network town) throws InputException {
    for (int copy = 1; ; copy++) {
      Path file =
          folder.resolve(
              "river-town" + (copy == 1 ? "" : "-" + copy) + "." + NetworkStore.EXTENSION);
      if (!Files.exists(file)) {
        NetworkStore.write(town, file);
        return file;
      } else if (holds(file, town)) {
        return file;
      }
    }
  }

  private boolean holds(Path file, Network town) {
    try {
      return EcoreUtil.equals(NetworkStore.read(file, console), town);
    } catch (InputException unreadable) {
      return false;
    }
  }
}

package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.demand.Matrices;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.io.NetworkFiles;
import org.laneless.model.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a matrix that is stored with a network.")
final class ExportDemandCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "NETWORK", description = "A stored network.")
  private Path file = Path.of("");

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "The vehicle class. Needed if several have trips.")
  private String className = "";

  @Mixin private DemandSet demandSet = new DemandSet();

  @Option(names = "--out", required = true, paramLabel = "FILE", description = MatrixOutput.FILE)
  private Path out = Path.of("");

  @Mixin private MatrixOutput output = new MatrixOutput();

  ExportDemandCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InputException {
    output.check(commandLine(), out);
    Network network = NetworkFiles.read(file, console.reading(), console.warnings(), console);
    List<ClassDemand> stored;
    try {
      stored = Matrices.byClass(ClassDemand.storedIn(network, demandSet.in(network)));
    } catch (InputException noSet) {
      throw noSet.in(file);
    }
    if (stored.isEmpty()) {
      String sets =
          ClassDemand.sets(network).stream()
              .filter(name -> !name.isEmpty())
              .collect(Collectors.joining(", "));
      throw new InputException(
          file,
          "the network has no base demand"
              + (sets.isEmpty() ? "" : ". --demand-set can be: " + sets));
    }
    List<ClassDemand> chosen =
        stored.stream()
            .filter(each -> className.isEmpty() || each.className().equals(className))
            .toList();
    if (chosen.size() != 1) {
      throw new InputException(
          file,
          "choose with --class among the classes that have trips: "
              + stored.stream().map(ClassDemand::className).collect(Collectors.joining(", ")));
    }
    output.write(chosen.get(0).trips(), chosen.get(0).synthetic(), out, console);
    return Laneless.DONE;
  }
}

package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.demand.Matrices;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.io.DemandFiles;
import org.laneless.model.values.TripMatrix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "split", description = "Share a matrix out among vehicle classes.")
final class SplitCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MATRIX", description = "Trips as " + DemandOptions.FORMATS)
  private Path file = Path.of("");

  @Option(
      names = "--shares",
      required = true,
      split = ",",
      paramLabel = "CLASS=X",
      description = "Such as motorcycle=0.85,car=0.15.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--out", required = true, paramLabel = "DIR", description = MatrixOutput.FOLDER)
  private Path folder = Path.of("");

  @Mixin private MatrixOutput output = new MatrixOutput();

  SplitCommand(Console console) {
    super(console);
  }

  @Override
  List<String> readingOptions() {
    return ReadingOptions.OF_MATRICES;
  }

  @Override
  public Integer call() throws InputException {
    Map<String, Double> shares = shares();
    TripMatrix trips = DemandFiles.read(file, console.reading(), console.warnings(), console);
    boolean synthetic = DemandFiles.isSynthetic(file, console.reading());
    List<ClassDemand> parts = new ArrayList<>();
    Matrices.split(trips, shares, console.warnings())
        .forEach((name, part) -> parts.add(new ClassDemand(name, part, synthetic)));
    output.writeAll(parts, folder, console);
    return Laneless.DONE;
  }

  private Map<String, Double> shares() {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      Usage.require(
          commandLine(),
          parts.length == 2 && !parts[0].isEmpty(),
          "--shares needs a class for each share, as in motorcycle=0.85,car=0.15, and \""
              + argument
              + "\" has none");
      if (shares.put(parts[0], Usage.decimal(commandLine(), "--shares", parts[1])) != null) {
        console
            .warnings()
            .add("--shares names " + parts[0] + " twice, and its last share was used");
      }
    }
    return shares;
  }
}

package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.demand.CountEstimation;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.io.CountFiles;
import org.laneless.model.Count;
import org.laneless.model.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "estimate", description = "Adjust matrices to traffic counts.")
final class EstimateCommand extends Subcommand {
  @Mixin private NetworkOptions source = new NetworkOptions();
  @Mixin private DemandOptions demand = new DemandOptions();

  @Option(
      names = "--counts",
      paramLabel = "FILE",
      description =
          "Counted vehicles an hour: a table with link_id, count and perhaps class; GeoJSON; or a TNTP flow file. Default: the counts stored with the network.")
  private @Nullable Path countFile;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = MatrixOutput.FOLDER)
  private Path folder = Path.of("");

  @Mixin private MatrixOutput output = new MatrixOutput();

  @Option(
      names = "--hold-out",
      paramLabel = "X",
      description =
          "Keep this share of the counted links back, and judge the estimate by them. Default: 0.")
  private double heldOutShare = CountEstimation.Settings.DEFAULT.heldOutShare();

  @Option(
      names = "--max-factor",
      paramLabel = "X",
      description = "Multiply or divide no cell by more than this. Default: 5.")
  private double maxFactor = CountEstimation.Settings.DEFAULT.maxFactor();

  @Option(
      names = "--max-rounds",
      paramLabel = "N",
      description = "Each round solves an equilibrium. Default: 20.")
  private int maxRounds = CountEstimation.Settings.DEFAULT.maxRounds();

  @Option(
      names = "--gap",
      paramLabel = "X",
      description = "The relative gap of each equilibrium. Default: 1e-5.")
  private double gap = CountEstimation.Settings.DEFAULT.relativeGap();

  @Option(
      names = "--zone-weight",
      paramLabel = "X",
      description =
          "How far a count changes whole zones; 0 for only the pairs that pass it. Default: 3.")
  private double zoneWeight = CountEstimation.Settings.DEFAULT.zoneWeight();

  EstimateCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InputException {
    Usage.atLeast(commandLine(), "--gap", gap, 0);
    Usage.atLeast(commandLine(), "--zone-weight", zoneWeight, 0);
    Usage.atLeast(commandLine(), "--max-rounds", maxRounds, 1);
    Usage.require(commandLine(), maxFactor > 1, "--max-factor must be above 1");
    Usage.require(
        commandLine(),
        heldOutShare >= 0 && heldOutShare < 1,
        "--hold-out must be at least 0 and below 1");
    Network network = source.load(console, demand);
    List<ClassDemand> prior = ClassDemand.storedIn(network);
    Path file = countFile;
    source.requireDemand(commandLine(), !prior.isEmpty());
    Usage.require(
        commandLine(),
        file != null || !network.getCounts().isEmpty(),
        source.file + " holds no counts, so --counts is needed");
    RoadGraph graph = source.compile(network, console);
    List<Count> counts =
        file == null
            ? network.getCounts()
            : CountFiles.read(file, console.reading(), graph, console.warnings());
    CountEstimation.Settings settings =
        new CountEstimation.Settings(maxRounds, maxFactor, heldOutShare, gap, zoneWeight);
    CountEstimation.Result result =
        source.naming(
            () -> CountEstimation.run(graph, prior, counts, settings, console.warnings(), console));
    console.showWarnings();
    result.figures().forEach(console.out()::println);
    output.writeAll(result.demands(), folder, console);
    return Laneless.DONE;
  }
}

package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.demand.GravityModel;
import org.laneless.internal.core.demand.ZoneAttributes;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.io.UsualClass;
import org.laneless.model.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "gravity",
    description = "Make a synthetic matrix from zone attributes and travel times.")
final class GravityCommand extends Subcommand {
  @Mixin private NetworkOptions source = new NetworkOptions();

  @Option(
      names = "--origins",
      required = true,
      paramLabel = "NAME",
      description =
          "What departures are in proportion to: a zone attribute such as population, or area, or equal.")
  private String origins = "";

  @Option(
      names = "--destinations",
      paramLabel = "NAME",
      description = "Likewise for arrivals. Default: as --origins.")
  private String destinations = "";

  @Option(
      names = "--fill",
      paramLabel = "zero|median|nearest",
      description = "What zones that lack the attribute get. Without this they are an error.")
  private ZoneAttributes.Fill fill = ZoneAttributes.Fill.REFUSE;

  @Option(names = "--trips", paramLabel = "X", description = "The total of trips.")
  private double trips;

  @Option(
      names = "--rate",
      paramLabel = "X",
      description = "Or the trips for each unit of --origins.")
  private double rate;

  @Option(
      names = "--mean-length",
      paramLabel = "KM",
      description = "Calibrate to this mean trip length.")
  private double meanLength;

  @Option(names = "--mean-time", paramLabel = "MINUTES", description = "Or to this mean trip time.")
  private double meanTime;

  @Option(
      names = "--deterrence",
      paramLabel = "NAME",
      description =
          "exponential, exp(-beta c); power, c^-alpha; or combined, their product. Default: exponential.")
  private GravityModel.Function function = GravityModel.Function.EXPONENTIAL;

  @Option(
      names = "--alpha",
      paramLabel = "X",
      description = "For combined, and for power without calibration.")
  private double alpha;

  @Option(
      names = "--beta",
      paramLabel = "X",
      description = "For each minute, for exponential and combined without calibration.")
  private double beta;

  @Option(
      names = "--intrazonal",
      paramLabel = "X",
      description =
          "The cost within a zone, as a share of that to its nearest zone; 0 for no such trips. Default: 0.5.")
  private double intrazonal = GravityModel.INTRAZONAL_SHARE;

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "Whose routes give the costs. Default: the only class, or else car.")
  private String className = "";

  @Option(
      names = "--congested",
      description =
          "Take times from the equilibrium of the stored base demand, and not from empty streets.")
  private boolean congested;

  @Option(
      names = "--longest-connector",
      paramLabel = "KM",
      description = "Make no trips for zones that are further than this from the roads.")
  private double maxConnectorKm = Double.POSITIVE_INFINITY;

  @Option(names = "--out", required = true, paramLabel = "FILE", description = MatrixOutput.FILE)
  private Path out = Path.of("");

  @Mixin private MatrixOutput output = new MatrixOutput();

  GravityCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InputException {
    output.check(commandLine(), out);
    GravityModel.Ends ends = ends();
    GravityModel.Decay decay = decay();
    Usage.atLeast(commandLine(), "--intrazonal", intrazonal, 0);
    Network network = source.load(console);
    if (network.getZones().isEmpty()) {
      throw new InputException(source.file, "the network has no zones. Give them with --zones");
    }
    List<ClassDemand> traffic = congested ? ClassDemand.storedIn(network) : List.of();
    Usage.require(
        commandLine(),
        !congested || !traffic.isEmpty(),
        source.file + " holds no demand for --congested");
    RoadGraph graph = source.compile(network, console);

    GravityModel.Settings settings =
        new GravityModel.Settings(
            className.isEmpty() ? UsualClass.of(graph) : className,
            ends,
            decay,
            intrazonal,
            traffic,
            maxConnectorKm);
    GravityModel.Result result =
        GravityModel.run(graph, ZoneAttributes.of(network), settings, console.warnings(), console);
    console.showWarnings();
    result.figures().forEach(console.out()::println);
    output.write(result.demand().trips(), result.demand().synthetic(), out, console);
    return result.converged() ? Laneless.DONE : Laneless.SHORT_OF_GAP;
  }

  private GravityModel.Ends ends() {
    boolean isRate = has("--rate");
    Usage.require(commandLine(), has("--trips") != isRate, "Give either --trips or --rate");
    return new GravityModel.Ends(
        origins,
        destinations.isEmpty() ? origins : destinations,
        fill,
        isRate ? rate : trips,
        isRate);
  }

  private GravityModel.Decay decay() {
    String free = function == GravityModel.Function.POWER ? "--alpha" : "--beta";
    Usage.require(
        commandLine(),
        Stream.of("--mean-length", "--mean-time", free).filter(this::has).count() == 1,
        "Give one of --mean-length, --mean-time and " + free);
    switch (function) {
      case EXPONENTIAL ->
          Usage.require(
              commandLine(), !has("--alpha"), "--alpha is for --deterrence power and combined");
      case POWER ->
          Usage.require(
              commandLine(), !has("--beta"), "--beta is for --deterrence exponential and combined");
      default ->
          Usage.require(commandLine(), has("--alpha"), "--deterrence combined needs --alpha");
    }
    if (has("--mean-length")) {
      return new GravityModel.Decay(
          function, alpha, beta, GravityModel.Target.MEAN_LENGTH, meanLength);
    }
    return new GravityModel.Decay(
        function,
        alpha,
        beta,
        has(free) ? GravityModel.Target.NONE : GravityModel.Target.MEAN_TIME,
        meanTime);
  }

  private boolean has(String option) {
    return commandLine().getParseResult().hasMatchedOption(option);
  }
}

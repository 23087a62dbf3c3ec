package org.laneless.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Fingerprint;
import org.laneless.internal.io.DemandFiles;
import org.laneless.internal.io.KnownZones;
import org.laneless.internal.io.UsualClass;
import org.laneless.model.Demand;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.VehicleClass;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Demand files, each for one vehicle class. */
final class DemandOptions {
  static final String FORMATS = "CSV, xlsx, OMX, TMD or TNTP; FILE#NAME picks a matrix or a sheet.";

  /** A scenario may add zones later, and a run that is repeated has had its check. */
  private static final List<String> LENIENT = List.of("--scenario", "--all-scenarios", "--repeat");

  /** The class is empty where the argument names none. */
  private record Source(String className, Path file) {
    static Source of(String argument) {
      int equals = argument.indexOf('=');
      return equals <= 0 || Files.exists(DemandFiles.fileOf(Path.of(argument)))
          ? new Source("", Path.of(argument))
          : new Source(argument.substring(0, equals), Path.of(argument.substring(equals + 1)));
    }

    /** The file's name, with any #NAME. */
    String name() {
      Path whole = DemandFiles.fileOf(file);
      return whole.getFileName() + file.toString().substring(whole.toString().length());
    }
  }

  @Option(
      names = "--demand",
      paramLabel = "[CLASS=]FILE",
      parameterConsumer = Several.class,
      description =
          "Trips in an hour, as "
              + FORMATS
              + " Without a class they are of the only class, or else of cars. These files replace any demand stored with the network.")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--synthetic-demand",
      description = "Label these trips as synthetic wherever they show.")
  private boolean synthetic;

  @Option(
      names = "--unknown-zones",
      paramLabel = "keep|refuse",
      converter = ByName.class,
      description =
          "Trips of zones that the network lacks. Default: keep them as unreachable in a CSV list or TNTP, and otherwise refuse.")
  private KnownZones.Others unknown = KnownZones.Others.AUTO;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec mixee;

  /** Puts the files' demand, if any is given, in place of the network's own. */
  void readInto(Network network, Console console) throws InputException {
    if (!arguments.isEmpty() && ClassDemand.clearMainSet(network)) {
      console.warnings().add("--demand replaces the demand that is stored with the network");
    }
    if (synthetic && arguments.isEmpty()) {
      console.warnings().add("--synthetic-demand has no effect without --demand");
    }
    for (String argument : arguments) {
      Source source = Source.of(argument);
      checkSpelling(source, network);
      Demand demand = ModelFactory.eINSTANCE.createDemand();
      demand.setVehicleClass(vehicleClass(network, source));
      demand.setTrips(
          DemandFiles.read(
              source.file, console.reading(), zones(network), console.warnings(), console));
      demand.setName(source.name());
      demand.setSynthetic(synthetic || DemandFiles.isSynthetic(source.file, console.reading()));
      network.getDemands().add(demand);
    }
  }

  boolean isGiven() {
    return !arguments.isEmpty();
  }

  /** "car trips.csv" and "car:trips.csv" would otherwise be told of as missing files. */
  private static void checkSpelling(Source source, Network network) throws InputException {
    String start = source.file.toString().split(":", -1)[0];
    if (Networks.vehicleClass(network, start).isPresent()
        && !Files.exists(DemandFiles.fileOf(source.file))) {
      throw new InputException(
          source.file,
          "there is no such file. For the trips of a class, write --demand " + start + "=FILE");
    }
  }

  /** Reads a file as if it were the only argument of --demand. */
  void readOne(Path file, Network network, Console console) throws InputException {
    arguments = List.of(file.toString());
    readInto(network, console);
  }

  private KnownZones zones(Network network) {
    CommandSpec command = mixee;
    boolean lenient =
        command == null
            || command.userObject() instanceof ValidateCommand
            || LENIENT.stream().anyMatch(command.commandLine().getParseResult()::hasMatchedOption);
    return KnownZones.of(network)
        .with(lenient && unknown == KnownZones.Others.AUTO ? KnownZones.Others.KEEP : unknown);
  }

  private static VehicleClass vehicleClass(Network network, Source source) throws InputException {
    List<String> names = network.getVehicleClasses().stream().map(VehicleClass::getName).toList();
    String name = source.className.isEmpty() ? UsualClass.among(names) : source.className;
    return Networks.vehicleClass(network, name)
        .orElseThrow(
            () ->
                new InputException(
                    source.file,
                    "the network has no vehicle class \""
                        + name
                        + "\" for these trips. It has: "
                        + String.join(", ", names)));
  }

  List<Fingerprint> fingerprints() throws InputException {
    List<Fingerprint> inputs = new ArrayList<>();
    for (String argument : arguments) {
      Source source = Source.of(argument);
      inputs.add(
          Fingerprint.of(
              source.className.isEmpty() ? "demand" : "demand:" + source.className,
              DemandFiles.fileOf(source.file)));
    }
    return inputs;
  }

  /** Reads the value of --unknown-zones. */
  static final class ByName implements ITypeConverter<KnownZones.Others> {
    @Override
    public KnownZones.Others convert(@Nullable String name) {
      return Stream.of(KnownZones.Others.values())
          .filter(choice -> choice.name().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(() -> new TypeConversionException("choose keep or refuse"));
    }
  }

  /** Takes one file, or several once the command has its positional arguments. */
  static final class Several implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> rest, ArgSpec option, CommandSpec command) {
      if (rest.isEmpty() || rest.peek().startsWith("--")) {
        throw new ParameterException(command.commandLine(), "--demand needs a file");
      }
      boolean greedy =
          command.positionalParameters().stream().noneMatch(each -> each.stringValues().isEmpty());
      List<String> files = option.getValue();
      do {
        String file = rest.pop();
        Usage.require(
            command.commandLine(),
            !Source.of(file).file.toString().isEmpty(),
            "--demand needs a file, and \"" + file + "\" names none");
        files.add(file);
      } while (greedy && !rest.isEmpty() && !rest.peek().startsWith("-"));
    }
  }
}

package org.laneless.internal.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.run.RunDelays;
import org.laneless.internal.core.run.RunSettings;
import org.laneless.model.DelayFunction;
import org.laneless.model.Network;
import org.laneless.model.RoadType;
import org.laneless.model.VehicleClass;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Assumptions that stand in for the network's own during one command. */
final class AssumptionOptions {
  @Option(
      names = "--toll-weight",
      paramLabel = "[CLASS=]X",
      description = "The time that one unit of toll is worth. Default: the network's, or 0.")
  private List<String> tollWeights = new ArrayList<>();

  @Option(
      names = "--distance-weight",
      paramLabel = "[CLASS=]X",
      description = "The time that one unit of length is worth. Default: the network's, or 0.")
  private List<String> distanceWeights = new ArrayList<>();

  @Option(
      names = "--delay",
      paramLabel = "[TYPE=]NAME",
      completionCandidates = DelayNames.class,
      description = "The delay function of a road type, or of all: ${COMPLETION-CANDIDATES}.")
  private List<String> delays = new ArrayList<>();

  /** An argument for one class or road type, or with an empty name for all. */
  private record Setting(String name, String value) {
    /** Those for all come first, so that the others win. */
    static List<Setting> of(List<String> arguments) {
      return arguments.stream()
          .map(
              text ->
                  new Setting(
                      text.substring(0, Math.max(0, text.lastIndexOf('='))),
                      text.substring(text.lastIndexOf('=') + 1)))
          .sorted(Comparator.comparing(each -> !each.name.isEmpty()))
          .toList();
    }

    <T> List<T> among(List<T> all, Function<T, String> naming, String noun) throws InputException {
      List<T> meant =
          all.stream().filter(each -> name.isEmpty() || naming.apply(each).equals(name)).toList();
      if (meant.isEmpty() && !name.isEmpty()) {
        throw new InputException(
            "The network has no "
                + noun
                + " \""
                + name
                + "\". It has "
                + (all.isEmpty()
                    ? "none"
                    : all.stream().map(naming).collect(Collectors.joining(", "))));
      }
      return meant;
    }
  }

  static final class DelayNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return RunDelays.installed().iterator();
    }
  }

  /** A network cannot hold a plug-in's function, so with one all go into the run's settings. */
  private Map<String, String> ofRun() {
    Map<String, String> all = RunDelays.parse(delays);
    return Setting.of(delays).stream().allMatch(each -> RunDelays.isStorable(each.value))
        ? Map.of()
        : all;
  }

  /** Those of a run that is repeated stand, unless --delay is given anew. */
  RunSettings applyTo(RunSettings settings, CommandLine command) {
    List<String> known = RunDelays.installed();
    for (Setting delay : Setting.of(delays)) {
      Usage.require(
          command,
          known.contains(delay.value),
          "--delay is "
              + String.join(", ", known.subList(0, known.size() - 1))
              + " or "
              + known.get(known.size() - 1)
              + ", not \""
              + delay.value
              + "\"");
    }
    return delays.isEmpty() ? settings : settings.withDelays(ofRun());
  }

  Network applyTo(Network network, CommandLine command) throws InputException {
    weigh(network, command, "--toll-weight", tollWeights, VehicleClass::setTollWeight);
    weigh(network, command, "--distance-weight", distanceWeights, VehicleClass::setDistanceWeight);
    for (Setting delay : Setting.of(ofRun().isEmpty() ? delays : List.of())) {
      DelayFunction function = DelayFunction.get(delay.value);
      delay
          .among(network.getRoadTypes(), RoadType::getName, "road type")
          .forEach(type -> type.setDelayFunction(function));
      if (delay.name.isEmpty()) {
        network.setUntypedDelay(function);
      }
    }
    return network;
  }

  private static void weigh(
      Network network,
      CommandLine command,
      String option,
      List<String> arguments,
      ObjDoubleConsumer<VehicleClass> setter)
      throws InputException {
    for (Setting weight : Setting.of(arguments)) {
      double value = Usage.decimal(command, option, weight.value);
      Usage.atLeast(command, option, value, 0);
      weight
          .among(network.getVehicleClasses(), VehicleClass::getName, "vehicle class")
          .forEach(each -> setter.accept(each, value));
    }
  }
}

package org.laneless.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.NetworkCompiler;
import org.laneless.internal.core.edit.Baseline;
import org.laneless.internal.core.prepare.Connectors;
import org.laneless.internal.core.validate.Finding;
import org.laneless.internal.core.validate.Severity;
import org.laneless.internal.core.validate.Validator;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Zone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "validate",
    description = "List what is wrong with a network, as the workbench does.")
final class ValidateCommand extends Subcommand {
  @Mixin private NetworkOptions source = new NetworkOptions();
  @Mixin private DemandOptions demand = new DemandOptions();

  @Option(
      names = "--json",
      description = "Print one JSON object, with every element of each finding.")
  private boolean json;

  ValidateCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InputException {
    Network network = source.readAlone(console);
    List<Finding> findings = check(network);
    Warnings compiled = compileTurns(network);
    compiled.messages(true).forEach(console.warnings()::add);
    console.showWarningsInFull(
        Stream.concat(console.warnings().inFull().stream(), compiled.inFull().stream()).toList());
    if (json) {
      console.out().println(json(findings));
    } else {
      for (Finding finding : findings) {
        console
            .out()
            .println(
                word(finding.severity()) + ": " + finding.message() + " [" + finding.rule() + "]");
      }
      console
          .out()
          .println(
              Stream.of(Severity.values())
                  .map(severity -> word(severity) + " " + count(findings, severity))
                  .collect(Collectors.joining(", ", "Findings: ", ".")));
    }
    console.checkWritten();
    return count(findings, Severity.ERROR) > 0 ? Laneless.BAD_INPUT : Laneless.DONE;
  }

  /** Prepares the network as for a run, but zones that the file leaves unconnected stay so. */
  private List<Finding> check(Network network) throws InputException {
    Set<Zone> loose =
        source.hasZoneFile() ? Set.of() : new HashSet<>(Connectors.unconnectedZones(network));
    source.addZones(network, console);
    demand.readInto(network, console);
    source.applyScenario(network, console);
    List<Finding> findings = new ArrayList<>(Validator.checkScenarios(new Baseline(network)));
    source.filter(network);
    connectIfSound(
        network,
        Connectors.unconnectedZones(network).stream()
            .filter(zone -> !loose.contains(zone))
            .toList());
    findings.addAll(0, Validator.check(network, console));
    findings.sort(Comparator.comparing(Finding::severity));
    return findings;
  }

  /** Leaves an impossible value for the validator, which names all of them. */
  private void connectIfSound(Network network, List<Zone> zones) {
    try {
      network
          .getConnectors()
          .addAll(Connectors.propose(network, zones, console.warnings(), console));
    } catch (InputException impossible) {
      console.warnings().add("No connectors were made. " + impossible.getMessage());
    }
  }

  /** Only compiling shows which turn restrictions a run skips. */
  private Warnings compileTurns(Network network) {
    Warnings warnings = new Warnings();
    try {
      if (!network.getTurnRestrictions().isEmpty()) {
        NetworkCompiler.compile(network, warnings, console);
      }
    } catch (InputException impossible) {
      // The findings name every impossible value.
    }
    return warnings;
  }

  private static JsonObject json(List<Finding> findings) {
    JsonObject counts = new JsonObject();
    for (Severity severity : Severity.values()) {
      counts.addProperty(word(severity), count(findings, severity));
    }
    JsonArray list = new JsonArray();
    for (Finding finding : findings) {
      JsonArray elements = new JsonArray();
      for (Element element : finding.elements()) {
        JsonObject named = new JsonObject();
        named.addProperty(
            "kind",
            element.eClass().getName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT));
        named.addProperty("id", element.getId());
        elements.add(named);
      }
      JsonObject entry = new JsonObject();
      entry.addProperty("rule", finding.rule());
      entry.addProperty("severity", word(finding.severity()));
      entry.addProperty("message", finding.message());
      entry.add("elements", elements);
      list.add(entry);
    }
    JsonObject all = new JsonObject();
    all.add("counts", counts);
    all.add("findings", list);
    return all;
  }

  private static long count(List<Finding> findings, Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).count();
  }

  private static String word(Severity severity) {
    return severity.name().toLowerCase(Locale.ROOT);
  }
}

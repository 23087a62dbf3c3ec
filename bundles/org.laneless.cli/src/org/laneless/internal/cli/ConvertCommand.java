package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.model.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Store a network, with any zones and demand, in Laneless's own format.")
final class ConvertCommand extends Subcommand {
  @Mixin private NetworkOptions source = new NetworkOptions();

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write, such as city.laneless.")
  private Path target = Path.of("");

  @Mixin private DemandOptions demand = new DemandOptions();

  ConvertCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InputException {
    if (!target.toString().toLowerCase(Locale.ROOT).endsWith("." + NetworkStore.EXTENSION)) {
      throw new ParameterException(
          commandLine(),
          target
              + ": the name must end in ."
              + NetworkStore.EXTENSION
              + ", the format that convert writes");
    }
    Network network = source.load(console);
    demand.readInto(network, console);
    NetworkStore.write(network, target);
    console.showWarnings();
    console
        .out()
        .printf(
            Locale.ROOT,
            "Wrote %s: %,d nodes, %,d ways, %,d zones.%n",
            target,
            network.getNodes().size(),
            network.getWays().size(),
            network.getZones().size());
    return Laneless.DONE;
  }
}

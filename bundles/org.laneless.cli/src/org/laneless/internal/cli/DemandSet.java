package org.laneless.internal.cli;

import java.util.List;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.model.Network;
import picocli.CommandLine.Option;

/** The choice among the demand sets that are stored with a network. */
final class DemandSet {
  @Option(
      names = "--demand-set",
      paramLabel = "NAME",
      description = "A demand set that is stored with the network. Default: the base demand.")
  private String name = ClassDemand.MAIN_SET;

  /** The main set also goes by the label under which it is shown. */
  String in(Network network) throws InputException {
    List<String> sets = ClassDemand.sets(network);
    if (sets.contains(name)) {
      return name;
    } else if (name.equals(ClassDemand.setLabel(ClassDemand.MAIN_SET))) {
      return ClassDemand.MAIN_SET;
    }
    throw ClassDemand.noSuchSet(network.getDemands(), name);
  }
}

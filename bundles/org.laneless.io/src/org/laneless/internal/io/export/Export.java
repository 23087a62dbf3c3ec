package org.laneless.internal.io.export;

import java.util.Optional;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.demand.Matrices;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Classes;
import org.laneless.internal.io.UsualClass;
import org.laneless.model.Network;

/**
 * What is to be written. A format reads the network and never changes it.
 *
 * @param run whose flows go with the links, where the format has room for them
 * @param vehicleClass for a format that holds only one
 */
public record Export(Network network, Optional<RunResult> run, Optional<String> vehicleClass) {
  public static Export of(Network network) {
    return new Export(network, Optional.empty(), Optional.empty());
  }

  /** For a run whose network is not at hand. */
  public static Export of(RunResult run) {
    return new Export(Networks.linkTable(run.networkName()), Optional.of(run), Optional.empty());
  }

  public RunResult requireRun() throws InputException {
    return run.orElseThrow(
        () -> new InputException("This format holds the results of a run, and none was given"));
  }

  /** A class's trips in the main demand set, for a format that holds no others. */
  public Optional<ClassDemand> demandOf(String className, Warnings leftOut) throws InputException {
    Optional<ClassDemand> found = Optional.empty();
    for (ClassDemand each : Matrices.byClass(ClassDemand.storedIn(network))) {
      if (each.className().equals(className)) {
        found = Optional.of(each);
      } else {
        leftOut.add(
            "The trips of " + each.className() + " were left out; write each class by itself");
      }
    }
    for (String set : ClassDemand.sets(network)) {
      if (!set.equals(ClassDemand.MAIN_SET)) {
        leftOut.add("The demand set \"" + set + "\" was left out");
      }
    }
    return found;
  }

  /** The class that was asked for; by default the only one, or else cars. */
  public int classIndex(RoadGraph graph) throws InputException {
    return Classes.index(graph, vehicleClass.orElse(UsualClass.of(graph)));
  }
}

package org.laneless.internal.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Networks;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.edit.DemandSets;
import org.laneless.internal.core.prepare.Connectors;
import org.laneless.internal.core.prepare.RoadFilter;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.DemandFiles;
import org.laneless.internal.io.KnownZones;
import org.laneless.internal.io.NetworkFiles;
import org.laneless.internal.io.ReadOptions;
import org.laneless.internal.io.ZoneFiles;
import org.laneless.internal.ui.Work;
import org.laneless.model.Demand;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.model.values.TripMatrix;

/**
 * The files and choices that go with a network that has been read.
 *
 * @param demand files by the name of their vehicle class
 * @param options for the zones and the trips
 */
public record MapImport(
    Optional<Path> zones,
    Optional<String> lowestRoadType,
    Map<String, Path> demand,
    boolean synthetic,
    ReadOptions options) {

  /** Reads a network with nothing asked. Trips beside it that are refused do not hold it back. */
  public static Network open(Path file, Warnings warnings, Progress progress)
      throws InputException {
    Network network = readPlainly(file, warnings, progress);
    Optional<Path> trips = tripsBeside(file, network);
    if (trips.isPresent()) {
      MapImport plain =
          new MapImport(Optional.empty(), Optional.empty(), Map.of(), false, ReadOptions.DEFAULT);
      try {
        warnings.add(
            "The trips beside the network were taken too. "
                + plain.addTrips(network, usualClass(network), trips.get(), warnings, progress));
      } catch (InputException refused) {
        warnings.skipped(
            "The trips beside the network were left out; File > Import into This Map has choices for reading them. "
                + refused.getMessage(),
            "");
      }
    }
    Connectors.addMissing(network, warnings, progress);
    return network;
  }

  /** A refusal that asks for a choice also says where that is made. */
  private static Network readPlainly(Path file, Warnings warnings, Progress progress)
      throws InputException {
    try {
      return NetworkFiles.read(file, warnings, progress);
    } catch (InputException refused) {
      String reason = String.valueOf(refused.getMessage());
      String plain = Work.withoutFlags(reason);
      throw plain.equals(reason)
          ? refused
          : new InputException(plain + ". File > Import a Map has that choice");
    }
  }

  /** None for a network that has trips of its own. */
  static Optional<Path> tripsBeside(Path file, Network network) {
    return network.getDemands().isEmpty() ? DemandFiles.beside(file) : Optional.empty();
  }

  /** Whose trips a file holds that does not say. */
  static String usualClass(Network network) {
    List<String> names = DemandSets.classNames(network);
    return names.isEmpty() || names.contains("car") ? "car" : names.get(0);
  }

  static String describe(TripMatrix trips, boolean synthetic) {
    return Numbers.count(Math.round(trips.total()), synthetic ? "synthetic trip" : "trip")
        + " between "
        + Numbers.count(trips.size(), "zone");
  }

  /** The readers name the zones that a map lacks, unless it has none at all. */
  static void warnIfNone(KnownZones zones, Warnings warnings) {
    if (zones.ends().isEmpty()) {
      warnings.add("The map has no zones. The trips are kept, but cannot be assigned until it has");
    }
  }

  /** Returns a line for each thing that was added. */
  List<String> addTo(Network network, Warnings warnings, Progress progress) throws InputException {
    List<String> lines = new ArrayList<>();
    if (zones.isPresent()) {
      int before = network.getZones().size();
      ZoneFiles.read(zones.get(), options, network, warnings);
      int added = network.getZones().size() - before;
      lines.add(zones.get().getFileName() + ": " + Numbers.count(added, "new zone"));
    }
    if (!demand.isEmpty() && ClassDemand.clearMainSet(network)) {
      warnings.add("The trip files replace the demand that is stored with the map");
    }
    for (Map.Entry<String, Path> entry : demand.entrySet()) {
      lines.add(addTrips(network, entry.getKey(), entry.getValue(), warnings, progress));
    }
    if (lowestRoadType.isPresent()) {
      int before = network.getWays().size();
      RoadFilter.keep(network, lowestRoadType.get());
      warnings.skipped(
          "Left out, as below %s roads: %s"
              .formatted(
                  lowestRoadType.get(), Numbers.count(before - network.getWays().size(), "way")),
          "");
    }
    int connectors = network.getConnectors().size();
    Connectors.addMissing(network, warnings, progress);
    int made = network.getConnectors().size() - connectors;
    if (made > 0) {
      warnings.add("Zones were joined to the nearest roads by " + Numbers.count(made, "connector"));
    }
    return lines;
  }

  private String addTrips(
      Network network, String className, Path file, Warnings warnings, Progress progress)
      throws InputException {
    Demand trips = ModelFactory.eINSTANCE.createDemand();
    trips.setName(file.getFileName().toString());
    trips.setVehicleClass(
        Networks.vehicleClass(network, className)
            .orElseThrow(
                () ->
                    new InputException(
                        file,
                        "the map has no vehicle class \"" + className + "\" for these trips")));
    KnownZones known = KnownZones.of(network);
    trips.setTrips(DemandFiles.read(file, options, known, warnings, progress));
    trips.setSynthetic(synthetic || DemandFiles.isSynthetic(file, options));
    warnIfNone(known, warnings);
    network.getDemands().add(trips);
    return "%s: %s, by %s"
        .formatted(file.getFileName(), describe(trips.getTrips(), trips.isSynthetic()), className);
  }
}

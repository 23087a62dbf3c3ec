package org.laneless.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.zones.ZoneEntries;
import org.laneless.internal.io.zones.ZoneEntry;
import org.laneless.internal.io.zones.ZoneMerge;
import org.laneless.model.Network;

/** Adds zones to a network from CSV or GeoJSON. */
public final class ZoneFiles {
  private ZoneFiles() {}

  /**
   * Updates the zones whose ids the network has. Makes no connectors. A file that is refused
   * changes nothing.
   */
  public static void read(Path path, ReadOptions options, Network network, Warnings warnings)
      throws InputException {
    Reading.of(
        path,
        options,
        warnings,
        Progress.NONE,
        file -> {
          ZoneMerge.merge(file, entries(file, network), network);
          return network;
        });
  }

  private static List<ZoneEntry> entries(InputFile file, Network network)
      throws IOException, InputException {
    return switch (file.format()) {
      case JSON -> ZoneEntries.fromGeoJson(file, network.getCoordinates());
      case TEXT, XLSX -> ZoneEntries.fromCsv(file);
      default ->
          throw file.error(
              "this is " + file.format().description() + ", not zones in CSV or GeoJSON");
    };
  }
}

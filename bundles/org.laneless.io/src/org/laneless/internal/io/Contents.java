package org.laneless.internal.io;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.gmns.GmnsFolder;
import org.laneless.internal.io.text.Table;
import org.laneless.internal.io.tntp.TntpFlows;
import org.laneless.internal.io.zones.ZoneEntries;

/** What a file is about, whatever its format. */
public enum Contents {
  NETWORK("a network"),
  ZONES("zones"),
  TRIPS("trips"),
  COUNTS("counts"),
  RESULTS("a run");

  private static final Pattern TNTP_TRIPS =
      Pattern.compile("(?im)^\\h*(<TOTAL OD FLOW>|Origin\\h)");
  private static final Pattern JSON_NETWORK = Pattern.compile("\"elements\"\\s*:|LineString\"");

  private final String description;

  Contents(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** Tells zones and trips from networks by the start of a file. Its reader has the last word. */
  public static Contents of(Path path, ReadOptions options) throws InputException {
    if (GmnsFolder.isNamedBy(path) && !GmnsFolder.standsAlone(path)
        || Formats.plugInName(path, options).isPresent()) {
      return NETWORK;
    }
    return Reading.of(
        path,
        options,
        new Warnings(),
        Progress.NONE,
        file ->
            TntpFlows.isFlowFile(file)
                ? COUNTS
                : switch (file.format()) {
                  case HDF5 -> TRIPS;
                  case TNTP -> file.showsEarly(TNTP_TRIPS) ? TRIPS : NETWORK;
                  case JSON -> file.showsEarly(JSON_NETWORK) ? NETWORK : ZONES;
                  case TEXT, XLSX ->
                      Table.search(file, ZoneEntries::isHeader).isPresent() ? ZONES : TRIPS;
                  default -> NETWORK;
                });
  }
}

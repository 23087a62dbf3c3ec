package org.laneless.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.demand.CsvTrips;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.tntp.TntpTrips;
import org.laneless.model.values.TripMatrix;

/** Reads a trip matrix from TNTP or from a CSV list of origins, destinations and trips. */
public final class DemandFiles {
  private DemandFiles() {}

  /** Knows the format by the file's content. The matrix has its zones in the order of their ids. */
  public static TripMatrix read(Path path, Warnings warnings, Progress progress)
      throws InputException {
    return Reading.of(path, warnings, progress, DemandFiles::read);
  }

  private static TripMatrix read(InputFile file) throws IOException, InputException {
    return switch (file.format()) {
      case TNTP -> TntpTrips.read(file);
      case TEXT -> CsvTrips.read(file);
      default ->
          throw file.error("this is " + file.format().description() + ", not trips in CSV or TNTP");
    };
  }
}

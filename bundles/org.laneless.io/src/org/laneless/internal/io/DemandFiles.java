package org.laneless.internal.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.laneless.internal.core.AtomicFile;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.demand.MatrixRules;
import org.laneless.internal.io.demand.TableTrips;
import org.laneless.internal.io.omx.OmxReader;
import org.laneless.internal.io.text.Format;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.text.Table;
import org.laneless.internal.io.text.Xml;
import org.laneless.internal.io.tntp.TntpTrips;
import org.laneless.model.values.TripMatrix;

/**
 * Reads and writes trip matrices. Where a file is read, a path FILE#NAME picks a matrix of an OMX
 * file or a sheet of a workbook.
 */
public final class DemandFiles {

  private static final Pattern TNTP_NETWORK = Pattern.compile("(?i)(.*)_net(\\..+)");

  private DemandFiles() {}

  /** Knows the format by the file's content. The matrix has its zones in the order of their ids. */
  public static TripMatrix read(Path path, Warnings warnings, Progress progress)
      throws InputException {
    return read(path, ReadOptions.DEFAULT, warnings, progress);
  }

  public static TripMatrix read(
      Path path, ReadOptions options, Warnings warnings, Progress progress) throws InputException {
    return read(path, options, KnownZones.NONE, warnings, progress);
  }

  /** Checks the matrix against a network's zones, and gives them to one that names none. */
  public static TripMatrix read(
      Path path, ReadOptions options, KnownZones zones, Warnings warnings, Progress progress)
      throws InputException {
    return Reading.of(
        fileOf(path),
        withPart(path, options),
        warnings,
        progress,
        file -> {
          if (!file.path().equals(path) && parts(file).isEmpty()) {
            throw file.error("this file has no named matrices or sheets to choose with #");
          }
          return read(new MatrixRules(file, zones));
        });
  }

  /** The path without #NAME. A file whose own name has a # goes first. */
  public static Path fileOf(Path path) {
    String text = path.toString();
    for (int end = text.length(); end > 0; end = text.lastIndexOf('#', end - 1)) {
      Path file = path.getFileSystem().getPath(text.substring(0, end));
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    return path;
  }

  private static ReadOptions withPart(Path path, ReadOptions options) {
    int start = fileOf(path).toString().length() + 1;
    String text = path.toString().replace(File.separatorChar, '/');
    return start < text.length() ? options.withPart(text.substring(start)) : options;
  }

  /** The names of the matrices or sheets in a file. Empty for a format that holds only one. */
  public static List<String> parts(Path path) throws InputException {
    return Reading.of(fileOf(path), new Warnings(), Progress.NONE, DemandFiles::parts);
  }

  private static List<String> parts(InputFile file) throws IOException, InputException {
    return file.format() == Format.HDF5 ? OmxReader.names(file) : Table.sheets(file);
  }

  /** The trips that are published with a TNTP network, as X_trips.tntp. */
  public static Optional<Path> beside(Path network) {
    Matcher tntp = TNTP_NETWORK.matcher(String.valueOf(network.getFileName()));
    if (!tntp.matches()) {
      return Optional.empty();
    }
    return Stream.of("_trips", "_Trips")
        .flatMap(
            word ->
                Stream.of(tntp.group(2), ".tntp", ".txt").map(end -> tntp.group(1) + word + end))
        .map(network::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The end of the name picks the format. Any other name gets a CSV list. */
  public static void write(TripMatrix matrix, boolean synthetic, Path path) throws InputException {
    write(matrix, synthetic, MatrixFormat.forTarget(path).orElse(MatrixFormat.LIST), path);
  }

  /** Every format keeps the trips to the last bit, the zones that have none, and the mark. */
  public static void write(TripMatrix matrix, boolean synthetic, MatrixFormat format, Path path)
      throws InputException {
    if (Files.isRegularFile(path)) {
      checkReplaceable(path, format);
    }
    AtomicFile.write(path, format.contents(matrix, synthetic));
  }

  /** TNTP networks are named as trips are, and an OMX file may hold a whole model's matrices. */
  private static void checkReplaceable(Path path, MatrixFormat format) throws InputException {
    boolean other;
    try {
      other =
          Reading.of(
              path,
              new Warnings(),
              Progress.NONE,
              file ->
                  format == MatrixFormat.TNTP
                      ? !TntpTrips.isTrips(file)
                      : format == MatrixFormat.OMX && parts(file).size() > 1);
    } catch (InputException emptyOrDamaged) {
      other = false;
    }
    if (other) {
      throw new InputException(
          path,
          "this file holds something besides one matrix, which would be lost; choose another name");
    }
  }

  /** Whether the file marks its trips as synthetic. */
  public static boolean isSynthetic(Path path, ReadOptions options) throws InputException {
    return Reading.of(
        fileOf(path),
        withPart(path, options),
        new Warnings(),
        Progress.NONE,
        file ->
            switch (file.format()) {
              case TNTP -> TntpTrips.isSynthetic(file);
              case HDF5 -> OmxReader.isSynthetic(file);
              default -> file.format().isTable() && TableTrips.isSynthetic(file);
            });
  }

  private static TripMatrix read(MatrixRules rules) throws IOException, InputException {
    Format format = rules.file().format();
    if (Xml.hasRoot(rules.file(), "laneless")) {
      throw rules
          .file()
          .error(
              "this is a stored network, not a matrix; laneless demand export writes its trips to a file");
    }
    return switch (format) {
      case TNTP -> TntpTrips.read(rules);
      case HDF5 -> OmxReader.read(rules);
      case TEXT, XLSX -> TableTrips.read(rules);
      default ->
          throw rules
              .file()
              .error(
                  "this is " + format.description() + ", not trips in CSV, xlsx, OMX, TMD or TNTP");
    };
  }
}

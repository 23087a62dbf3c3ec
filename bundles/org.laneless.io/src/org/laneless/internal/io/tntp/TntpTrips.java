package org.laneless.internal.io.tntp;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.io.demand.MatrixRules;
import org.laneless.internal.io.demand.MatrixText;
import org.laneless.internal.io.demand.TripList;
import org.laneless.internal.io.text.Format;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.text.Numbers;
import org.laneless.model.values.TripMatrix;

/** Reads and writes a TNTP trip table: "Origin 1", and then entries such as "2 : 100.0;". */
public final class TntpTrips {
  private static final String ORIGIN = "Origin";
  private static final Pattern ORIGIN_LINE = Pattern.compile("(?im)^\\h*" + ORIGIN + "\\h*\\d");
  private static final String SYNTHETIC = "~ " + MatrixText.SYNTHETIC;
  private static final int ENTRIES_IN_A_LINE = 5;

  /** Published totals are rounded, or were added up in single precision. */
  private static final double TOTAL_TOLERANCE = 1e-5;

  private final InputFile file;
  private final TntpLines lines;
  private final TripList list;
  private OptionalLong origin = OptionalLong.empty();

  private TntpTrips(InputFile file, TripList list) {
    this.file = file;
    this.lines = new TntpLines(file);
    this.list = list;
  }

  public static TripMatrix read(MatrixRules rules) throws IOException, InputException {
    List<TntpTrips> readings = new ArrayList<>();
    TripMatrix matrix =
        TripList.read(
            rules.forList(),
            (file, list) -> {
              TntpTrips reader = new TntpTrips(file, list);
              readings.add(reader);
              reader.lines.read(InputFile.Stage.WHOLE, comment -> {}, reader::readLine);
              reader.addDeclaredZones();
            });
    readings.get(0).checkTotal(matrix.total());
    return matrix;
  }

  /** Looks for the comment that {@link #write} puts below the metadata. */
  public static boolean isSynthetic(InputFile file) throws IOException, InputException {
    return file.showsEarly(Pattern.compile(SYNTHETIC, Pattern.LITERAL));
  }

  /** Tells a trip table from the other TNTP files. */
  public static boolean isTrips(InputFile file) throws IOException, InputException {
    return file.format() == Format.TNTP && file.showsEarly(ORIGIN_LINE);
  }

  /** Every zone is named as an origin, so that those without trips are kept. */
  public static void write(TripMatrix matrix, boolean synthetic, Writer out) throws IOException {
    StringBuilder text = new StringBuilder("<NUMBER OF ZONES> " + matrix.size());
    MatrixText.append(text.append("\n<TOTAL OD FLOW> "), matrix.total());
    text.append("\n<END OF METADATA>\n");
    out.append(synthetic ? text.append(SYNTHETIC + "\n") : text);
    for (int from = 0; from < matrix.size(); from++) {
      text.setLength(0);
      text.append("\n" + ORIGIN + " ").append(matrix.zoneId(from));
      int entries = 0;
      for (int to = 0; to < matrix.size(); to++) {
        if (matrix.trips(from, to) != 0) {
          text.append(entries++ % ENTRIES_IN_A_LINE == 0 ? "\n    " : "    ");
          text.append(matrix.zoneId(to)).append(" : ");
          MatrixText.append(text, matrix.trips(from, to)).append(';');
        }
      }
      out.append(text).append('\n');
    }
  }

  private void readLine(String line) throws InputException {
    String entries = line.indexOf('~') < 0 ? line : line.substring(0, line.indexOf('~'));
    if (entries.regionMatches(true, 0, ORIGIN, 0, ORIGIN.length())) {
      String[] parts = entries.substring(ORIGIN.length()).strip().split("\\s+", 2);
      origin = OptionalLong.of(lines.id("the origin", parts[0]));
      list.addZone(origin.getAsLong());
      entries = parts.length > 1 ? parts[1] : "";
    } else if (origin.isEmpty()) {
      throw lines.metadata("NUMBER OF LINKS").isEmpty()
          ? lines.error("expected \"Origin\" and a zone, but found " + InputFile.quote(line))
          : file.error("this is a TNTP network, not a trip table");
    }
    for (String entry : entries.split(";")) {
      int colon = entry.indexOf(':');
      if (colon >= 0) {
        list.add(
            origin.getAsLong(),
            lines.id("the destination", entry.substring(0, colon).strip()),
            lines.amount("the number of trips", entry.substring(colon + 1).strip()),
            lines::place);
      } else if (!entry.isBlank()) {
        throw lines.error(
            "expected \"destination : trips;\" but found " + InputFile.quote(entry.strip()));
      }
    }
  }

  /** Where zones are numbered from 1, a table may leave out those that have no trips. */
  private void addDeclaredZones() throws InputException {
    long[] ids = list.zoneIds();
    OptionalLong declared = lines.count("NUMBER OF ZONES");
    if (declared.isEmpty() || ids.length == 0) {
      return;
    }
    long zones = declared.getAsLong();
    if (ids[0] >= 1 && ids[ids.length - 1] <= zones) {
      list.checkFits(zones);
      LongStream.rangeClosed(1, zones).forEach(list::addZone);
    } else if (ids.length != zones) {
      file.warn(
          "<NUMBER OF ZONES> is "
              + zones
              + ", but the table names "
              + ids.length
              + " zones, up to zone "
              + ids[ids.length - 1]);
    }
  }

  private void checkTotal(double total) {
    String stated = lines.metadata("TOTAL OD FLOW");
    double rounding = stated.contains(".") ? 0.05 : 0.5;
    boolean agrees =
        Math.abs(Numbers.decimal(stated) - total) <= Math.max(rounding, TOTAL_TOLERANCE * total);
    if (!stated.isEmpty() && !agrees) {
      file.warn(
          String.format(
              Locale.ROOT,
              "<TOTAL OD FLOW> is %s, but the trips add up to %.2f; the file may be cut short",
              InputFile.quote(stated),
              total));
    }
  }
}

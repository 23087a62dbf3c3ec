package org.laneless.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.text.Column;
import org.laneless.internal.io.text.Table;

/** Reads the ends of the routes that a user asks for. */
public final class RouteEnds {
  /** Both ends as text, and where they were given. */
  public record Pair(String from, String to, String place) {}

  private static final Column FROM = Column.named("from", "from_node", "origin", "source");
  private static final Column TO = Column.named("to", "to_node", "destination", "target");

  private RouteEnds() {}

  public static List<Pair> read(
      Path path, ReadOptions options, Warnings warnings, Progress progress) throws InputException {
    return Reading.of(
        path,
        options,
        warnings,
        progress,
        file -> {
          Table table = Table.open(file, FROM, TO);
          int from = table.find(FROM);
          int to = table.find(TO);
          List<Pair> pairs = new ArrayList<>();
          table.forEachRow(
              row -> pairs.add(new Pair(end(row, from), end(row, to), path + ", " + row.place())));
          if (pairs.isEmpty()) {
            file.warn("the table has no pairs");
          }
          return pairs;
        });
  }

  /** A spreadsheet may write 12 as 12.0. Text such as zone:12 is for the caller to judge. */
  private static String end(Table.Row row, int column) throws InputException {
    String text = row.text(column);
    return text.matches("[\\d\\h.,Ee+]*") && !text.matches("\\d+")
        ? Long.toString(row.id(column))
        : text;
  }
}

package org.laneless.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.laneless.api.problem.Solution;
import org.laneless.internal.core.CellText;
import org.laneless.internal.core.Csv;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.OutputFolder;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.WrittenFiles;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.extension.CompiledRoads;
import org.laneless.internal.core.problem.NamedPlace;
import org.laneless.internal.core.problem.Solved;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.render.Figures;

/** The files of a map problem's solution, as docs/command-line.md describes them. */
public final class SolutionFolder {
  public static final String REPORT = ResultFolder.REPORT;
  private static final String PICTURE = "map.png";
  private static final String CONTENTS = "solution.json";
  private static final String FEATURES = "solution.geojson";
  private static final Pattern NUMBERED =
      Pattern.compile("(table|link-values|map)-\\d+\\.(csv|png)");

  private SolutionFolder() {}

  static String tableName(int index) {
    return "table-" + (index + 1) + ".csv";
  }

  private static String valuesName(int index) {
    return "link-values-" + (index + 1) + ".csv";
  }

  /** Refuses, before any long work, a folder where something else would be replaced. */
  public static void check(Path folder) throws InputException {
    OutputFolder.checkWritable(folder);
    OutputFolder.check(folder, earlier(folder), List.of());
    if (Files.exists(folder.resolve(REPORT)) && !Files.exists(folder.resolve(CONTENTS))) {
      throw new InputException(
          folder, "this folder holds other results; choose another for the solution");
    }
  }

  /** What an earlier solution may have left, which goes even if this one has fewer tables. */
  private static List<String> earlier(Path folder) throws InputException {
    List<String> names = new ArrayList<>(List.of(CONTENTS, REPORT, FEATURES, PICTURE));
    WrittenFiles written = new WrittenFiles(folder);
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (NUMBERED.matcher(name).matches()
          && written.authorOf(name) == WrittenFiles.Author.LANELESS) {
        names.add(name);
      }
    }
    return names;
  }

  /** Replaces an earlier solution as a whole, or leaves it as it was. */
  public static void write(Path folder, Solved solved, Warnings warnings, Progress progress)
      throws InputException {
    check(folder);
    progress.report("Writing the solution", Double.NaN);
    Solution solution = solved.solution();
    try (OutputFolder files = OutputFolder.open(folder)) {
      files.claim(earlier(folder));
      for (int i = 0; i < solution.tables().size(); i++) {
        Solution.Table table = solution.tables().get(i);
        files.addText(
            tableName(i), out -> Csv.write(out, csv -> rows(table).forEach(csv::writeRecord)));
      }
      for (int i = 0; i < solution.linkValues().size(); i++) {
        Solution.LinkValues set = solution.linkValues().get(i);
        files.addText(valuesName(i), out -> values(set, out, progress));
      }
      files.addText(FEATURES, out -> SolutionJson.features(solved, out, progress));
      List<byte[]> pictures = SolutionReport.pictures(solved, warnings, progress);
      for (int i = 0; i < pictures.size(); i++) {
        byte[] png = pictures.get(i);
        files.add(i == 0 ? PICTURE : "map-" + (i + 1) + ".png", out -> out.write(png));
      }
      files.addText(
          REPORT, out -> out.write(SolutionReport.page(solved, pictures, warnings.messages())));
      files.addText(CONTENTS, out -> SolutionJson.write(solved, warnings.messages(), out));
      progress.checkCancelled();
      files.commit();
    }
  }

  /** The headings and then the rows, with every digit, and with no text that is a formula. */
  private static Stream<List<String>> rows(Solution.Table table) {
    return Stream.<List<?>>concat(Stream.of(table.headings()), table.rows().stream())
        .map(row -> row.stream().map(SolutionFolder::cell).toList());
  }

  private static String cell(Object cell) {
    if (cell instanceof Double number && number.isNaN()) {
      return "";
    }
    return cell instanceof Number ? cell.toString() : CellText.ofId(cell.toString());
  }

  /** A cell for people to read. */
  public static String shown(Object cell) {
    return cell instanceof Double number ? Figures.of(number) : cell.toString();
  }

  /** The same for the screen and the report, where a place has its name too. */
  public static String named(Object cell) {
    return cell instanceof NamedPlace place ? place.name() : shown(cell);
  }

  /** Whether the column holds a number, and so lines up on the right. */
  public static boolean isNumeric(Solution.Table table, int column) {
    return table.rows().stream().anyMatch(row -> row.get(column) instanceof Number);
  }

  private static void values(Solution.LinkValues set, Writer out, Progress progress)
      throws IOException {
    RoadGraph graph = ((CompiledRoads) set.roads()).graph();
    Csv.write(
        out,
        csv -> {
          csv.writeRecord("link_id", "from_node", "to_node", "name", "value");
          for (int i = 0; i < graph.links().size(); i++) {
            progress.checkCancelled();
            Link link = graph.links().get(i);
            csv.writeRecord(
                CellText.ofId(link.id()),
                Long.toString(graph.junctions().get(link.from()).id()),
                Long.toString(graph.junctions().get(link.to()).id()),
                CellText.of(link.road().name()),
                cell(set.values().get(i)));
          }
        });
  }
}

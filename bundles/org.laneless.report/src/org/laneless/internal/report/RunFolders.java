package org.laneless.internal.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.OutputFolder;
import org.laneless.internal.core.results.LinkResult;
import org.laneless.internal.core.results.RunGeometry;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.results.RunResult.ClassResult;
import org.laneless.internal.graph.Progress;

/** Opens the folders that runs have left. */
public final class RunFolders {
  private RunFolders() {}

  /** Whether it seems to hold one run or a sequence of them, be they damaged or not. */
  public static boolean holdsRun(Path folder) {
    OutputFolder.recover(folder);
    return Files.exists(folder.resolve(ResultFolder.SUMMARY))
        || DayFolder.isOurs(folder.resolve(DayFolder.HOURS));
  }

  /**
   * The folders of the hours of a sequence of static runs, in order; else the folder itself. Where
   * it holds both, the later run counts.
   */
  public static List<Path> slices(Path folder) throws InputException {
    OutputFolder.recover(folder);
    Path table = folder.resolve(DayFolder.HOURS);
    if (!DayFolder.isOurs(table)
        || folder.resolve(ResultFolder.SUMMARY).toFile().lastModified()
            > table.toFile().lastModified()) {
      return List.of(folder);
    }
    List<Path> hours = new ArrayList<>();
    ResultRows.read(
        table,
        Progress.NONE,
        row -> {
          if (!DayFolder.isHourName(row.text("folder"))) {
            throw row.damaged("folder", "a name such as hour-07");
          }
          hours.add(folder.resolve(row.text("folder")));
        });
    if (hours.isEmpty()) {
      throw new InputException(table, "the table lists no hours");
    }
    return hours;
  }

  /** A run is called as its folder is, and an hour as the folder of its sequence. */
  public static String name(Path folder) {
    Path whole = folder.toAbsolutePath().normalize();
    boolean hour =
        DayFolder.isHourName(String.valueOf(whole.getFileName()))
            && DayFolder.isOurs(whole.resolveSibling(DayFolder.HOURS));
    return String.valueOf((hour ? whole.getParent() : whole).getFileName());
  }

  /** For each folder its name, behind as much of its path as tells it from the others. */
  public static List<String> names(List<Path> folders) {
    List<Path> all = folders.stream().map(folder -> folder.toAbsolutePath().normalize()).toList();
    List<String> names = all.stream().map(RunFolders::name).toList();
    return IntStream.range(0, all.size())
        .mapToObj(
            i ->
                Collections.frequency(names, names.get(i)) > 1
                    ? tellingEnd(all.get(i), all)
                    : names.get(i))
        .toList();
  }

  private static String tellingEnd(Path folder, List<Path> all) {
    for (int start = folder.getNameCount() - 2; start >= 0; start--) {
      Path end = folder.subpath(start, folder.getNameCount());
      if (all.stream().filter(other -> other.endsWith(end)).count() == 1) {
        return end.toString();
      }
    }
    return folder.toString();
  }

  /** Of a sequence, reads the first hour. A folder without geometry gives no shapes. */
  public static RunResult read(Path run, Progress progress) throws InputException {
    progress.report("Reading the results", Double.NaN);
    Path folder = slices(run).get(0);
    RunSummary summary = RunSummary.read(folder);
    List<LinkResult> links = new ArrayList<>();
    List<ClassResult> classes = readLinks(folder, summary, links, progress);
    RunGeometry geometry =
        summary.files().contains(ResultFolder.GEOMETRY)
            ? GeometryFile.read(folder.resolve(ResultFolder.GEOMETRY))
            : RunGeometry.unknown(links);
    if (geometry.links().size() != links.size()) {
      throw new InputException(
          folder.resolve(ResultFolder.LINKS),
          "the table has " + links.size() + " links, but the run had " + geometry.links().size());
    }
    if (!summary.linkOrder().isEmpty()
        && !summary.linkOrder().equals(Summary.order(links.stream().map(LinkResult::id)))) {
      throw new InputException(
          folder.resolve(ResultFolder.LINKS),
          "the rows have been sorted or changed since the run, and no longer fit its geometry");
    }
    DoubleStream.Builder gaps = DoubleStream.builder();
    ResultRows.read(
        folder.resolve(ResultFolder.CONVERGENCE),
        progress,
        row -> gaps.add(row.number("relative_gap")));
    return new RunResult(
        new RunResult.About(
            name(folder),
            summary.network(),
            summary.method(),
            summary.labels(),
            summary.units(),
            summary.syntheticDemand()),
        new RunResult.Ending(summary.converged(), summary.relativeGap(), gaps.build().toArray()),
        classes,
        links,
        geometry);
  }

  private static List<ClassResult> readLinks(
      Path folder, RunSummary summary, List<LinkResult> links, Progress progress)
      throws InputException {
    Path file = folder.resolve(ResultFolder.LINKS);
    List<String> columns =
        summary.classes().stream().map(each -> "flow_" + each.className()).toList();
    List<DoubleStream.Builder> vehicles =
        columns.stream().map(each -> DoubleStream.builder()).toList();
    ResultRows.read(
        file,
        progress,
        row -> {
          links.add(link(row));
          for (int i = 0; i < columns.size(); i++) {
            vehicles.get(i).add(row.number(columns.get(i)));
          }
        });
    if (links.isEmpty() && summary.totalTravelTime() > 0) {
      throw new InputException(file, "the table has no links");
    }
    List<ClassResult> classes = new ArrayList<>();
    for (RunSummary.Trips each : summary.classes()) {
      double[] byLink = vehicles.get(classes.size()).build().toArray();
      classes.add(
          new ClassResult(
              each.className(), each.flowUnits(), each.total(), each.unreachable(), byLink));
    }
    return classes;
  }

  private static LinkResult link(ResultRows row) throws InputException {
    return new LinkResult(
        row.text("link_id"),
        row.id("from_node"),
        row.id("to_node"),
        row.text("name"),
        row.text("road_type"),
        row.number("length"),
        row.number("capacity"),
        row.number("free_flow_time"),
        row.number("flow"),
        row.number("time"));
  }
}

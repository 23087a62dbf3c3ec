package org.laneless.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.text.Column;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.text.Table;

/** Reads the congested travel times of an earlier run. */
public final class RunTimes {
  private static final Column ID = Column.named("link_id");
  private static final Column TIME = Column.named("time");

  private RunTimes() {}

  /**
   * The time of each of the graph's links. One that the run lacks is at free flow, with a warning.
   */
  public static double[] read(Path folder, RoadGraph graph, Warnings warnings, Progress progress)
      throws InputException {
    Path links = folder.resolve("links.csv");
    Map<String, Double> times = Reading.of(links, warnings, progress, RunTimes::read);
    if (graph.links().stream().noneMatch(link -> times.containsKey(link.id()))) {
      throw new InputException(links, "this run is of another network: it has none of these links");
    }
    return graph.perLink(
        link -> {
          if (!times.containsKey(link.id())) {
            warnings.add(
                links + ": a link is not in the run, and is taken at free flow",
                "link " + link.id());
          }
          return times.getOrDefault(link.id(), link.delay().freeFlowTime());
        });
  }

  private static Map<String, Double> read(InputFile file) throws IOException, InputException {
    Table table = Table.open(file, ID, TIME);
    int id = table.find(ID);
    int time = table.find(TIME);
    Map<String, Double> times = new HashMap<>();
    table.forEachRow(
        row -> {
          double value =
              row.text(time).equals("Infinity") ? Double.POSITIVE_INFINITY : row.number(time);
          if (value < 0) {
            throw row.bad(time, "is negative");
          }
          times.put(row.text(id), value);
        });
    return times;
  }
}

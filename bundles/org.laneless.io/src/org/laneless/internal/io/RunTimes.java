package org.laneless.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.laneless.internal.core.CellText;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.text.Column;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.text.Table;

/** Reads the congested travel times of an earlier run. */
public final class RunTimes {
  private static final Column ID = Column.named("link_id");
  private static final Column FROM = Column.named("from_node");
  private static final Column TO = Column.named("to_node");
  private static final Column TIME = Column.named("time");

  /**
   * Ids alone do not tell links apart, as every link table numbers its rows from 1.
   *
   * @param ends the node ids; none if the file does not give them
   */
  private record Key(String id, List<Long> ends) {}

  private RunTimes() {}

  /**
   * The time of each of the graph's links. One that the run lacks is at free flow, with a warning.
   */
  public static double[] read(Path folder, RoadGraph graph, Warnings warnings, Progress progress)
      throws InputException {
    if (Files.isRegularFile(folder)) {
      throw new InputException(folder, "this is a file; give the folder of the run's results");
    }
    Path links = folder.resolve("links.csv");
    if (Files.isDirectory(folder) && !Files.exists(links)) {
      throw new InputException(
          folder,
          Files.exists(folder.resolve("hours.csv"))
              ? "this run has several hours; give the folder of one, as hours.csv lists them"
              : "this is not the folder of one run's results: it has no links.csv");
    }
    Map<Key, Double> times = Reading.of(links, warnings, progress, RunTimes::read);
    if (graph.links().stream().noneMatch(link -> timeOf(link, graph, times).isPresent())) {
      throw new InputException(links, "this run is of another network: it has none of these links");
    }
    return graph.perLink(
        link -> {
          Optional<Double> time = timeOf(link, graph, times);
          if (time.isEmpty()) {
            warnings.add(
                links + ": a link is not in the run, and is taken at free flow",
                "link " + link.id());
          }
          return time.orElse(link.delay().freeFlowTime());
        });
  }

  private static Optional<Double> timeOf(Link link, RoadGraph graph, Map<Key, Double> times) {
    List<Long> ends =
        List.of(graph.junctions().get(link.from()).id(), graph.junctions().get(link.to()).id());
    return Stream.of(new Key(link.id(), ends), new Key(link.id(), List.of()))
        .filter(times::containsKey)
        .findFirst()
        .map(times::get);
  }

  private static Map<Key, Double> read(InputFile file) throws IOException, InputException {
    Table table = Table.open(file, ID, TIME);
    int id = table.find(ID);
    int from = table.find(FROM);
    int to = table.find(TO);
    int time = table.find(TIME);
    Map<Key, Double> times = new HashMap<>();
    table.forEachRow(
        row -> {
          double value =
              row.text(time).equals("Infinity") ? Double.POSITIVE_INFINITY : row.number(time);
          if (value < 0) {
            throw row.bad(time, "is negative");
          }
          List<Long> ends = from < 0 || to < 0 ? List.of() : List.of(row.id(from), row.id(to));
          times.put(new Key(CellText.plain(row.text(id)), ends), value);
        });
    return times;
  }
}

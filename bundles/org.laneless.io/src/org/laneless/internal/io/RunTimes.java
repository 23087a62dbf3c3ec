package org.laneless.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  private static final Column TIME = Column.named("time");

  private RunTimes() {}

  /**
   * The time of each of the graph's links. One that the run lacks is at free flow, with a warning.
   *
   * @param whole the graph without the extra cuts at the ends of routes, whose links the run has
   */
  public static double[] read(
      Path folder, RoadGraph graph, RoadGraph whole, Warnings warnings, Progress progress)
      throws InputException {
    Path links = folder.resolve("links.csv");
    Map<String, Double> times = Reading.of(links, warnings, progress, RunTimes::read);
    if (whole.links().stream().noneMatch(link -> times.containsKey(link.id()))) {
      throw new InputException(links, "this run is of another network: it has none of these links");
    }
    Map<Link.Road, List<Link>> byRoad =
        whole.links().stream().collect(Collectors.groupingBy(Link::road));
    return graph.perLink(
        link -> {
          List<Link> ofRoad = byRoad.getOrDefault(link.road(), List.of());
          Link parent =
              Stream.concat(
                      ofRoad.stream().filter(each -> each.id().equals(link.id())),
                      ofRoad.stream().filter(each -> contains(each, link)))
                  .findFirst()
                  .orElse(link);
          Double time = times.get(parent.id());
          double free = link.delay().freeFlowTime();
          if (time == null) {
            warnings.add(
                links + ": a link is not in the run, and is taken at free flow",
                "link " + parent.id());
            return free;
          }
          return free < parent.delay().freeFlowTime()
              ? time * free / parent.delay().freeFlowTime()
              : time;
        });
  }

  /** Whether the piece's first segment is one of the link's, in the same direction. */
  private static boolean contains(Link link, Link piece) {
    return IntStream.range(0, link.shape().length / 2 - 1)
        .anyMatch(i -> Arrays.equals(link.shape(), 2 * i, 2 * i + 4, piece.shape(), 0, 4));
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

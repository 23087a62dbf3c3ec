package org.laneless.internal.io;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.analysis.Comparability;
import org.laneless.internal.core.analysis.CountSites;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.counts.CountReader;
import org.laneless.internal.io.counts.CountReader.Counted;
import org.laneless.internal.io.counts.Site;
import org.laneless.model.Coordinates;
import org.laneless.model.Count;

/** Reads traffic counts from a table, GeoJSON or a TNTP flow file. */
public final class CountFiles {
  private CountFiles() {}

  /**
   * Counts are vehicles an hour. One on a link that the graph lacks is left out, with a warning.
   * The old id of a link that has since been cut or merged is kept as it is.
   */
  public static List<Count> read(Path path, ReadOptions options, RoadGraph graph, Warnings warnings)
      throws InputException {
    List<Site> sites =
        graph.links().stream()
            .map(
                each ->
                    new Site(
                        each.id(),
                        graph.junctions().get(each.from()).id(),
                        graph.junctions().get(each.to()).id(),
                        each.road().isConnector(),
                        each.shape()))
            .toList();
    Counted counted =
        new Counted(
            sites,
            List.of(new CountSites(graph)),
            graph.classes().stream().map(RoadGraph.Vehicles::name).toList(),
            graph.about().coordinates());
    return Reading.of(
        path, options, warnings, Progress.NONE, file -> CountReader.read(file, counted));
  }

  /**
   * The same, for the links and classes of any of some finished runs. Of links with the same ends
   * only the first run's count, so that a street with a new id is not taken for a parallel one.
   */
  public static List<Count> read(Path path, List<RunResult> runs, Warnings warnings)
      throws InputException {
    return read(path, ReadOptions.DEFAULT, runs, warnings);
  }

  public static List<Count> read(
      Path path, ReadOptions options, List<RunResult> runs, Warnings warnings)
      throws InputException {
    Map<String, Site> sites = new LinkedHashMap<>();
    Map<List<Long>, RunResult> firstToJoin = new HashMap<>();
    for (RunResult run : runs) {
      for (int link = 0; link < run.linkCount(); link++) {
        Site site =
            new Site(
                run.id(link),
                run.fromNode(link),
                run.toNode(link),
                run.isConnector(link),
                run.shape(link));
        if (site.isConnector()
            || firstToJoin
                .computeIfAbsent(List.of(site.from(), site.to()), ends -> run)
                .equals(run)) {
          sites.putIfAbsent(site.id(), site);
        }
      }
    }
    Counted counted =
        new Counted(
            List.copyOf(sites.values()),
            runs.stream().map(CountSites::new).toList(),
            Comparability.classNames(runs),
            runs.stream()
                .filter(RunResult::hasShapes)
                .map(RunResult::coordinates)
                .findFirst()
                .orElse(Coordinates.PLANE));
    return Reading.of(
        path, options, warnings, Progress.NONE, file -> CountReader.read(file, counted));
  }
}

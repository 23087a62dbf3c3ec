package org.laneless.internal.assignment.paths;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.assignment.TrafficClass;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.routing.RouteNetwork;

/** The potential paths of each class between each pair of zones (thesis §5.3.1). Immutable. */
public final class PathSets {
  private final String layout;
  private final List<ClassSets> classes;
  private final long pathCount;
  private final int cutShortPairs;

  PathSets(String layout, List<ClassSets> classes, long pathCount, int cutShortPairs) {
    this.layout = layout;
    this.classes = List.copyOf(classes);
    this.pathCount = pathCount;
    this.cutShortPairs = cutShortPairs;
  }

  /** Builds every set afresh. */
  public static PathSets build(
      AssignmentProblem problem,
      List<RouteNetwork> rankings,
      PathSetOptions options,
      List<AddedPath> added,
      int threads,
      Progress progress) {
    return build(problem, rankings, options, added, Optional.empty(), threads, progress);
  }

  /**
   * Builds a set for each class and pair with trips. The sets are the same with any number of
   * threads, and with or without earlier ones.
   *
   * @param rankings for each class in the problem's order, the costs that its paths are ranked and
   *     compared by. A link that the problem closes to the class is closed too.
   * @param added the planner's paths; one whose pair has no trips has no effect
   * @param earlier a class keeps its sets from these if the graph, zones, costs and options are the
   *     same, even for pairs that have no trips now. The paths added to them are not kept.
   * @param progress is used only from the calling thread
   * @throws IllegalArgumentException if an added path cannot be driven
   */
  public static PathSets build(
      AssignmentProblem problem,
      List<RouteNetwork> rankings,
      PathSetOptions options,
      List<AddedPath> added,
      Optional<PathSets> earlier,
      int threads,
      Progress progress) {
    int count = problem.classes().size();
    if (rankings.size() != count
        || rankings.stream().anyMatch(each -> each.costs().length != problem.graph().linkCount())) {
      throw new IllegalArgumentException("Need a cost on each link to rank each class's paths by");
    }
    added.forEach(path -> path.check(problem));
    String layout = Fingerprints.layout(problem);
    int zoneCount = problem.zoneNodes().length;
    List<ClassSets> classes = new ArrayList<>();
    long paths = 0;
    int cutShort = 0;
    for (TrafficClass traffic : problem.classes()) {
      progress.checkCancelled();
      int index = classes.size();
      Optional<ClassSets> own =
          earlier
              .filter(sets -> sets.layout.equals(layout))
              .flatMap(sets -> sets.of(traffic.name()));
      ClassSets sets =
          new ClassSetsBuilder(problem, traffic, rankings.get(index), options, own)
              .build(threads, progress, (double) index / count, (index + 1.0) / count)
              .with(added.stream().filter(path -> path.classIndex() == index).toList(), zoneCount);
      classes.add(sets);
      for (int cell : ClassSetsBuilder.tripCells(traffic, zoneCount).toArray()) {
        paths += sets.size(sets.find(cell));
        cutShort += sets.cutShort().get(cell) ? 1 : 0;
      }
    }
    return new PathSets(layout, classes, paths, cutShort);
  }

  /**
   * Reads what {@link #write} wrote, and leaves the stream open.
   *
   * @throws IOException also if the bytes are damaged or of another version
   */
  public static PathSets read(InputStream in) throws IOException {
    return PathSetFormat.read(in);
  }

  /** Leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    PathSetFormat.write(this, out);
  }

  /** The paths of all classes and pairs with trips. */
  public long pathCount() {
    return pathCount;
  }

  /** The pairs with trips, counted for each class, whose search stopped at a limit. */
  public int cutShortPairs() {
    return cutShortPairs;
  }

  String layout() {
    return layout;
  }

  List<ClassSets> classes() {
    return classes;
  }

  Optional<ClassSets> of(String className) {
    return classes.stream().filter(sets -> sets.name().equals(className)).findFirst();
  }
}

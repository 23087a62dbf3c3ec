package org.laneless.internal.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.laneless.internal.core.AtomicFile;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.Link;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.compile.RoadGraph.Junction;
import org.laneless.internal.io.text.Numbers;
import org.laneless.model.Coordinates;

/** Writes the graph format of the thesis's Appendix A, which {@link NetworkFiles} reads. */
public final class TngFiles {

  private TngFiles() {}

  /** Writes the links that are open to a class. Junctions are numbered alike for every class. */
  public static void write(RoadGraph graph, int classIndex, Path file, Warnings warnings)
      throws InputException {
    List<Link> links = graph.links().stream().filter(link -> link.open().get(classIndex)).toList();
    if (links.isEmpty()) {
      throw new InputException(
          file, "no link is open to the class " + graph.classes().get(classIndex).name());
    }
    List<Junction> junctions = graph.junctions();
    int[] numbers = numbers(junctions);
    AtomicFile.writeText(
        file,
        out -> {
          writeHeader(graph.about(), out);
          out.write("START_DATA\n" + (Arrays.stream(numbers).max().orElseThrow() + 1) + "\n");
          for (Link link : links) {
            out.write(
                numbers[link.from()]
                    + "\t"
                    + numbers[link.to()]
                    + "\t"
                    + Numbers.plain(link.length())
                    + "\n");
          }
          writePositions(junctions, numbers, out);
          out.write("EOF\n");
        });
    if (IntStream.range(0, numbers.length).anyMatch(i -> junctions.get(i).id() != numbers[i])) {
      warnings.add(
          "TNG numbers its nodes from 0, so they were renumbered in the order of their ids");
    }
    warnOfLosses(graph, classIndex, links, warnings);
  }

  /**
   * Numbers from 0 in the order of the ids, zones last. Ids that start at 0 and have few gaps are
   * kept, since the nodes of a TNG file that no link reaches are no junctions.
   */
  private static int[] numbers(List<Junction> junctions) {
    LongSummaryStatistics ids =
        junctions.stream().mapToLong(Junction::id).distinct().summaryStatistics();
    if (ids.getCount() == junctions.size()
        && ids.getMin() == 0
        && ids.getMax() < 2 * ids.getCount()) {
      return junctions.stream().mapToInt(junction -> (int) junction.id()).toArray();
    }
    Comparator<Junction> byId =
        Comparator.comparing(Junction::isZone).thenComparingLong(Junction::id);
    List<Integer> order =
        IntStream.range(0, junctions.size())
            .boxed()
            .sorted(Comparator.comparing(junctions::get, byId))
            .toList();
    int[] numbers = new int[order.size()];
    for (int number = 0; number < numbers.length; number++) {
      numbers[order.get(number)] = number;
    }
    return numbers;
  }

  private static void writeHeader(RoadGraph.About about, Writer out) throws IOException {
    out.write("NAME:\t" + oneLine(about.name()) + "\n");
    out.write("INFOR:\t" + oneLine(about.description() + " " + about.credit()) + "\n");
  }

  private static void writePositions(List<Junction> junctions, int[] numbers, Writer out)
      throws IOException {
    Map<Integer, Junction> placed = new TreeMap<>();
    for (int i = 0; i < numbers.length; i++) {
      if (isPlaced(junctions.get(i))) {
        placed.put(numbers[i], junctions.get(i));
      }
    }
    if (!placed.isEmpty()) {
      out.write("NODE_POSITION\n");
    }
    for (Map.Entry<Integer, Junction> node : placed.entrySet()) {
      Junction junction = node.getValue();
      out.write(
          node.getKey()
              + "\t"
              + Numbers.plain(junction.x())
              + "\t"
              + Numbers.plain(junction.y())
              + "\n");
    }
  }

  private static void warnOfLosses(
      RoadGraph graph, int classIndex, List<Link> links, Warnings warnings) {
    List<String> lost = new ArrayList<>();
    if (links.stream().anyMatch(link -> link.delay().freeFlowTime() != link.length())) {
      lost.add("travel times");
    }
    if (links.stream().anyMatch(link -> Double.isFinite(link.delay().capacity()))) {
      lost.add("capacities");
    }
    if (links.stream().anyMatch(link -> link.tolls().stream().anyMatch(toll -> toll != 0))) {
      lost.add("tolls");
    }
    if (links.stream().anyMatch(link -> link.shape().length > 4)) {
      lost.add("the bends of roads");
    }
    if (graph.bans().stream().anyMatch(ban -> ban.binds().get(classIndex))) {
      lost.add("turn restrictions");
    }
    if (!graph.zones().isEmpty()) {
      lost.add("zones (they become nodes that routes may pass through)");
    }
    if (!lost.isEmpty()) {
      warnings.add("TNG holds only lengths and positions. Left out: " + String.join(", ", lost));
    }
    if (graph.about().coordinates() == Coordinates.PLANE
        && graph.junctions().stream().anyMatch(TngFiles::isPlaced)) {
      warnings.add("TNG expects longitude and latitude, but these positions are on a plane");
    }
  }

  private static boolean isPlaced(Junction junction) {
    return Double.isFinite(junction.x()) && Double.isFinite(junction.y());
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
  }
}

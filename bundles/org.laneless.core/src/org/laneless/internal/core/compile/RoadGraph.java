package org.laneless.internal.core.compile;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.laneless.internal.graph.Graph;
import org.laneless.model.Coordinates;
import org.laneless.model.Units;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;

/**
 * A network as solvers and reports see it. Nothing in it refers to the model, so it stays valid
 * while the user edits. The graph numbers its nodes and links as the lists do, and knows no bans:
 * see {@link TurnGraph}.
 */
public record RoadGraph(
    About about,
    Graph graph,
    List<Junction> junctions,
    List<Link> links,
    List<ZoneSite> zones,
    List<Vehicles> classes,
    List<Polygon> areas,
    List<TurnBan> bans) {

  /** The network's file information, and what its numbers mean. */
  public record About(
      String name, String description, String credit, Coordinates coordinates, Units units) {}

  /** Where links meet: a node, or a zone that connectors attach. */
  public record Junction(long id, double x, double y, boolean isZone) {}

  /** A zone, and the index of the junction where its trips start and end. */
  public record ZoneSite(long id, String name, int junction) {}

  /** A vehicle class, with the time that a unit of toll and of length is worth to it. */
  public record Vehicles(String name, double flowUnits, double tollWeight, double distanceWeight) {}

  /** An area, which only maps use. */
  public record Polygon(Tags tags, Outline outline, boolean boundsZone) {}

  /** The index of the class, or -1. */
  public int classIndex(String name) {
    return IntStream.range(0, classes.size())
        .filter(i -> classes.get(i).name().equals(name))
        .findFirst()
        .orElse(-1);
  }

  public boolean[] openTo(int classIndex) {
    boolean[] open = new boolean[links.size()];
    for (int link = 0; link < open.length; link++) {
      open[link] = links.get(link).open().get(classIndex);
    }
    return open;
  }

  public double[] perLink(ToDoubleFunction<Link> value) {
    return links.stream().mapToDouble(value).toArray();
  }
}

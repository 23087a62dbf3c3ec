package org.laneless.internal.render;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.laneless.internal.core.compile.RoadGraph;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The projected lines of a graph's streets, and which of them lie in a part of the map. */
public final class RoadIndex {
  private static final double SCANNED_SHARE = 0.25;

  private final RoadGraph graph;
  private final Projection projection;
  private final double[][] lines;
  private final Envelope[] boxes;
  private final int[] located;
  private final Envelope bounds = new Envelope();
  private final STRtree tree = new STRtree();

  public RoadIndex(RoadGraph graph) {
    this.graph = graph;
    projection = Projection.of(graph.about());
    lines = new double[graph.links().size()][];
    boxes = new Envelope[lines.length];
    Arrays.fill(lines, new double[0]);
    IntStream.Builder found = IntStream.builder();
    for (int link : Streets.of(graph)) {
      double[] line = projection.line(graph.links().get(link).shape());
      if (line.length >= 4) {
        Envelope box = new Envelope();
        for (int i = 0; i < line.length; i += 2) {
          box.expandToInclude(line[i], line[i + 1]);
        }
        lines[link] = line;
        boxes[link] = box;
        bounds.expandToInclude(box);
        tree.insert(box, link);
        found.add(link);
      }
    }
    located = found.build().toArray();
  }

  public RoadGraph graph() {
    return graph;
  }

  public Projection projection() {
    return projection;
  }

  /** Of the streets alone; zones may lie outside. */
  public Envelope bounds() {
    return bounds.copy();
  }

  /** False where no street has coordinates, or all lie on one point. */
  public boolean hasExtent() {
    return bounds.getWidth() > 0 || bounds.getHeight() > 0;
  }

  /** As x and y in turn; empty for a connector, and for a link without coordinates. */
  public double[] line(int link) {
    return lines[link];
  }

  /** The links whose bounding boxes meet the area, in the graph's order. */
  public int[] within(Envelope area) {
    // A scan is quicker for a wide view, and spares the sort that the tree makes on its first
    // query.
    if (area.intersection(bounds).getArea() >= SCANNED_SHARE * bounds.getArea()) {
      return IntStream.of(located).filter(link -> area.intersects(boxes[link])).toArray();
    }
    IntStream.Builder found = IntStream.builder();
    tree.query(area, link -> found.add((Integer) link));
    return found.build().sorted().toArray();
  }
}

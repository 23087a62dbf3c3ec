package org.laneless.internal.map.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.edit.Merging;
import org.laneless.internal.core.edit.Moving;
import org.laneless.internal.core.edit.TurnBans;
import org.laneless.internal.map.parts.Pen;
import org.laneless.internal.map.parts.Shapes;
import org.laneless.model.Area;
import org.laneless.model.Element;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.locationtech.jts.geom.Coordinate;

/** A drag with the tool that selects. Positions are points on the screen. */
interface Gesture {
  void draw(Pen pen, Coordinate to);

  void drop(Coordinate to);

  /** Selects what lies in a box. */
  record Marquee(Desk desk, Coordinate from, List<Element> kept) implements Gesture {
    @Override
    public void draw(Pen pen, Coordinate to) {
      pen.box(from, to);
    }

    @Override
    public void drop(Coordinate to) {
      desk.site()
          .select(Stream.concat(kept.stream(), desk.canvas().within(from, to).stream()).toList());
    }
  }

  /** Moves the selection. */
  record Move(Desk desk, Coordinate from) implements Gesture {
    private static final int MOST_PREVIEWED = 300;

    @Override
    public void draw(Pen pen, Coordinate to) {
      for (Element element : desk.site().selection().stream().limit(MOST_PREVIEWED).toList()) {
        pen.shape(
            Shapes.of(element, desk.camera()).stream()
                .map(at -> new Coordinate(at.x + to.x - from.x, at.y + to.y - from.y))
                .toList());
      }
    }

    @Override
    public void drop(Coordinate to) {
      Coordinate start = desk.camera().toNetwork(from);
      Coordinate end = desk.camera().toNetwork(to);
      desk.site()
          .edit(
              "Move",
              edit -> Moving.by(edit, desk.site().selection(), end.x - start.x, end.y - start.y));
    }
  }

  /** Moves one node. Dropped on another node or on a way, it joins that. */
  record MoveNode(MapTool tool, Node node) implements Gesture {
    @Override
    public void draw(Pen pen, Coordinate to) {
      Desk desk = tool.desk;
      Snap snap = tool.snap(to, Optional.of(node));
      for (TurnBans.Arm arm : TurnBans.arms(desk.site().document().topology(), node)) {
        pen.line(List.of(Shapes.of(arm.neighbour(), desk.camera()).get(0), snap.onScreen(desk)), 2);
      }
      pen.handle(snap.onScreen(desk));
      snap.draw(desk, pen);
    }

    @Override
    public void drop(Coordinate to) {
      Snap snap = tool.snap(to, Optional.of(node));
      if (snap.node().isPresent()) {
        tool.desk.make(
            "Merge Nodes",
            edit -> {
              Merging.nodes(edit, snap.node().get(), List.of(node));
              return List.of(snap.node().get());
            });
      } else {
        tool.desk
            .site()
            .edit(
                "Move Node",
                edit -> {
                  Moving.by(
                      edit,
                      List.of(node),
                      snap.position().x - node.getX(),
                      snap.position().y - node.getY());
                  snap.join(edit, node);
                });
      }
    }
  }

  /** Pulls a new bend point out of a way's or an area's segment, or moves an area's corner. */
  record Reshape(Desk desk, Element element, int index, boolean adds) implements Gesture {
    @Override
    public void draw(Pen pen, Coordinate to) {
      List<Coordinate> line = Shapes.of(element, desk.camera());
      int before = adds ? index : Math.floorMod(index - 1, line.size() - 1);
      pen.line(List.of(line.get(before), to, line.get(index + 1)), 2);
      pen.handle(to);
    }

    @Override
    public void drop(Coordinate to) {
      Coordinate at = desk.camera().toNetwork(to);
      if (element instanceof Way way) {
        desk.site()
            .edit(
                "Add Bend Point",
                edit ->
                    Drawing.bendPoint(
                        edit,
                        way.getNodes().get(index),
                        way.getNodes().get(index + 1),
                        at.x,
                        at.y));
      } else if (element instanceof Area area) {
        List<double[]> corners = Moving.corners(area);
        corners.add(index + 1, new double[] {at.x, at.y});
        if (!adds) {
          corners.remove(index);
        }
        desk.site().edit("Reshape Area", edit -> Moving.setCorners(edit, area, corners));
      }
    }
  }
}

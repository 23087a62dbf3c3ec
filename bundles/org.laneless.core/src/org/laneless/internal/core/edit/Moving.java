package org.laneless.internal.core.edit;

import static org.laneless.model.ModelPackage.Literals.AREA__OUTLINE;
import static org.laneless.model.ModelPackage.Literals.NODE__X;
import static org.laneless.model.ModelPackage.Literals.NODE__Y;
import static org.laneless.model.ModelPackage.Literals.ZONE__X;
import static org.laneless.model.ModelPackage.Literals.ZONE__Y;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.laneless.model.Area;
import org.laneless.model.Element;
import org.laneless.model.Node;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.laneless.model.values.Outline;

/** Moves things, and the corners of areas. */
public final class Moving {
  private Moving() {}

  /** A way moves with its nodes, and a zone that is a node moves with that. */
  public static void by(Edit edit, Collection<? extends Element> elements, double dx, double dy) {
    Set<Element> moved = new LinkedHashSet<>(elements);
    for (Element element : elements) {
      if (element instanceof Way way) {
        moved.addAll(way.getNodes());
      } else if (element instanceof Zone zone && zone.getNode() != null) {
        moved.add(zone.getNode());
      }
    }
    edit.network().getZones().stream()
        .filter(zone -> moved.contains(zone.getNode()))
        .forEach(moved::add);
    for (Element element : moved) {
      if (element instanceof Node node) {
        edit.set(node, NODE__X, rounded(node.getX() + dx));
        edit.set(node, NODE__Y, rounded(node.getY() + dy));
      } else if (element instanceof Zone zone) {
        edit.set(zone, ZONE__X, rounded(zone.getX() + dx));
        edit.set(zone, ZONE__Y, rounded(zone.getY() + dy));
      } else if (element instanceof Area area) {
        List<double[]> corners = corners(area);
        corners.replaceAll(
            corner -> new double[] {rounded(corner[0] + dx), rounded(corner[1] + dy)});
        setCorners(edit, area, corners);
      }
    }
  }

  /** To seven decimals, which in degrees is OpenStreetMap's precision of a centimetre. */
  public static double rounded(double coordinate) {
    return Math.rint(coordinate * 1e7) / 1e7;
  }

  /** A copy that the caller may change. */
  public static List<double[]> corners(Area area) {
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < area.getOutline().size(); i++) {
      corners.add(new double[] {area.getOutline().x(i), area.getOutline().y(i)});
    }
    return corners;
  }

  public static void setCorners(Edit edit, Area area, List<double[]> corners) {
    edit.set(
        area,
        AREA__OUTLINE,
        new Outline(corners.stream().flatMapToDouble(Arrays::stream).toArray()));
  }
}

package org.laneless.internal.render;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Places labels on a map, first come first served: none overlaps another or leaves the frame. */
final class Labels {
  private static final double CLEARANCE_A_SIZE = 0.33;

  /** A turned rectangle, by its centre and half its sides. */
  private record Box(double x, double y, double cos, double sin, double along, double across) {
    /** How far it reaches from its centre in the direction of a unit vector. */
    double reach(double dx, double dy) {
      return along * Math.abs(cos * dx + sin * dy) + across * Math.abs(cos * dy - sin * dx);
    }

    boolean isApart(Box other, double dx, double dy) {
      return Math.abs((other.x - x) * dx + (other.y - y) * dy)
          > reach(dx, dy) + other.reach(dx, dy);
    }

    /** By the separating axis theorem. */
    boolean overlaps(Box other) {
      return !(isApart(other, -sin, cos)
          || isApart(other, cos, sin)
          || isApart(other, other.cos, other.sin)
          || isApart(other, -other.sin, other.cos));
    }
  }

  private record Label(Lettering text, double x, double y, double radians) {}

  private final Rectangle2D frame;
  private final Color halo;
  private final List<Box> taken = new ArrayList<>();
  private final List<Label> placed = new ArrayList<>();

  Labels(Rectangle2D frame, Color halo) {
    this.frame = frame;
    this.halo = halo;
  }

  /** Keeps later labels off a symbol. */
  void reserve(double x, double y, double radius) {
    taken.add(new Box(x, y, 1, 0, radius, radius));
  }

  boolean isFree(double x, double y, double radius) {
    return isFree(new Box(x, y, 1, 0, radius, radius));
  }

  private boolean isFree(Box box) {
    for (Box other : taken) {
      if (box.overlaps(other)) {
        return false;
      }
    }
    return true;
  }

  double width(String text, TextStyle style) {
    return new Lettering(text, style, halo).width();
  }

  /** Centres the text, which is not empty, on a point if there is room, and says if so. */
  boolean place(String text, TextStyle style, double x, double y, double radians) {
    Lettering lettering = new Lettering(text, style, halo);
    double clearance = CLEARANCE_A_SIZE * style.size();
    Box box =
        new Box(
            x,
            y,
            Math.cos(radians),
            Math.sin(radians),
            lettering.width() / 2 + clearance,
            style.size() / 2 + clearance);
    double wide = box.reach(1, 0);
    double high = box.reach(0, 1);
    if (!frame.contains(x - wide, y - high, 2 * wide, 2 * high) || !isFree(box)) {
      return false;
    }
    taken.add(box);
    placed.add(new Label(lettering, x, y, box.cos < 0 ? radians + Math.PI : radians));
    return true;
  }

  void draw(Pen pen) {
    placed.forEach(label -> pen.write(label.text, label.x, label.y, label.radians));
  }
}

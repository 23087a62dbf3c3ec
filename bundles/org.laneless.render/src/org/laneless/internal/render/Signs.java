package org.laneless.internal.render;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import org.laneless.internal.render.Feature.Turn;

/** Small symbols, each centred on a point of the screen. Signs keep their colours in any theme. */
final class Signs {
  static final double RADIUS = 9.5;

  static final Color RED = new Color(0xd22f2f);
  private static final Color AMBER = new Color(0xf6b21b);
  private static final Color GREEN = new Color(0x35c27a);
  private static final Color BLUE = new Color(0x1f5fbf);

  private Signs() {}

  private static void disc(Pen pen, double x, double y, double diameter, Color colour) {
    pen.ink(colour, diameter);
    pen.dot(x, y);
  }

  /** With the pen's present ink, and its tip at the point. */
  static void arrowhead(Pen pen, double x, double y, double dx, double dy, double size) {
    pen.line(x - size * (1.2 * dx + dy), y - size * (1.2 * dy - dx), x, y);
    pen.line(x, y, x - size * (1.2 * dx - dy), y - size * (1.2 * dy + dx));
  }

  static void signals(Pen pen, List<Point2D> places, boolean large) {
    double step = large ? 4.2 : 2.8;
    pen.ink(Colours.translucent(Color.WHITE, 0.5), 2 * step + 1.2);
    places.forEach(at -> pen.line(at.getX(), at.getY() - step, at.getX(), at.getY() + step));
    pen.ink(TextStyle.INK, 2 * step - 0.8);
    places.forEach(at -> pen.line(at.getX(), at.getY() - step, at.getX(), at.getY() + step));
    double offset = -step;
    for (Color lamp : List.of(new Color(0xff5a4f), AMBER, GREEN)) {
      pen.ink(lamp, 0.88 * step);
      for (Point2D at : places) {
        pen.dot(at.getX(), at.getY() + offset);
      }
      offset += step;
    }
  }

  static void ban(Pen pen, double x, double y, String mode, Color colour) {
    disc(pen, x, y, 2 * RADIUS + 1, colour);
    disc(pen, x, y, 2 * RADIUS - 2.6, Color.WHITE);
    strikeOut(pen, x, y, colour);
    vehicle(pen, x, y, mode, TextStyle.INK);
  }

  /** Drawn under the picture, which at this size would not survive being crossed. */
  private static void strikeOut(Pen pen, double x, double y, Color colour) {
    pen.ink(colour, 1.5);
    pen.line(x - 0.62 * RADIUS, y - 0.62 * RADIUS, x + 0.62 * RADIUS, y + 0.62 * RADIUS);
  }

  /** A car or a motorcycle from the side; other modes have no picture. */
  static void vehicle(Pen pen, double x, double y, String mode, Color colour) {
    if (mode.equals(RoadLook.CAR)) {
      pen.ink(colour, 3);
      pen.line(x - 4.4, y + 0.4, x + 4.4, y + 0.4);
      pen.line(x - 2, y - 2, x + 1, y - 2);
      pen.dot(x - 3.1, y + 2.3);
      pen.dot(x + 3.1, y + 2.3);
    } else if (mode.equals(RoadLook.MOTORCYCLE)) {
      pen.ink(colour, 3.8);
      pen.dot(x - 4, y + 2);
      pen.dot(x + 4, y + 2);
      pen.ink(colour, 1.5);
      pen.line(x - 4.6, y - 1.4, x - 0.6, y - 0.8);
      pen.line(x - 0.6, y - 0.8, x, y + 1.6);
      pen.line(x, y + 1.6, x + 2.8, y - 1.4);
      pen.line(x + 4, y + 2, x + 2, y - 3.8);
      pen.line(x + 2, y - 3.8, x + 0.6, y - 3.8);
    }
  }

  /** The arrow lies as the turn does on the map. */
  static void turn(Pen pen, double x, double y, Turn turn) {
    disc(pen, x, y, 2 * RADIUS, turn.bans() ? RED : Color.WHITE);
    disc(pen, x, y, 2 * RADIUS - (turn.bans() ? 3.6 : 2), turn.bans() ? Color.WHITE : BLUE);
    if (turn.bans()) {
      strikeOut(pen, x, y, RED);
    }
    double inX = Math.cos(turn.in());
    double inY = Math.sin(turn.in());
    double outX = turn.turnsBack() ? -inX : Math.cos(turn.out());
    double outY = turn.turnsBack() ? -inY : Math.sin(turn.out());
    double aside = turn.turnsBack() ? 2.4 : 0;
    double arm = 5 + 0.75 * (1 - inX * outX - inY * outY);
    double bendX = x + 1.7 * (inX - outX);
    double bendY = y + 1.7 * (inY - outY);
    double[] line = {
      bendX - arm * inX - aside * inY,
      bendY - arm * inY + aside * inX,
      bendX - aside * inY,
      bendY + aside * inX,
      bendX + aside * inY,
      bendY - aside * inX,
      bendX + arm * outX + aside * inY,
      bendY + arm * outY - aside * inX
    };
    pen.ink(turn.bans() ? TextStyle.INK : Color.WHITE, 1.6);
    for (int i = 2; i < line.length; i += 2) {
      pen.line(line[i - 2], line[i - 1], line[i], line[i + 1]);
    }
    arrowhead(pen, line[6], line[7], outX, outY, 2.1);
  }

  /** A red disc with a cross, or an amber triangle with an exclamation mark. */
  static void finding(Pen pen, double x, double y, boolean error) {
    if (error) {
      disc(pen, x, y, 17, Color.WHITE);
      disc(pen, x, y, 14.5, RED);
      pen.ink(Color.WHITE, 1.8);
      pen.line(x - 2.7, y - 2.7, x + 2.7, y + 2.7);
      pen.line(x - 2.7, y + 2.7, x + 2.7, y - 2.7);
      return;
    }
    for (boolean rim : new boolean[] {true, false}) {
      pen.ink(rim ? new Color(0x7a5200) : AMBER, rim ? 7 : 5.4);
      pen.line(x, y - 4, x + 4.5, y + 4);
      pen.line(x + 4.5, y + 4, x - 4.5, y + 4);
      pen.line(x - 4.5, y + 4, x, y - 4);
    }
    pen.ink(TextStyle.INK, 1.8);
    pen.line(x, y - 2.6, x, y + 1.2);
    pen.dot(x, y + 4.2);
  }
}

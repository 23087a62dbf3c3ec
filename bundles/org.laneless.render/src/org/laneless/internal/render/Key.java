package org.laneless.internal.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The legend of an overlay: a plate at the top right of the map, under any that is there. */
final class Key {
  private static final double ROW_PIXELS = 18;
  private static final double SWATCH_PIXELS = 30;
  private static final double PADDING = 10;
  private static final double INSET = 8;
  static final int LONGEST_TITLE = 34;

  /** A row without a swatch has no thickness. */
  record Row(Lettering text, Color colour, double thickness) {
    double height() {
      return Math.max(ROW_PIXELS, thickness + 4);
    }

    double indent() {
      return thickness > 0 ? SWATCH_PIXELS : 0;
    }
  }

  private final MapStyle style;
  private final List<Row> rows = new ArrayList<>();
  private int titleRows;

  Key(MapStyle style) {
    this.style = style;
  }

  /** A heading in the user's words. A long one takes a second row, which may be cut short. */
  Key title(String text) {
    int space = text.length() > LONGEST_TITLE ? text.lastIndexOf(' ', LONGEST_TITLE) : -1;
    heading(text.substring(0, Math.max(0, space)));
    heading(shortened(text.substring(space + 1), LONGEST_TITLE));
    titleRows = rows.size();
    return this;
  }

  static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  Key heading(String text) {
    return add(text, Font.BOLD, Colours.CLEAR, 0);
  }

  Key note(String text) {
    return add(text, Font.PLAIN, Colours.CLEAR, 0);
  }

  Key swatch(Color colour, double thicknessPixels, String text) {
    return add(text, Font.PLAIN, colour, thicknessPixels);
  }

  private Key add(String text, int weight, Color colour, double thickness) {
    if (!text.isBlank() && Fonts.areInstalled()) {
      TextStyle look = new TextStyle(weight, 11, style.colour("text"));
      rows.add(new Row(new Lettering(text, look, Colours.CLEAR), colour, thickness));
    }
    return this;
  }

  List<Row> untitled() {
    return rows.subList(titleRows, rows.size());
  }

  void draw(Sketch sketch) {
    sketch.keyTaker.ifPresentOrElse(taker -> taker.accept(this), () -> drawPlate(sketch));
  }

  private void drawPlate(Sketch sketch) {
    if (rows.isEmpty()) {
      return;
    }
    double width =
        rows.stream().mapToDouble(row -> row.indent() + row.text.width()).max().orElse(0);
    double height = rows.stream().mapToDouble(Row::height).sum() + PADDING;
    double x = sketch.view.screen().getMaxX() - INSET - PADDING - width;
    double y = sketch.reserveForKey(INSET + height) + INSET;
    sketch.pen.fill(
        new Rectangle2D.Double(x - PADDING, y, width + 2 * PADDING, height),
        Colours.translucent(style.background(), 0.92));
    y += PADDING / 2;
    for (Row row : rows) {
      double middle = y + row.height() / 2;
      if (row.thickness > 0) {
        sketch.pen.fill(
            new Rectangle2D.Double(x, middle - row.thickness / 2, SWATCH_PIXELS - 8, row.thickness),
            row.colour);
      }
      sketch.pen.write(row.text, x + row.indent() + row.text.width() / 2, middle, 0);
      y += row.height();
    }
  }
}
